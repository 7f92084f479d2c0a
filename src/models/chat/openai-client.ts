import type { Response } from 'undici';
import { z } from 'zod';
import { UNFINISHED_CALL } from '../../agent/usage.js';
import { startDeadline } from '../../base/deadline.js';
import { parseJson } from '../../text/find-json.js';
import { ModelError } from './errors.js';
import { type Completion, readCompletion } from './openai-completion.js';
import { openAiFailure, refusedField, refusesSystemRole } from './openai-failure.js';
import { patientFetch } from './patient-fetch.js';
import { reasonOfThrown } from './trouble.js';

export interface Access {
  baseUrl: string;
  apiKey?: string;
  model: string;
}

export interface Server extends Access {
  timeoutMs: number;
  /** Optional request fields that it has objected to. */
  refused: Set<string>;
  /** Set once it has objected to a system message. */
  lacksSystemRole?: boolean;
}

export interface CompletionRequest {
  messages: { role: string; content: string }[];
  response_format?: object;
  stop?: string[];
}

/** Keeps a small model that rambles from running on until its context is full. */
export const MAX_TOKENS = 2048;
/** A model that wants the newer field spends it on hidden reasoning too. */
const MAX_COMPLETION_TOKENS = 8192;
const OPTIONAL_FIELDS = [
  'max_tokens',
  'max_completion_tokens',
  'temperature',
  'stop',
  'reasoning_effort',
  'tool_choice',
];
const PROBE_MS = 3000;

const loadedModels = z.object({
  models: z.array(z.object({ name: z.string(), context_length: z.number().optional() })),
});

/** One chat completion. It is not streamed: servers differ most in how they stream tool calls, and thoughts are shown whole. */
export async function complete(server: Server, wanted: CompletionRequest, signal: AbortSignal): Promise<Completion> {
  const { model, refused, lacksSystemRole } = server;
  const messages = lacksSystemRole ? withoutSystemRole(wanted.messages) : wanted.messages;
  const newerLimit = refused.has('max_tokens') && { max_completion_tokens: MAX_COMPLETION_TOKENS };
  const fields = Object.entries({ model, max_tokens: MAX_TOKENS, ...newerLimit, ...wanted, messages });
  const body = Object.fromEntries(fields.filter(([field]) => !refused.has(field)));

  const { response, payload } = await post(server, body, signal);
  const completion = response.ok ? readCompletion(model, parseJson(payload)) : undefined;
  if (completion) return completion;

  const failure = openAiFailure(model, response, payload);
  if (!lacksSystemRole && refusesSystemRole(failure)) {
    server.lacksSystemRole = true;
    return complete(server, wanted, signal);
  }
  const field = refusedField(
    failure,
    OPTIONAL_FIELDS.filter((name) => name in body),
  );
  if (!field) throw failure;
  refused.add(field);
  return complete(server, wanted, signal);
}

function withoutSystemRole([system, first, ...rest]: CompletionRequest['messages']): CompletionRequest['messages'] {
  return [{ role: 'user', content: [system?.content, first?.content].filter(Boolean).join('\n\n') }, ...rest];
}

/** Undefined unless the server is Ollama, which tells the size of a model's context only while the model is loaded. */
export async function askOllama(server: Access): Promise<{ contextTokens?: number } | undefined> {
  const url = completionsUrl(server.baseUrl);
  url.pathname = url.pathname.replace(/(?:\/v\d+)?\/chat\/completions$/, '/api/ps');
  const response = await fetch(url, { headers: authorizationOf(server), signal: AbortSignal.timeout(PROBE_MS) });
  const loaded = loadedModels.safeParse(parseJson(await response.text())).data;
  const own = loaded?.models.find(({ name }) => name === server.model || name === `${server.model}:latest`);
  return loaded && { contextTokens: own?.context_length };
}

async function post(
  server: Server,
  body: object,
  signal: AbortSignal,
): Promise<{ response: Response; payload: string }> {
  const { model, timeoutMs } = server;
  const deadline = startDeadline(timeoutMs, signal);
  let response: Response | undefined;
  try {
    response = await patientFetch(completionsUrl(server.baseUrl), {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...authorizationOf(server) },
      body: JSON.stringify(body),
      signal: deadline.signal,
    });
    return { response, payload: await response.text() };
  } catch (cause) {
    signal.throwIfAborted();
    if (deadline.hasPassed()) {
      const reason = `No reply within ${timeoutMs / 1000} s. On a slow machine, raise LLM_TIMEOUT_SECONDS.`;
      throw new ModelError('hang', `${model} took too long to reply.`, { usage: UNFINISHED_CALL, reason });
    }
    const details = { cause, reason: reasonOfThrown(cause) };
    if (response?.ok)
      throw new ModelError('outage', `${model} broke off its reply.`, { ...details, usage: UNFINISHED_CALL });
    throw new ModelError('outage', `${model} cannot be reached: check that its server runs at LLM_BASE_URL.`, details);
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
function authorizationOf({ apiKey, baseUrl }: Access): Record<string, string> {
  if (apiKey) return { authorization: `Bearer ${apiKey}` };
  const { username, password } = new URL(baseUrl);
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
  return username || password ? { authorization: `Basic ${login}` } : {};
}
