import type { ChatModel, ModelRemark, ModelTurn, ToolCall } from '../agent/model.js';
import { isRecord } from '../text/find-json.js';
import { THOUGHT } from './tools/lenient-arguments.js';

/**
 * Gives every turn a thought: the model's own summary, else the one in its calls' arguments, else one from `purposeOf`.
 * That argument is taken out, so that a repeated call is still seen as one.
 */
export function withThoughts(model: ChatModel, purposeOf: (turn: ModelTurn) => string): ChatModel {
  return {
    ...model,
    async *respond(request): AsyncGenerator<ModelRemark, ModelTurn> {
      const reply = model.respond(request);
      let hasThought = false;
      let next = await reply.next();
      for (; !next.done; next = await reply.next()) {
        hasThought ||= next.value.type === 'thought';
        yield next.value;
      }
      const turn = next.value;
      // The loop shows the text beside a call as a thought.
      hasThought ||= turn.calls.length > 0 && turn.text.trim() !== '';
      const isUsed = !turn.problem && (turn.calls.length > 0 || turn.text.trim() !== '') && !request.responseSchema;
      if (isUsed && !hasThought)
        yield { type: 'thought', text: turn.calls.map(thoughtOf).find(Boolean) ?? purposeOf(turn) };
      return { ...turn, calls: turn.calls.map(withoutThought) };
    },
  };
}

function thoughtOf({ args }: ToolCall): string | undefined {
  const thought = isRecord(args) ? args[THOUGHT] : undefined;
  return typeof thought === 'string' ? thought.trim() : undefined;
}

function withoutThought(call: ToolCall): ToolCall {
  if (!isRecord(call.args)) return call;
  const { [THOUGHT]: _, ...args } = call.args;
  return { ...call, args };
}
