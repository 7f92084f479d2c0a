import { withoutCallThoughts } from '../../agent/call-thoughts.js';
import { problemOf } from '../../agent/feedback.js';
import type { ModelRequest, ModelTurn, ToolCall } from '../../agent/model.js';
import { onlyRepeats } from '../../agent/repeats.js';

/** Whether the turn brings the run any further: an answer, or at least one call that can be made and is new. */
export function isUsable(turn: ModelTurn, { tools, requiredTool, messages }: ModelRequest): boolean {
  if (problemOf(turn)) return false;
  if (turn.calls.length === 0) return true;
  const fits = ({ name, args }: ToolCall): boolean =>
    name === (requiredTool ?? name) && tools.some((tool) => tool.name === name && tool.schema.safeParse(args).success);
  return turn.calls.some(fits) && !onlyRepeats(withoutCallThoughts(turn, tools), messages);
}
