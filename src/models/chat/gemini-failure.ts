import { z } from 'zod';
import type { Usage } from '../../agent/model.js';
import { messageOf } from '../../base/errors.js';
import { findJson } from '../../text/find-json.js';
import { ModelError, type ModelFault } from './errors.js';
import { reasonOf, reasonOfThrown } from './trouble.js';

const detail = z.object({
  reason: z.string().optional(),
  retryDelay: z.string().optional(),
  violations: z
    .array(z.object({ quotaId: z.string().catch(''), quotaValue: z.coerce.number().optional().catch(undefined) }))
    .optional(),
});
const errorBody = z.object({
  error: z.object({
    code: z.number().catch(0),
    status: z.string().catch(''),
    message: z.string().catch(''),
    details: z.array(detail).catch([]),
  }),
});
type Refusal = z.infer<typeof errorBody>['error'];

/** Words what the SDK threw. `usage` is given where the reply had begun. */
export function geminiFailure(model: string, error: unknown, usage?: Usage): ModelError {
  const refusal = refusalOf(error);
  const [fault, message] = diagnose(model, refusal, usage !== undefined);
  const retryAfterMs = fault === 'minute-quota' ? advisedWaitMs(refusal) : undefined;
  const reason = refusal.code ? reasonOf(refusal.code, refusal.status, refusal.message) : reasonOfThrown(error);
  const quotas = refusal.details.flatMap(({ violations = [] }) =>
    violations.map(({ quotaId, quotaValue }) => ({ id: quotaId, limit: quotaValue })),
  );
  return new ModelError(fault, message, { retryAfterMs, usage, reason, quotas, cause: error });
}

export function refusesThinking(error: unknown): boolean {
  const { code, message } = refusalOf(error);
  return code === 400 && /thinking/i.test(message);
}

function diagnose(model: string, { code, message, details }: Refusal, hadBegun: boolean): [ModelFault, string] {
  if (code === 429 && /spend(?:ing)? cap/i.test(message)) {
    return ['no-credit', 'The Gemini key has reached its monthly spending cap: raise it in Google AI Studio.'];
  }
  if (code === 402 || (code === 429 && /prepa\w+ credit/i.test(message))) {
    return ['no-credit', 'The Gemini key has no credit left: check its billing in Google AI Studio.'];
  }
  if (code === 429) {
    if (/limit: 0\b/.test(message)) return ['day-quota', `This Gemini key has no quota for ${model}.`];
    const isDaily = details.some(({ violations }) => violations?.some(({ quotaId }) => quotaId.includes('PerDay')));
    return isDaily
      ? ['day-quota', `${model} has used up its quota for today.`]
      : ['minute-quota', `${model} has reached its limit for this minute.`];
  }
  if (hadBegun) return ['outage', `${model} broke off its reply.`];
  if (
    code === 401 ||
    details.some(({ reason }) => reason?.startsWith('API_KEY')) ||
    /API key (?:not valid|expired|was reported)/i.test(message)
  ) {
    return ['bad-key', 'Google refused the Gemini key: set GEMINI_API_KEY to a valid one from Google AI Studio.'];
  }
  if (code === 403) return ['forbidden', `Google does not let this key use ${model} (HTTP 403).`];
  if (code === 404) return ['unknown-model', `${model} is retired or misspelt: put a current id in GEMINI_MODELS.`];
  if (code === 400 && /location is not supported/i.test(message)) {
    return ['bad-key', 'Gemini is not offered where this bot runs: turn on billing for the key, or use LLM_BASE_URL.'];
  }
  if (code >= 400 && code < 499 && code !== 408) return ['refused', `${model} refused the request (HTTP ${code}).`];
  return ['outage', code ? `${model} is overloaded or down (HTTP ${code}).` : `${model} cannot be reached.`];
}

function advisedWaitMs({ details, message }: Refusal): number | undefined {
  // The message has the fraction of a second that `retryDelay` cuts off.
  const advice = [...details.map(({ retryDelay }) => retryDelay), /retry in ([\d.]+s)/i.exec(message)?.[1]];
  const seconds = advice.map((delay) => Number.parseFloat(delay ?? '')).filter(Number.isFinite);
  return seconds.length > 0 ? Math.max(...seconds) * 1000 : undefined;
}

/**
 * The SDK gives the service's reply only as JSON inside its message. On the streaming route it does not know that the
 * reply is JSON, and wraps it as the message of an error of its own.
 */
function refusalOf(error: unknown): Refusal {
  const bodyIn = (text: string): Refusal | undefined => errorBody.safeParse(findJson(text)[0]?.value).data?.error;
  const outer = bodyIn(messageOf(error));
  const body = (outer && bodyIn(outer.message)) ?? outer;
  const status = z.object({ status: z.number() }).safeParse(error).data?.status;
  return { status: '', message: '', details: [], ...body, code: status ?? body?.code ?? 0 };
}
