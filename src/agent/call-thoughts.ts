import { isRecord } from '../text/find-json.js';
import type { ModelTurn, ToolCall, ToolDeclaration } from './model.js';

/** By the id of each call, the reason that it gives in its arguments. A reason is given once, for its first call. */
export function thoughtsOfCalls({ calls }: ModelTurn, tools: ToolDeclaration[]): Map<string, string> {
  const thoughts = new Map<string, string>();
  for (const call of calls) {
    const { thought } = parted(call, tools);
    if (typeof thought === 'string' && ![...thoughts.values()].includes(thought)) thoughts.set(call.id, thought);
  }
  return thoughts;
}

/** A call that is made again for another reason is still a repeat. */
export function withoutCallThoughts(turn: ModelTurn, tools: ToolDeclaration[]): ModelTurn {
  return { ...turn, calls: turn.calls.map((call) => ({ ...call, args: parted(call, tools).args })) };
}

function parted({ name, args }: ToolCall, tools: ToolDeclaration[]): { thought?: unknown; args: unknown } {
  const key = tools.find((tool) => tool.name === name)?.thoughtArgument;
  if (!key || !isRecord(args)) return { args };
  const { [key]: thought, ...rest } = args;
  return { thought, args: rest };
}
