import type { ChatModel, ModelRemark, ModelTurn } from '../agent/model.js';
import type { PreparedCall } from '../agent/prepared.js';
import type { Tool, ToolResult } from '../agent/tool.js';
import { NO_USAGE } from '../agent/usage.js';
import type { Draft } from './planner.js';
import { type Run, runLoop } from './run.js';
import { toolbox } from './tools/toolbox.js';

/** One more turn of look-ups, made once the planner has its draft. */
export type FurtherMove = (
  draft: Draft,
  made: PreparedCall[],
) => { thought: string; calls: Omit<PreparedCall, 'text'>[] } | undefined;

/** The first question may have to wait for the reading model's download. */
const LIMITS = { maxSteps: 12, timeLimitMs: 10 * 60_000, atLimit: 'stop' } as const;
const OUT_OF_TIME: Draft = {
  text: 'I could not finish searching my sources in time. Please ask again.',
  ids: [],
  isEmptyHanded: true,
};

const NO_LOOK_UP = 'I see nothing in this that needs a search.';

/** Lets the planner work out its answer, and keeps what each of its calls reported. */
export async function runPlanner(run: Run, further?: FurtherMove): Promise<{ draft: Draft; made: PreparedCall[] }> {
  const { parts, workspace, interpretation, signal } = run;
  const planner = interpretation.driver(workspace, signal, parts.liveWiki);
  const made: PreparedCall[] = [];
  const recorded = (tool: Tool): Tool => ({
    ...tool,
    async run(args, toolSignal): Promise<ToolResult> {
      const call = { name: tool.name, args, text: '' };
      made.push(call);
      const result = await tool.run(args, toolSignal);
      if (!result.isError) call.text = result.text;
      return result;
    },
  });
  const model: ChatModel = {
    name: planner.name,
    async *respond(request): AsyncGenerator<ModelRemark, ModelTurn> {
      const done = { model: planner.name, text: 'Done.', calls: [], usage: NO_USAGE };
      if (planner.draft) return done;
      const turn = yield* planner.respond(request);
      if (!planner.draft) return turn;
      const move = further?.(planner.draft, made);
      if (!move && made.length === 0) yield { type: 'thought', text: NO_LOOK_UP };
      if (!move) return done;
      return { ...done, text: move.thought, calls: move.calls.map((call, at) => ({ ...call, id: `further-${at}` })) };
    },
  };
  await runLoop(run, {
    ...LIMITS,
    model,
    system: '',
    tools: toolbox(workspace, undefined, parts.liveWiki).map(recorded),
  });
  return { draft: planner.draft ?? OUT_OF_TIME, made: made.filter(({ text }) => text) };
}
