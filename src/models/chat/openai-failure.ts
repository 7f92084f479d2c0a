import type { Response } from 'undici';
import { z } from 'zod';
import { parseJson } from '../../text/find-json.js';
import { ModelError, type ModelFault } from './errors.js';
import { reasonOf } from './trouble.js';

const words = z.object({ message: z.string(), code: z.string().catch('') });
/** Servers nest their error in several ways, and Google's comes as a list of one. */
const errorBody = z.union([
  z.object({ error: words }).transform(({ error }) => error),
  z.tuple([z.object({ error: words })]).transform(([{ error }]) => error),
  z.object({ error: z.string() }).transform(({ error }) => ({ message: error, code: '' })),
  words,
]);
const OVERFLOW = /context.(?:size|length|window)|max(?:imum)?.model.len|prompt (?:is )?too long/i;
/** Google's words, which its OpenAI-compatible address gives too. */
const NO_CREDIT = /spend(?:ing)? cap|prepa\w+ credit/i;
const STATED_CONTEXT = /(?:context (?:length is|size \(|length of only)|"n_ctx":) ?(\d{3,})/i;

/** Words a reply that is no completion. Its whole body is the error's `cause`. */
export function openAiFailure(model: string, response: Response, payload: string): ModelError {
  const { status } = response;
  const error = errorBody.safeParse(parseJson(payload)).data;
  const [fault, message]: [ModelFault, string] =
    response.ok && !error
      ? ['outage', `The server of ${model} sent no chat completion: check LLM_BASE_URL.`]
      : diagnose(model, status, payload);
  const retryAfterMs = fault === 'minute-quota' ? Number(response.headers.get('retry-after')) * 1000 : 0;
  const reason = reasonOf(status, error?.code ?? '', error?.message ?? payload);
  return new ModelError(fault, message, { retryAfterMs: retryAfterMs || undefined, reason, cause: payload });
}

export function refusesTools(error: unknown): boolean {
  const said = serverWords(error);
  return (
    /tool|function.call/i.test(said) && /support|requires|unknown|unrecognized|not (allowed|permitted)/i.test(said)
  );
}

/** It is the chat template that objects, so servers give this under any status. */
export function refusesSystemRole(error: unknown): boolean {
  const said = serverWords(error);
  const namesRole = /system (?:role|message|prompt)|role\W+system|developer instruction/i.test(said);
  return (
    (namesRole && /not (?:support|allowed|enabled)|unsupported/i.test(said)) ||
    /only user and assistant roles/i.test(said)
  );
}

export function refusesResponseFormat(error: unknown): boolean {
  return /response_format|json_schema|grammar/i.test(serverWords(error));
}

/** The one of these request fields that the server objects to. */
export function refusedField(error: unknown, fields: string[]): string | undefined {
  const isRefusal = error instanceof ModelError && error.fault === 'refused' && !OVERFLOW.test(serverWords(error));
  return isRefusal ? fields.find((field) => new RegExp(`\\b${field}\\b`).test(serverWords(error))) : undefined;
}

/** The size of its context, where the server gave it in refusing a request as too long. */
export function statedContext(error: unknown): number | undefined {
  return Number(STATED_CONTEXT.exec(serverWords(error))?.[1]) || undefined;
}

function serverWords(error: unknown): string {
  return error instanceof ModelError && typeof error.cause === 'string' ? error.cause : '';
}

function diagnose(model: string, status: number, payload: string): [ModelFault, string] {
  if (status === 401) return ['bad-key', `The server of ${model} refused the key: check LLM_API_KEY.`];
  if (status === 402 || (status === 429 && NO_CREDIT.test(payload)) || payload.includes('insufficient_quota')) {
    return ['no-credit', `The account for ${model} has no credit left.`];
  }
  if (status === 403) return ['forbidden', `The server of ${model} does not allow the request (HTTP 403).`];
  if (status === 404) return ['unknown-model', `The server does not know ${model}: check LLM_MODEL and LLM_BASE_URL.`];
  if (status === 429) return ['minute-quota', `${model} has reached its rate limit.`];
  if (OVERFLOW.test(payload)) {
    return ['refused', `The question and its sources do not fit ${model}: give it a larger context on its server.`];
  }
  if (status >= 400 && status < 500 && status !== 408) {
    return ['refused', `${model} refused the request (HTTP ${status}).`];
  }
  if (status > 501) return ['outage', `${model} is overloaded or down (HTTP ${status}).`];
  return ['outage', `The server of ${model} failed to answer.`];
}
