import { z } from 'zod';
import type { Usage } from '../../agent/model.js';
import { bareToolName, sortOutput } from './control-tokens.js';
import { ModelError } from './errors.js';

/** The fields of a reply that some servers must be sent back with its calls. */
export interface Echo {
  message: object;
  calls: object[];
}

export interface Completion {
  content: string;
  reasoning: string;
  calls: { name: string; arguments?: unknown }[];
  echo: Echo;
  isCut: boolean;
  usage: Usage;
}

const ECHOED = ['reasoning_content', 'reasoning_details', 'extra_content'];

const text = z.string().catch('');
const count = z.number().catch(0);
/** Text, or a list of parts in which thinking may hold parts of its own. */
const thinking = z.union([z.string(), z.array(z.object({ text })).transform((parts) => joined(parts))]).catch('');
const parts = z.union([
  z.array(z.object({ type: text, text, thinking })),
  text.transform((whole) => [{ type: 'text', text: whole, thinking: '' }]),
]);
const choice = z.object({
  finish_reason: text,
  message: z.looseObject({
    content: parts,
    reasoning: text,
    reasoning_content: text,
    tool_calls: z
      .array(z.looseObject({ function: z.object({ name: text, arguments: z.unknown().optional() }) }))
      .nullish(),
  }),
});
const reply = z.object({
  choices: z.tuple([choice], z.unknown()),
  usage: z.object({ prompt_tokens: count, completion_tokens: count }).nullish(),
});

/** Undefined for a body that is no chat completion. */
export function readCompletion(model: string, body: unknown): Completion | undefined {
  const parsed = reply.safeParse(body).data;
  if (!parsed) return undefined;
  const [{ message, finish_reason: reason }] = parsed.choices;
  const usage = {
    modelCalls: 1,
    inputTokens: parsed.usage?.prompt_tokens ?? 0,
    outputTokens: parsed.usage?.completion_tokens ?? 0,
  };
  if (reason === 'content_filter')
    throw new ModelError('blocked', `${model} declined to answer this.`, { usage, reason });
  if (reason === 'error' || reason === 'abort') {
    throw new ModelError('outage', `${model} broke off its reply.`, { usage, reason });
  }
  const calls = message.tool_calls ?? [];
  const thought = message.content.map((part) => (part.type === 'text' ? '' : part.thinking || part.text)).join('');
  const output = sortOutput(joined(message.content.filter(({ type }) => type === 'text')));
  const parsedCalls = calls.map((call) => ({ ...call.function, name: bareToolName(call.function.name) }));
  return {
    content: output.content,
    reasoning: message.reasoning_content || message.reasoning || thought || output.reasoning,
    calls: calls.length > 0 ? parsedCalls : output.calls,
    echo: { message: echoed(message), calls: calls.map(echoed) },
    isCut: reason === 'length',
    usage,
  };
}

function joined(pieces: { text: string }[]): string {
  return pieces.map((piece) => piece.text).join('');
}

function echoed(fields: Record<string, unknown>): object {
  return Object.fromEntries(ECHOED.filter((name) => fields[name]).map((name) => [name, fields[name]]));
}
