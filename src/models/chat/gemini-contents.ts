import type { Content, Part } from '@google/genai';
import type { CallResult, Message, ModelTurn } from '../../agent/model.js';
import { toldAsText } from './told-as-text.js';

/**
 * The conversation as one Gemini model may be sent it. Its own turns go back untouched. It would refuse the calls of
 * any other model for want of its signature, so those are told as text.
 */
export function toGeminiContents(messages: Message[], model: string): Content[] {
  const ownParts = (turn: ModelTurn): Part[] | undefined =>
    turn.model === model ? (turn.native as Part[] | undefined) : undefined;

  return messages.flatMap((message, index): Content[] => {
    if (message.role === 'user') return [{ role: 'user', parts: [{ text: message.text }] }];
    if (message.role === 'model') {
      const { text, calls } = message.turn;
      const parts = ownParts(message.turn) ?? (calls.length === 0 && text.trim() ? [{ text }] : []);
      return parts.length > 0 ? [{ role: 'model', parts }] : [];
    }
    const asked = messages[index - 1];
    const turn = asked?.role === 'model' ? asked.turn : undefined;
    const calls = turn && ownParts(turn)?.flatMap((part) => part.functionCall ?? []);
    const parts = message.results.map((result, at) =>
      calls?.length ? toResponse(result, calls[at]?.id) : { text: toldAsText(result, turn) },
    );
    return [{ role: 'user', parts }];
  });
}

function toResponse({ name, text, isError }: CallResult, id: string | undefined): Part {
  return { functionResponse: { ...(id && { id }), name, response: isError ? { error: text } : { output: text } } };
}
