import type { ChatModel, Message } from '../../agent/model.js';
import type { PreparedCall } from '../../agent/prepared.js';
import type { ToolResult } from '../../agent/tool.js';
import { NO_USAGE } from '../../agent/usage.js';
import type { Exchange } from '../../lore/exchange.js';
import { shortened } from '../../text/phrasing.js';
import { type Conclusion, conclude, objection, verdictOn } from '../checking/conclusion.js';
import { asksForInvention } from '../invention.js';
import { INVENTION_PROMPT, RESEARCH_PROMPT } from '../prompts/research.js';
import type { Run } from '../run.js';
import { FINISH, finish, type Submission } from '../tools/finish.js';
import { toolbox } from '../tools/toolbox.js';
import { type Attempt, chainOf } from './attempt.js';
import { showLoop } from './show-loop.js';
import type { ToolTrial } from './tool-trial.js';

/** A free key may have twenty requests a day, so one question must not take many. */
const MAX_STEPS = 6;
const TURNS_REMEMBERED = 4;
const LONGEST_REMEMBERED_ANSWER = 800;

/** The ReAct loop: the model answers from the prepared calls, or after more of its own. */
export async function writeWithTools(
  run: Run,
  models: ChatModel[],
  prepared: PreparedCall[],
  trial: ToolTrial,
): Promise<Attempt> {
  const { parts, workspace, interpretation, history = [], onStep } = run;
  const { question } = interpretation;
  const chain = chainOf(models, run);
  const mayInvent = asksForInvention(question, history);
  const conclusions: Conclusion[] = [];
  let author = '';

  /** Only the first answer with faults is sent back. */
  async function examine(submission: Submission): Promise<ToolResult> {
    const conclusion = trial.seeConclusion(await conclude(submission, author, question, workspace));
    const isFirst = conclusions.push(conclusion) === 1;
    if (conclusion.faults.length > 0 && isFirst && !trial.isOver) return objection(conclusion, workspace);
    return { text: submission.answer, display: verdictOn(conclusion, workspace), finish: true };
  }

  /** An answer in plain text is checked like one handed in by the tool. */
  async function review(answer: string): Promise<string | undefined> {
    onStep({ type: 'action', text: workspace.words.checking });
    const { text, display = '', isError } = await examine({ answer });
    onStep({ type: 'observation', text: display });
    return isError ? text : undefined;
  }

  const outcome = await showLoop(run, {
    ...chain,
    system: mayInvent ? `${RESEARCH_PROMPT}\n\n${INVENTION_PROMPT}` : RESEARCH_PROMPT,
    question,
    tools: [
      ...toolbox(workspace, { model: chain.model, cache: parts.cache }, parts.liveWiki),
      finish(examine, workspace.words.checking, mayInvent),
    ],
    finishTool: FINISH,
    review,
    onTurn(turn, request): void {
      author = turn.model;
      workspace.justShown.clear();
      trial.seeTurn(turn, request);
    },
    shouldStop: () => trial.isOver,
    prepared,
    history: history.slice(-TURNS_REMEMBERED).flatMap(toMessages),
    maxSteps: MAX_STEPS,
  });
  return { ...outcome, conclusions };
}

function toMessages({ question, answer }: Exchange): Message[] {
  // Its citation numbers point at nothing in this run, and must not be copied.
  const text = shortened(answer.replace(/ ?\[\d+\]/g, ''), LONGEST_REMEMBERED_ANSWER);
  return [
    { role: 'user', text: question },
    { role: 'model', turn: { model: 'earlier', text, calls: [], usage: NO_USAGE } },
  ];
}
