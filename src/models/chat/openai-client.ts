import { z } from 'zod';
import type { Usage } from '../../agent/model.js';
import { UNFINISHED_CALL } from '../../agent/usage.js';
import { startDeadline } from '../../base/deadline.js';
import { parseJson } from '../../text/find-json.js';
import { ModelError, type ModelFault } from './errors.js';

export interface Server {
  baseUrl: string;
  apiKey?: string;
  model: string;
  silenceMs: number;
}

export interface Completion {
  content: string;
  reasoning: string;
  calls: { name: string; arguments?: unknown }[];
  isCut: boolean;
  usage: Usage;
}

/** Keeps a small model that rambles from running on until its context is full. */
const MAX_TOKENS = 2048;

const text = z.string().catch('');
const count = z.number().catch(0);
const choice = z.object({
  finish_reason: text,
  message: z.object({
    content: text,
    reasoning: text,
    reasoning_content: text,
    tool_calls: z.array(z.object({ function: z.object({ name: text, arguments: z.unknown().optional() }) })).nullish(),
  }),
});
const reply = z.object({
  choices: z.tuple([choice], z.unknown()),
  usage: z.object({ prompt_tokens: count, completion_tokens: count }).nullish(),
});

/** One chat completion. It is not streamed: servers differ most in how they stream tool calls, and thoughts are shown whole. */
export async function complete(server: Server, body: object, signal: AbortSignal): Promise<Completion> {
  const { model } = server;
  const { response, payload } = await post(server, { model, max_tokens: MAX_TOKENS, ...body }, signal);
  if (!response.ok) {
    const [fault, message] = diagnose(model, response.status, payload);
    const retryAfterMs = fault === 'minute-quota' ? Number(response.headers.get('retry-after')) * 1000 : 0;
    throw new ModelError(fault, message, { retryAfterMs: retryAfterMs || undefined, cause: payload.slice(0, 2000) });
  }
  const parsed = reply.safeParse(parseJson(payload)).data;
  if (!parsed) throw new ModelError('outage', `The server of ${model} sent no chat completion: check LLM_BASE_URL.`);

  const [{ message, finish_reason: reason }] = parsed.choices;
  const usage = {
    modelCalls: 1,
    inputTokens: parsed.usage?.prompt_tokens ?? 0,
    outputTokens: parsed.usage?.completion_tokens ?? 0,
  };
  if (reason === 'content_filter') throw new ModelError('blocked', `${model} declined to answer this.`, { usage });
  if (reason === 'error' || reason === 'abort')
    throw new ModelError('outage', `${model} broke off its reply.`, { usage });
  return {
    content: message.content,
    reasoning: message.reasoning_content || message.reasoning,
    calls: (message.tool_calls ?? []).map((call) => call.function),
    isCut: reason === 'length',
    usage,
  };
}

export function refusesTools(error: unknown): boolean {
  const words = serverWords(error);
  return (
    /tool|function.call/i.test(words) && /support|requires|unknown|unrecognized|not (allowed|permitted)/i.test(words)
  );
}

export function refusesResponseFormat(error: unknown): boolean {
  return /response_format|json_schema|grammar/i.test(serverWords(error));
}

function serverWords(error: unknown): string {
  return error instanceof ModelError && typeof error.cause === 'string' ? error.cause : '';
}

async function post(
  server: Server,
  body: object,
  signal: AbortSignal,
): Promise<{ response: Response; payload: string }> {
  const { model } = server;
  const deadline = startDeadline(server.silenceMs, signal);
  let response: Response | undefined;
  try {
    response = await fetch(completionsUrl(server.baseUrl), {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...authorizationOf(server) },
      body: JSON.stringify(body),
      signal: deadline.signal,
    });
    return { response, payload: await response.text() };
  } catch (cause) {
    signal.throwIfAborted();
    if (deadline.hasPassed())
      throw new ModelError('hang', `${model} took too long to reply.`, { usage: UNFINISHED_CALL });
    if (response?.ok)
      throw new ModelError('outage', `${model} broke off its reply.`, { usage: UNFINISHED_CALL, cause });
    throw new ModelError('outage', `${model} cannot be reached: check that its server runs at LLM_BASE_URL.`, {
      cause,
    });
  } finally {
    deadline.release();
  }
}

/** Takes the address as people paste it: a bare host, a version prefix, or the whole endpoint. */
function completionsUrl(baseUrl: string): URL {
  const url = new URL(baseUrl);
  const prefix = url.pathname.replace(/\/+$/, '').replace(/\/chat\/completions$/, '');
  url.pathname = `${prefix || '/v1'}/chat/completions`;
  url.username = '';
  url.password = '';
  return url;
}

/** A server behind a proxy may have its password in its address, where fetch refuses it. */
function authorizationOf({ apiKey, baseUrl }: Server): { authorization?: string } {
  if (apiKey) return { authorization: `Bearer ${apiKey}` };
  const { username, password } = new URL(baseUrl);
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
  return username || password ? { authorization: `Basic ${login}` } : {};
}

function diagnose(model: string, status: number, payload: string): [ModelFault, string] {
  if (status === 401 || status === 403)
    return ['bad-key', `The server of ${model} refused the key: check LLM_API_KEY.`];
  if (status === 404) return ['unknown-model', `The server does not know ${model}: check LLM_MODEL and LLM_BASE_URL.`];
  if (status === 429) return ['minute-quota', `${model} has reached its rate limit.`];
  if (/context.(size|length|window)|max(imum)?.length/i.test(payload)) {
    return ['refused', `The question and its sources do not fit ${model}: give it a larger context on its server.`];
  }
  if (status < 500 && status !== 408) return ['refused', `${model} refused the request (HTTP ${status}).`];
  return ['outage', `${model} is overloaded or down (HTTP ${status}).`];
}
