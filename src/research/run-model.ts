import type { Message, Usage } from '../agent/model.js';
import type { PreparedCall } from '../agent/prepared.js';
import { withReplay } from '../agent/replay.js';
import { NO_USAGE } from '../agent/usage.js';
import type { Exchange } from '../lore/exchange.js';
import { withFallback } from '../models/chat/fallback.js';
import { shortened } from '../text/phrasing.js';
import { type Conclusion, createExaminer } from './checking/examiner.js';
import { RESEARCH_PROMPT } from './prompts/research.js';
import type { Run } from './run.js';
import { showLoop } from './show-loop.js';
import { CHECKING, FINISH, finish } from './tools/finish.js';
import { THOUGHT } from './tools/lenient-arguments.js';
import { toolbox } from './tools/toolbox.js';

export interface ModelOutcome {
  conclusion?: Conclusion;
  /** Why there is none, in words for members. */
  setback?: string;
  usage: Usage;
}

/** A free key may have twenty requests a day, so one question must not take many. */
const MAX_STEPS = 6;
const TIME_LIMIT_MS = 180_000;
/** A slow server is given the time of this many replies, which also covers its waits in line. */
const SLOW_REPLIES = 3;
const TURNS_REMEMBERED = 4;
const LONGEST_REMEMBERED_ANSWER = 800;

/** Lets the first model that works answer, from the prepared calls or after more of its own. */
export async function runModel(run: Run, prepared: PreparedCall[]): Promise<ModelOutcome> {
  const { parts, workspace, interpretation, history = [], journal, onStep } = run;
  const examiner = createExaminer(interpretation.question, workspace);
  const chain = withFallback(parts.models, parts.health);
  const model = journal ? withReplay(chain, journal) : chain;
  const lookups = toolbox(workspace, { model, cache: parts.cache }, parts.liveWiki);

  let author = '';
  /** An answer in plain text is checked like one handed in by the tool. */
  function review(answer: string): string | undefined {
    const { text, display = '', isError } = examiner.examine({ answer }, author);
    onStep({ type: 'action', text: CHECKING });
    onStep({ type: 'observation', text: display });
    return isError ? text : undefined;
  }

  const patienceMs = Math.max(...parts.models.map((one) => one.patienceMs ?? 0));
  const { usage, failure } = await showLoop(run, {
    model,
    system: RESEARCH_PROMPT,
    tools: [
      ...lookups.map((tool) => ({ ...tool, thoughtArgument: THOUGHT })),
      finish((submission) => examiner.examine(submission, author)),
    ],
    finishTool: FINISH,
    review,
    onTurn: (turn) => {
      author = turn.model;
    },
    prepared,
    history: history.slice(-TURNS_REMEMBERED).flatMap(toMessages),
    maxSteps: MAX_STEPS,
    timeLimitMs: Math.max(TIME_LIMIT_MS, SLOW_REPLIES * patienceMs),
    graceMs: patienceMs || undefined,
  });
  const conclusion = examiner.best();
  if (conclusion) return { conclusion, usage };
  const setback =
    failure?.message ??
    (examiner.hasExamined() ? 'The sources did not bear out the model’s answer.' : 'The model gave no answer.');
  onStep({ type: 'notice', text: `${setback} Answering without a model.` });
  return { setback, usage };
}

function toMessages({ question, answer }: Exchange): Message[] {
  // Its citation numbers point at nothing in this run, and must not be copied.
  const text = shortened(answer.replace(/ ?\[\d+\]/g, ''), LONGEST_REMEMBERED_ANSWER);
  return [
    { role: 'user', text: question },
    { role: 'model', turn: { model: 'earlier', text, calls: [], usage: NO_USAGE } },
  ];
}
