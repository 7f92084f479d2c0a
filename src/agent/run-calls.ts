import { messageOf, UserError } from '../base/errors.js';
import { untilAborted } from '../base/until-aborted.js';
import { thoughtsOfCalls, withoutCallThoughts } from './call-thoughts.js';
import type { AgentEvent } from './events.js';
import { badArguments, interrupted, repeated, toolFailed, unknownTool } from './feedback.js';
import type { CallResult, Message, ModelTurn, ToolCall } from './model.js';
import { inPlainWords, toolInWords } from './plain-words.js';
import { earlierResult } from './repeats.js';
import type { Tool, ToolResult } from './tool.js';

export interface Toolbox {
  tools: Tool[];
  /** The tool that hands in the answer. It runs after the other calls of its turn. */
  finishTool?: string;
  /** Picks the tool errors that end the run, as no model could work around them. */
  isFatal?(error: unknown): boolean;
}

interface Outcome {
  /** One for each call, in call order. Of no use once there is an answer. */
  results: CallResult[];
  answer?: string;
}

interface StartedCall {
  call: ToolCall;
  action: string;
  result: Promise<ToolResult>;
}

/** Runs the calls of one turn side by side, and tells of each with its own result, also when the signal cuts it short. */
export async function* runCalls(
  given: ModelTurn,
  earlier: Message[],
  toolbox: Toolbox,
  signal: AbortSignal,
): AsyncGenerator<AgentEvent, Outcome> {
  const thoughts = thoughtsOfCalls(given, toolbox.tools);
  const turn = withoutCallThoughts(given, toolbox.tools);
  const finishing = turn.calls.filter((call) => call.name === toolbox.finishTool);
  const others = turn.calls.filter((call) => !finishing.includes(call));
  const results: CallResult[] = [];
  let answer: string | undefined;

  for (const wave of [others, ...finishing.map((call) => [call])]) {
    const started = wave.map((call) => startCall(call, earlierResult(call, turn.model, earlier), toolbox, signal));
    for (const { call, action, result } of started) {
      const thought = inPlainWords(thoughts.get(call.id) ?? '', toolbox.tools);
      if (thought) yield { type: 'thought', text: thought };
      yield { type: 'action', text: action, tool: call.name, args: call.args };
      const { text, display, isError = false, finish } = await result;
      results[turn.calls.indexOf(call)] = { callId: call.id, name: call.name, text, isError };
      if (finish && !isError) answer ??= text;
      const shown = display ?? (isError ? 'That step did not work.' : finish ? '' : text);
      if (shown) yield { type: 'observation', text: shown, tool: call.name, isError };
    }
    if (answer !== undefined) break;
  }
  return { results, answer };
}

function startCall(call: ToolCall, known: CallResult | undefined, toolbox: Toolbox, signal: AbortSignal): StartedCall {
  const refuse = (action: string, result: ToolResult): StartedCall => ({
    call,
    action,
    result: Promise.resolve(result),
  });
  const tool = toolbox.tools.find(({ name }) => name === call.name);
  if (!tool) return refuse('Trying another tool', unknownTool(call.name, toolbox.tools));
  const args = tool.schema.safeParse(call.args);
  const action = (args.success && tool.describe?.(args.data)) || `Using ${toolInWords(tool.name)}`;
  if (!args.success) return refuse(action, badArguments(tool.name, args.error));
  if (signal.aborted) return refuse(action, interrupted());
  if (known) return refuse(action, repeated(known.text));

  const result = runTool(tool, args.data, toolbox, signal);
  // A fatal error waits for its place in the order, and must not count as unhandled until then.
  result.catch(() => {});
  return { call, action, result };
}

async function runTool(tool: Tool, args: unknown, toolbox: Toolbox, signal: AbortSignal): Promise<ToolResult> {
  try {
    return await untilAborted(Promise.resolve(tool.run(args, signal)), signal);
  } catch (error) {
    if (signal.aborted) return interrupted();
    if (toolbox.isFatal?.(error)) throw error;
    return { ...toolFailed(messageOf(error)), display: error instanceof UserError ? error.message : undefined };
  }
}
