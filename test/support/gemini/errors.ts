const failure = (code, status, message, details?) => ({
  status: code,
  body: { error: { code, message, status, details } },
});
const detail = (type, fields) => ({ '@type': `type.googleapis.com/google.rpc.${type}`, ...fields });

const quota = (period, model, seconds, limit) =>
  failure(429, 'RESOURCE_EXHAUSTED', `Quota exceeded, limit: ${limit}, model: ${model}\nPlease retry in ${seconds}s.`, [
    detail('QuotaFailure', { violations: [{ quotaId: `GenerateRequestsPer${period}PerProjectPerModel-FreeTier` }] }),
    detail('RetryInfo', { retryDelay: `${Math.floor(seconds)}s` }),
  ]);

export const invalid = (message) => failure(400, 'INVALID_ARGUMENT', message);

const ERRORS = {
  'per-minute': (model, seconds = 38) => quota('Minute', model, seconds, 5),
  'per-day': (model, seconds = 36) => quota('Day', model, seconds, 20),
  'no-quota': (model, seconds = 36) => quota('Minute', model, seconds, 0),
  'not-found': (model) => failure(404, 'NOT_FOUND', `models/${model} is not found for API version v1beta.`),
  'bad-key': () =>
    failure(400, 'INVALID_ARGUMENT', 'API key not valid.', [detail('ErrorInfo', { reason: 'API_KEY_INVALID' })]),
  'no-thinking': () => invalid('Thinking level is not supported for this model.'),
  'bad-request': () => invalid('The specified schema produces a constraint that has too many states for serving.'),
  'no-credit': () => failure(402, 'RESOURCE_EXHAUSTED', 'Your prepayment credits are depleted.'),
  'spent-credit': () => failure(429, 'RESOURCE_EXHAUSTED', 'Your prepayment credits are depleted.'),
  'spending-cap': () => failure(429, 'RESOURCE_EXHAUSTED', 'Your project has exceeded its monthly spending cap.'),
  suspended: () =>
    failure(403, 'PERMISSION_DENIED', "Consumer 'api_key:test-gemini-key' has been suspended.", [
      detail('ErrorInfo', { reason: 'CONSUMER_SUSPENDED' }),
    ]),
  overloaded: () => failure(503, 'UNAVAILABLE', 'The model is overloaded.'),
  internal: () => failure(500, 'INTERNAL', 'An internal error has occurred.'),
};

export type GeminiError = keyof typeof ERRORS;

export const errorReply = (error: GeminiError, model?, retrySeconds?) => ERRORS[error](model, retrySeconds);
