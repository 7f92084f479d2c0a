import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { Cache } from '../base/cache.js';
import { redisKey } from './connection.js';

const UNFINISHED_S = 24 * 3600;
const ENDED_S = 15 * 60;
const WATCH_MS = 500;

export class StoppedError extends Error {
  override name = 'StoppedError';
}

class SupersededError extends Error {
  override name = 'SupersededError';
}

/** One attempt's hold on a job. */
export interface Claim {
  /** Aborted by a member's Stop, by a later attempt taking over, and by shutdown. */
  signal: AbortSignal;
  /** Looks now, and throws if another attempt has taken over or ended the job. */
  confirm(): Promise<void>;
  release(): void;
}

/** What a job's attempts, and the bot, know about it: one Redis hash, which expires. */
export class JobState {
  readonly #key: string;

  /** Finished model steps. They last as long as the job. */
  readonly journal: Cache = {
    get: (key) => this.read(`journal:${key}`),
    set: (key, value) => this.write(`journal:${key}`, value),
  };

  constructor(
    private readonly redis: Redis,
    jobId: string,
  ) {
    this.#key = redisKey('job', jobId);
  }

  async read<Value>(name: string): Promise<Value | undefined> {
    const json = await this.redis.hget(this.#key, name);
    return json === null ? undefined : JSON.parse(json);
  }

  async write(name: string, value: unknown): Promise<void> {
    await this.redis.multi().hset(this.#key, name, JSON.stringify(value)).expire(this.#key, UNFINISHED_S).exec();
  }

  /** The first value given under a name stands, and is what every caller gets. */
  async settle<Value>(name: string, value: Value): Promise<Value> {
    await this.redis.multi().hsetnx(this.#key, name, JSON.stringify(value)).expire(this.#key, UNFINISHED_S).exec();
    return (await this.read<Value>(name)) ?? value;
  }

  requestStop(): Promise<void> {
    return this.write('stop', true);
  }

  async hasEnded(): Promise<boolean> {
    return (await this.read('ended')) === true;
  }

  /** Forgets all but the fact, which keeps a repeat of the job from doing anything. */
  async end(): Promise<void> {
    await this.redis.multi().del(this.#key).hset(this.#key, 'ended', 'true').expire(this.#key, ENDED_S).exec();
  }

  /** Polls, since a published message would be missed while Redis or the worker restarts. */
  async claim(shutdown: AbortSignal): Promise<Claim> {
    const me = randomUUID();
    const interruption = new AbortController();
    const confirm = async (): Promise<void> => {
      const [owner, stop, ended] = await this.redis.hmget(this.#key, 'owner', 'stop', 'ended');
      // An attempt that lost its lock may end the job just before this one claims it.
      if (owner !== JSON.stringify(me) || ended) {
        const error = new SupersededError('Another attempt has taken this job over.');
        interruption.abort(error);
        throw error;
      }
      if (stop) interruption.abort(new StoppedError('Stopped on request.'));
    };
    await this.write('owner', me);
    await confirm();

    const onShutdown = (): void => interruption.abort(shutdown.reason);
    if (shutdown.aborted) onShutdown();
    shutdown.addEventListener('abort', onShutdown);
    const timer = setInterval(() => this.redis.status === 'ready' && confirm().catch(() => {}), WATCH_MS);
    return { signal: interruption.signal, confirm, release: () => clearInterval(timer) };
  }
}
