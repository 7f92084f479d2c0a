import type { ChatModel, ModelRemark, ModelTurn } from '../agent/model.js';
import type { PreparedCall } from '../agent/prepared.js';
import type { Tool, ToolResult } from '../agent/tool.js';
import { NO_USAGE } from '../agent/usage.js';
import { RULES } from '../models/chat/model-identity.js';
import type { Draft } from './planner.js';
import { type Run, runLoop } from './run.js';
import { toolbox } from './tools/toolbox.js';

/** One turn of look-ups that no model is asked for. */
export interface Move {
  thought: string;
  calls: Omit<PreparedCall, 'text'>[];
}

/** The first question may have to wait for the reading model's download. */
const LIMITS = { maxSteps: 12, timeLimitMs: 10 * 60_000, atLimit: 'stop' } as const;
const OUT_OF_TIME: Draft = {
  text: 'I could not finish searching my sources in time. Please ask again.',
  ids: [],
  isEmptyHanded: true,
};
const DONE: ModelTurn = { model: RULES, text: 'Done.', calls: [], usage: NO_USAGE };
const NO_LOOK_UP = 'I see nothing in this that needs a search.';

/** Lets the planner work out its answer, and keeps what each of its calls reported. */
export async function runPlanner(run: Run): Promise<{ draft: Draft; made: PreparedCall[] }> {
  const { parts, workspace, interpretation, signal } = run;
  const planner = interpretation.driver(workspace, signal, parts.liveWiki);
  const made = await recordCalls(run, async function* (request) {
    const turn = yield* planner.respond(request);
    if (!planner.draft) return turn;
    if (request.messages.length === 1 && parts.models.length === 0) yield { type: 'thought', text: NO_LOOK_UP };
    return DONE;
  });
  return { draft: planner.draft ?? OUT_OF_TIME, made };
}

export function runMove(run: Run, { thought, calls }: Move): Promise<PreparedCall[]> {
  return recordCalls(run, async function* ({ messages }): AsyncGenerator<ModelRemark, ModelTurn> {
    if (messages.length > 1) return DONE;
    yield { type: 'thought', text: thought };
    return { ...DONE, text: '', calls: calls.map((call, at) => ({ ...call, id: `move-${at}` })) };
  });
}

/** Gives the calls that worked, in the order in which they were made. */
async function recordCalls(run: Run, respond: ChatModel['respond']): Promise<PreparedCall[]> {
  const made: PreparedCall[] = [];
  const recorded = (tool: Tool): Tool => ({
    ...tool,
    async run(args, signal): Promise<ToolResult> {
      const call = { name: tool.name, args, text: '' };
      made.push(call);
      const result = await tool.run(args, signal);
      if (!result.isError) call.text = result.text;
      return result;
    },
  });
  const tools = toolbox(run.workspace, undefined, run.parts.liveWiki).map(recorded);
  await runLoop(run, { ...LIMITS, model: { name: RULES, respond }, system: '', tools });
  return made.filter(({ text }) => text);
}
