import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { UserError } from '../base/errors.js';
import { untilAborted } from '../base/until-aborted.js';
import type { Exchange } from '../lore/exchange.js';
import type { Answer, Step } from '../research/answer.js';
import { KEY_PREFIX } from './connection.js';
import { JOB_VERSION } from './job-data.js';
import { JobState } from './job-state.js';
import type { RequestQueue } from './queues.js';
import { withdraw } from './withdraw.js';

/** Apart from Discord's queue, so that no crowd of visitors takes a member's place or a worker's slot. */
export const WEB_QUEUE = 'web-questions';
/** Polled, since a published message would be missed while Redis restarts. */
const FOLLOW_MS = 200;

export interface WebQuestion {
  question: string;
  history: Exchange[];
  isFree: boolean;
}

/** What the worker has to tell so far. It writes this to the job's state as `news`. */
export interface WebNews {
  steps: Step[];
  answer?: Answer;
  /** For the log, never for the visitor. */
  failure?: string;
}

/** Hands visitors' questions to the workers and waits for their answers. */
export class WebQuestions {
  readonly #queue: RequestQueue<WebQuestion>;

  constructor(private readonly redis: Redis) {
    this.#queue = new Queue(WEB_QUEUE, {
      connection: redis,
      prefix: KEY_PREFIX,
      streams: { events: { maxLen: 100 } },
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    // These are the connection's errors, which it logs itself.
    this.#queue.on('error', () => {});
  }

  /** Aborting the signal stops the job, whether it waits or runs. */
  async ask(request: WebQuestion, onStep: (step: Step) => void, signal: AbortSignal): Promise<Answer> {
    if (this.redis.status !== 'ready') throw new UserError('Redis is out of reach.');
    signal.throwIfAborted();
    const jobId = `w-${randomUUID()}`;
    const state = new JobState(this.redis, jobId);
    const added = this.#queue.add('request', { version: JOB_VERSION, request }, { jobId });
    try {
      await untilAborted(added, signal);
      const { answer, failure } = await untilAborted(this.#follow(state, onStep, signal), signal);
      state.end().catch(() => {});
      if (!answer) throw new Error(failure);
      return answer;
    } catch (error) {
      if (signal.aborted) added.then(() => this.#abandon(jobId, state)).catch(() => {});
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#queue.close();
  }

  async #follow(state: JobState, onStep: (step: Step) => void, signal: AbortSignal): Promise<WebNews> {
    for (let told = 0; ; await sleep(FOLLOW_MS, undefined, { signal })) {
      const news = (await state.read<WebNews>('news')) ?? { steps: [] };
      for (const step of news.steps.slice(told)) onStep(step);
      told = Math.max(told, news.steps.length);
      if (news.answer || news.failure !== undefined) return news;
    }
  }

  async #abandon(jobId: string, state: JobState): Promise<void> {
    const { was } = await withdraw(this.redis, this.#queue, jobId);
    if (was === 'waiting') await state.end();
  }
}
