import type { ChatModel, Message, ModelRemark, ModelTurn, Usage } from '../agent/model.js';
import type { PreparedCall } from '../agent/prepared.js';
import { withReplay } from '../agent/replay.js';
import { NO_USAGE } from '../agent/usage.js';
import type { Exchange } from '../lore/exchange.js';
import { WITHOUT_A_MODEL, withFallback } from '../models/chat/fallback.js';
import { RULES } from '../models/chat/model-identity.js';
import { shortened } from '../text/phrasing.js';
import { type Conclusion, createExaminer } from './checking/examiner.js';
import { RESEARCH_PROMPT } from './prompts/research.js';
import { type Run, runLoop } from './run.js';
import { CHECKING, FINISH, finish } from './tools/finish.js';
import { toolbox } from './tools/toolbox.js';
import { withThoughts } from './with-thoughts.js';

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

/** The last of the chain. Its turn ends the run, and the planner's draft is then the answer. */
const GIVE_UP: ChatModel = {
  name: RULES,
  // biome-ignore lint/correctness/useYield: it has nothing to remark
  async *respond(): AsyncGenerator<ModelRemark, ModelTurn> {
    return { model: RULES, text: WITHOUT_A_MODEL, calls: [], usage: NO_USAGE };
  },
};

/** Lets the first model that works answer, from the prepared calls or after more of its own. */
export async function runModel(run: Run, prepared: PreparedCall[]): Promise<ModelOutcome> {
  const { parts, workspace, interpretation, history = [], journal, onStep } = run;
  const examiner = createExaminer(interpretation.question, workspace);
  const purposeOf = ({ calls }: ModelTurn): string =>
    lookups.find(({ name }) => calls.some((call) => call.name === name))?.purpose ??
    (calls.some(({ name }) => name !== FINISH)
      ? 'I need to look further.'
      : examiner.hasExamined()
        ? 'I will keep to what the sources say.'
        : 'That is enough to reply.');
  const chain = withFallback([...parts.models.map((model) => withThoughts(model, purposeOf)), GIVE_UP], parts.health);
  const paid = journal ? withReplay(chain, journal) : chain;
  const lookups = toolbox(workspace, { model: paid, cache: parts.cache }, parts.liveWiki);

  let author = RULES;
  let reasons: string | undefined;
  const model: ChatModel = {
    name: paid.name,
    async *respond(request): AsyncGenerator<ModelRemark, ModelTurn> {
      const turn = yield* paid.respond(request);
      author = turn.model;
      return turn;
    },
  };
  /** An answer in plain text is checked like one handed in by the tool. */
  function review(answer: string): string | undefined {
    if (author === RULES) return undefined;
    const { text, display = '', isError } = examiner.examine({ answer }, author);
    onStep({ type: 'action', text: CHECKING });
    onStep({ type: 'observation', text: display });
    return isError ? text : undefined;
  }
  const noting: Run['onStep'] = (step) => {
    if (step.type === 'notice' && step.text.endsWith(WITHOUT_A_MODEL))
      reasons = step.text.replace(WITHOUT_A_MODEL, '').trim();
    onStep(step);
  };

  const patienceMs = Math.max(...parts.models.map((one) => one.patienceMs ?? 0));
  const { usage } = await runLoop(
    { ...run, onStep: noting },
    {
      model,
      system: RESEARCH_PROMPT,
      tools: [...lookups, finish((submission) => examiner.examine(submission, author))],
      finishTool: FINISH,
      review,
      prepared,
      history: history.slice(-TURNS_REMEMBERED).flatMap(toMessages),
      maxSteps: MAX_STEPS,
      timeLimitMs: Math.max(TIME_LIMIT_MS, SLOW_REPLIES * patienceMs),
      graceMs: patienceMs || undefined,
    },
  );
  const conclusion = examiner.best();
  if (conclusion || reasons) return { conclusion, setback: reasons, usage };
  const setback = examiner.hasExamined()
    ? 'The sources did not bear out the model’s answer.'
    : 'The model gave no answer.';
  onStep({ type: 'notice', text: `${setback} ${WITHOUT_A_MODEL}` });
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
