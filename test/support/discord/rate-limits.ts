const GLOBAL = { limit: 50, windowMs: 1000 };
const CHANNEL_WRITES = { limit: 5, windowMs: 5000 };
const WEBHOOK_CALLS = { limit: 5, windowMs: 2000 };

/** Gives a function that counts a request, and says which headers it gets and whether it must wait. */
export function createRateLimiter() {
  const windows = new Map();

  function take(key, { limit, windowMs }) {
    const now = Date.now();
    if (!(windows.get(key)?.endsAt > now)) windows.set(key, { endsAt: now + windowMs, used: 0 });
    const window = windows.get(key);
    window.used++;
    return { limit, remaining: limit - window.used, endsAt: window.endsAt, resetAfter: (window.endsAt - now) / 1000 };
  }

  return ({ method, template, params }) => {
    const usesInteractionToken = /^\/(webhooks|interactions)\//.test(template);
    const overall = usesInteractionToken ? undefined : take('global', GLOBAL);
    if (overall?.remaining < 0) return tooManyRequests(overall.resetAfter, 'global');

    const rule = params.webhook_token ? WEBHOOK_CALLS : params.channel_id && method !== 'GET' && CHANNEL_WRITES;
    if (!rule) return { headers: {} };
    const bucket = Buffer.from(`${method} ${template}`).toString('base64url');
    const { limit, remaining, endsAt, resetAfter } = take(bucket + (params.webhook_token ?? params.channel_id), rule);
    const headers = {
      'x-ratelimit-bucket': bucket,
      'x-ratelimit-limit': limit,
      'x-ratelimit-remaining': Math.max(0, remaining),
      'x-ratelimit-reset': endsAt / 1000,
      'x-ratelimit-reset-after': resetAfter,
    };
    return remaining < 0 ? tooManyRequests(resetAfter, 'user', headers) : { headers };
  };
}

/** A `user` limit empties the route's bucket. A `shared` one, such as that on making threads, leaves it as it was. */
export function stagedLimit({ retryAfter, scope = 'shared' }) {
  const bucket = { 'x-ratelimit-limit': 5, 'x-ratelimit-remaining': 0, 'x-ratelimit-reset-after': retryAfter };
  return tooManyRequests(retryAfter, scope, scope === 'user' ? bucket : {});
}

function tooManyRequests(seconds, scope, headers = {}) {
  const global = scope === 'global';
  return {
    status: 429,
    json: { message: 'You are being rate limited.', retry_after: seconds, global },
    headers: {
      ...headers,
      'retry-after': Math.ceil(seconds),
      'x-ratelimit-scope': scope,
      ...(global && { 'x-ratelimit-global': 'true' }),
    },
  };
}
