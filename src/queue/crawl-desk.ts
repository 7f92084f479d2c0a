import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { CrawlProgress } from '../crawl/crawler.js';
import type { IndexInfo } from '../store/store.js';
import type { Address } from './address.js';
import { redisKey } from './connection.js';
import { type CrawlRequest, JOB_VERSION, jobIdOf } from './job-data.js';
import { JobState } from './job-state.js';
import type { RequestQueue } from './queues.js';

const WEEK_MS = 7 * 24 * 3_600_000;
/** How long the bot leaves Wikipedia alone after starting a crawl by itself, should that crawl fail or be cancelled. */
const AUTOMATIC_PAUSE_MS = 6 * 3_600_000;
const ONE_AT_A_TIME = 'crawl';
const COOLDOWN = redisKey('crawl', 'cooldown');
const AUTOMATIC_PAUSE = redisKey('crawl', 'automatic-pause');
const LAST_WHOLE = redisKey('crawl', 'last-whole');
const LATEST = redisKey('crawl', 'latest');

export interface CrawlPolicy {
  first: boolean;
  weekly: boolean;
  cooldownMs: number;
}

export interface CrawlStatus {
  running?: { jobId: string; progress?: CrawlProgress };
  /** How the latest crawl ended, in a sentence. */
  latest?: { at: number; summary: string };
}

/** Decides when a crawl may start. The index is shared, so all of this holds across servers and processes. */
export class CrawlDesk {
  constructor(
    private readonly redis: Redis,
    private readonly queue: RequestQueue<CrawlRequest>,
    private readonly policy: CrawlPolicy,
  ) {}

  async request(address: Address, request: CrawlRequest): Promise<'queued' | 'busy' | { coolsDownAt: number }> {
    const cooldownLeft = await this.redis.pttl(COOLDOWN);
    if (cooldownLeft > 0) return { coolsDownAt: Date.now() + cooldownLeft };
    return (await this.#add(jobIdOf(address), request, address)) ? 'queued' : 'busy';
  }

  /** Starts the first crawl or the weekly refresh if one is due. Any number of workers may ask at once. */
  async startIfDue(index: IndexInfo | undefined): Promise<boolean> {
    if (!(await this.#isDue(index)) || (await this.redis.exists(AUTOMATIC_PAUSE))) return false;
    if (!(await this.#add(`automatic-${randomUUID()}`, {}))) return false;
    await this.redis.set(AUTOMATIC_PAUSE, 1, 'PX', AUTOMATIC_PAUSE_MS);
    return true;
  }

  async noteEnd(summary: string, { coolsDown, wasWhole }: { coolsDown: boolean; wasWhole: boolean }): Promise<void> {
    const { cooldownMs } = this.policy;
    if (coolsDown && cooldownMs > 0) await this.redis.set(COOLDOWN, 1, 'PX', cooldownMs);
    if (wasWhole) await this.redis.set(LAST_WHOLE, Date.now());
    await this.redis.set(LATEST, JSON.stringify({ at: Date.now(), summary }));
  }

  async status(): Promise<CrawlStatus> {
    const [jobId, latest] = await Promise.all([
      this.queue.getDeduplicationJobId(ONE_AT_A_TIME),
      this.redis.get(LATEST),
    ]);
    return {
      running: jobId ? { jobId, progress: await new JobState(this.redis, jobId).read('progress') } : undefined,
      latest: latest ? JSON.parse(latest) : undefined,
    };
  }

  async #isDue(index: IndexInfo | undefined): Promise<boolean> {
    if (index?.source !== 'wikipedia') return this.policy.first;
    // A crawl of one portal also counts as a check of the index, and must not put the refresh of the rest off.
    await this.redis.set(LAST_WHOLE, Date.parse(index.checkedAt), 'NX');
    return this.policy.weekly && Date.now() - Number(await this.redis.get(LAST_WHOLE)) >= WEEK_MS;
  }

  async #add(jobId: string, request: CrawlRequest, address?: Address): Promise<boolean> {
    await this.queue.setGlobalConcurrency(1);
    const data = { version: JOB_VERSION, address, request };
    const job = await this.queue.add('crawl', data, { jobId, deduplication: { id: ONE_AT_A_TIME } });
    return job.id === jobId;
  }
}
