import { z } from 'zod';

const name = z.string().regex(/^[\w-]{1,64}$/);
const objectSchema = z.looseObject({ type: z.literal('object') });
const toolCall = z.strictObject({
  id: z.string().min(1),
  type: z.literal('function'),
  function: z.strictObject({ name: z.string(), arguments: z.string().regex(/^\{.*\}$/s) }),
  extra_content: z.looseObject({}).optional(),
});
const message = z.discriminatedUnion('role', [
  z.strictObject({ role: z.enum(['system', 'user']), content: z.string() }),
  z.strictObject({
    role: z.literal('assistant'),
    content: z.string().nullable(),
    tool_calls: z.array(toolCall).min(1).optional(),
    reasoning_content: z.string().optional(),
    reasoning_details: z.array(z.unknown()).optional(),
  }),
  z.strictObject({ role: z.literal('tool'), content: z.string(), tool_call_id: z.string() }),
]);
const tool = z.strictObject({
  type: z.literal('function'),
  function: z.strictObject({ name, description: z.string(), parameters: objectSchema }),
});
const request = z.strictObject({
  model: z.string(),
  messages: z.array(message).min(1),
  max_tokens: z.int().positive().optional(),
  max_completion_tokens: z.int().positive().optional(),
  temperature: z.number().min(0).max(2).optional(),
  reasoning_effort: z.enum(['none', 'low', 'medium', 'high']).optional(),
  stop: z.array(z.string().min(1)).max(4).optional(),
  tools: z.array(tool).min(1).optional(),
  tool_choice: z.enum(['auto', 'none', 'required']).optional(),
  response_format: z
    .strictObject({ type: z.literal('json_schema'), json_schema: z.strictObject({ name, schema: z.looseObject({}) }) })
    .optional(),
});

/** What is wrong with a request, by the part of the protocol that the common local servers share. */
export function checkRequest(body) {
  const parsed = request.safeParse(body);
  if (!parsed.success) return z.prettifyError(parsed.error);
  if (body.tool_choice && !body.tools) return 'tool_choice needs tools.';

  const seen = new Set();
  let unanswered = [];
  for (const [at, { role, tool_calls: calls = [], tool_call_id: id }] of body.messages.entries()) {
    if (role === 'system' && at > 0) return 'The system message must come first.';
    if (role === 'tool') {
      if (unanswered.shift() !== id) return 'A tool message must answer the next call of the turn before it.';
      continue;
    }
    if (unanswered.length > 0) return 'Each tool call must be answered.';
    if (role === body.messages[at - 1]?.role) return 'Conversation roles must alternate.';
    unanswered = calls.map((call) => call.id);
    if (unanswered.some((callId) => seen.has(callId) || !seen.add(callId))) return 'Duplicate tool call id.';
  }
  return unanswered.length > 0 || body.messages.at(-1).role === 'assistant'
    ? 'The last turn needs a reply.'
    : undefined;
}
