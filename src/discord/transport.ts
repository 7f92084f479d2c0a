import { setTimeout as sleep } from 'node:timers/promises';
import {
  RESTJSONErrorCodes as Code,
  type RateLimitData,
  RateLimitError,
  REST,
  type RESTOptions,
  type RequestData,
  type RequestMethod,
  type RouteLike,
} from 'discord.js';
import type { Logger } from 'pino';
import { startDeadline } from '../base/deadline.js';
import { untilAborted } from '../base/until-aborted.js';
import { hasCode, isRefusal, LongWaitError } from './errors.js';

/** Just over a channel's usual window of five messages in five seconds. */
const LONGEST_WAIT_MS = 6000;
/** For one request with its retries and its waits in line: two of discord.js's timeouts. */
const REQUEST_MS = 30_000;
const RETRY_WAITS_MS = [100, 300, 900];
/** These mean that an earlier try landed, which the callers expect. */
const REPEATS = [Code.InteractionHasAlreadyBeenAcknowledged, Code.ThreadAlreadyCreatedForMessage];

export interface Request extends RequestData {
  onRetry?(): void;
  /** The caller tells the host of a failure itself. A long rate limit is logged all the same. */
  isQuiet?: boolean;
}

/**
 * discord.js's REST client, with a bound on every wait. Left alone it would sit out a 429 of any length, repeat a 5xx
 * with no pause and a broken connection not at all.
 */
export class Transport {
  readonly #rest: REST;
  /** When each long rate limit ends. discord.js forgets those that leave the bucket's own count untouched. */
  readonly #limitedUntil = new Map<string, number>();

  constructor(
    options: Partial<RESTOptions> & { token?: string },
    private readonly log?: Logger,
  ) {
    this.#rest = new REST({
      ...options,
      makeRequest,
      retries: 0,
      rejectOnRateLimit: (limit) => waitOf(limit) > LONGEST_WAIT_MS,
      // Every interaction and thread gets a rate-limit handler, which would otherwise stay for an hour.
      handlerSweepInterval: 10_000,
    });
    if (options.token) this.#rest.setToken(options.token);
  }

  async send<Result>(method: RequestMethod, route: RouteLike, { isQuiet, ...request }: Request = {}): Promise<Result> {
    const bucket = `${method} ${route.replace(/(?<=messages\/)\d+/, '')}`;
    const waitMs = (this.#limitedUntil.get(bucket) ?? 0) - Date.now();
    if (waitMs > 0) throw new LongWaitError(waitMs);
    const { signal, release } = startDeadline(REQUEST_MS, request.signal);
    try {
      return (await untilAborted(this.#retrying(method, route, { ...request, signal }), signal)) as Result;
    } catch (err) {
      const about = { request: `${method} ${withoutSecrets(route)}` };
      if (err instanceof RateLimitError) throw this.#noteLimit(bucket, waitOf(err), about);
      if (!isQuiet && !request.signal?.aborted && !hasCode(err, ...REPEATS)) {
        this.log?.warn(
          { ...about, err },
          isRefusal(err) ? 'Discord refused a request.' : 'A request to Discord failed.',
        );
      }
      throw err;
    } finally {
      release();
    }
  }

  async #retrying(method: RequestMethod, fullRoute: RouteLike, { onRetry, ...data }: Request): Promise<unknown> {
    for (let tries = 0; ; tries++) {
      try {
        return await this.#rest.request({ ...data, method, fullRoute });
      } catch (error) {
        const wait = RETRY_WAITS_MS[tries];
        if (isRefusal(error) || error instanceof RateLimitError || wait === undefined) throw error;
        await sleep(wait, undefined, { signal: data.signal });
        onRetry?.();
      }
    }
  }

  #noteLimit(bucket: string, waitMs: number, about: object): LongWaitError {
    const now = Date.now();
    for (const [other, until] of this.#limitedUntil) if (until <= now) this.#limitedUntil.delete(other);
    this.#limitedUntil.set(bucket, now + waitMs);
    const error = new LongWaitError(waitMs);
    this.log?.warn(about, `${error.message}.`);
    return error;
  }
}

/** For the requests of a start, which holds no worker and cannot go on without them. */
export async function waitingOut<Result>(request: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    try {
      return await request();
    } catch (error) {
      if (!(error instanceof LongWaitError)) throw error;
      await sleep(error.waitMs, undefined, { signal });
    }
  }
}

/** Node's own `fetch` follows the process's proxy settings. It can miss an abort as its first connection opens. */
const makeRequest: RESTOptions['makeRequest'] = (url, init) => {
  const response = fetch(url, init as RequestInit) as ReturnType<RESTOptions['makeRequest']>;
  return init.signal ? untilAborted(response, init.signal) : response;
};

function waitOf({ retryAfter, timeToReset }: Pick<RateLimitData, 'retryAfter' | 'timeToReset'>): number {
  return Math.max(retryAfter, timeToReset);
}

function withoutSecrets(route: string): string {
  return route.replace(/(?<=^\/(?:webhooks|interactions)\/\d+\/)[^/]+/, ':token').replace(/\d+/g, ':id');
}
