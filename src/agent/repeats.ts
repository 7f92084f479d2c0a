import { isDeepStrictEqual } from 'node:util';
import type { CallResult, Message, ModelTurn, ToolCall } from './model.js';

/**
 * What the same call gave this model before. A call that failed may be tried again, and a model that takes over may
 * do what another did.
 */
export function earlierResult(call: ToolCall, model: string, earlier: Message[]): CallResult | undefined {
  return resultsOfSameCall(call, model, earlier).find((result) => !result.isError);
}

/** Whether the turn asks for nothing but what the model has asked for already. */
export function onlyRepeats(turn: ModelTurn, earlier: Message[]): boolean {
  return turn.calls.length > 0 && turn.calls.every((call) => resultsOfSameCall(call, turn.model, earlier).length > 0);
}

function resultsOfSameCall({ name, args }: ToolCall, model: string, earlier: Message[]): CallResult[] {
  // What came before the last answer belongs to another question.
  const answerAt = earlier.findLastIndex((message) => message.role === 'model' && isAnswer(message.turn));
  const messages = earlier.slice(answerAt + 1);
  return messages.flatMap((message, index) => {
    const reply = messages[index + 1];
    if (message.role !== 'model' || message.turn.model !== model || reply?.role !== 'tool') return [];
    const same = message.turn.calls.filter((call) => call.name === name && isDeepStrictEqual(call.args, args));
    return reply.results.filter((result) => same.some((call) => call.id === result.callId));
  });
}

function isAnswer(turn: ModelTurn): boolean {
  return turn.calls.length === 0 && !turn.problem && turn.text.trim() !== '';
}
