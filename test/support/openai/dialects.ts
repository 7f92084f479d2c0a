// How real servers differ from the common protocol, from their documentation and public bug reports.

const callTurns = ({ messages }) => messages.filter((message) => message.tool_calls);

/** `refusal` gives the words of a 400 for a request, and `dress` changes the reply's message. */
export const DIALECTS = {
  'reasoning-model': {
    refusal(body) {
      if ('max_tokens' in body) {
        return "Unsupported parameter: 'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.";
      }
      const field = ['temperature', 'stop'].find((name) => name in body);
      return field && `Unsupported parameter: '${field}' is not supported with this model.`;
    },
  },
  'no-system-role': {
    refusal: ({ messages }) => messages.some(({ role }) => role === 'system') && 'System role not supported',
  },
  'content-parts': {
    dress: ({ content, reasoning_content: thinking, ...message }) => ({
      ...message,
      content: [
        ...(thinking ? [{ type: 'thinking', thinking: [{ type: 'text', text: thinking }] }] : []),
        ...(content ?? '').split(/(?<= )/).map((text) => ({ type: 'text', text })),
      ],
    }),
  },
  'reasoning-content': {
    dress: (message) => ({ ...message, reasoning_content: message.reasoning_content ?? 'Hm.' }),
    refusal: (body) =>
      callTurns(body).some((turn) => !turn.reasoning_content) &&
      'Missing `reasoning_content` field in the assistant message.',
  },
  'reasoning-details': {
    dress: (message) => ({ ...message, reasoning_details: [{ type: 'reasoning.encrypted', data: 'c2ln' }] }),
    refusal: (body) =>
      callTurns(body).some((turn) => turn.reasoning_details?.[0]?.data !== 'c2ln') &&
      'Reasoning details must be preserved.',
  },
  'extra-content': {
    dress: (message) => ({
      ...message,
      tool_calls: message.tool_calls?.map((call, at) =>
        at === 0 ? { ...call, extra_content: { google: { thought_signature: 'c2ln' } } } : call,
      ),
    }),
    refusal: (body) =>
      callTurns(body).some((turn) => turn.tool_calls[0].extra_content?.google?.thought_signature !== 'c2ln') &&
      'Function call is missing a thought_signature in functionCall parts.',
  },
};

export const tokensOf = (value) => Math.ceil(JSON.stringify(value).length / 4);

/** Ollama keeps the system message and the last one, and drops the oldest of the others until the rest fit. */
export function asOllamaSeesIt(body, contextTokens) {
  const messages = [...body.messages];
  while (messages.length > 2 && tokensOf({ ...body, messages }) > contextTokens) messages.splice(1, 1);
  return { ...body, messages };
}
