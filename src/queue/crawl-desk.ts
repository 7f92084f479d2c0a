import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { CrawlProgress, UndoReport } from '../crawl/crawler.js';
import { type AutomaticCrawls, dueCrawl, isRead, LONG_PAUSE_MS, WEEK_MS } from '../crawl/due-crawl.js';
import type { IndexInfo } from '../store/store.js';
import type { Address } from './address.js';
import { redisKey } from './connection.js';
import { type CrawlRequest, JOB_VERSION, jobIdOf } from './job-data.js';
import { JobState } from './job-state.js';
import type { RequestQueue } from './queues.js';

const ONE_AT_A_TIME = 'crawl';
const COOLDOWN = redisKey('crawl', 'cooldown');
const AUTOMATIC_PAUSE = redisKey('crawl', 'automatic-pause');
const VECTORS_PAUSE = redisKey('crawl', 'vectors-pause');
const LAST_WHOLE = redisKey('crawl', 'last-whole');
const CHANGES = redisKey('crawl', 'changes');
const LATEST = redisKey('crawl', 'latest');

export interface CrawlPolicy extends AutomaticCrawls {
  cooldownMs: number;
}

interface CrawlEnd {
  coolsDown: boolean;
  wasWhole: boolean;
  wasCancelled: boolean;
  /** What it published, as text. */
  changes?: string;
}

export interface CrawlStatus {
  running?: { jobId: string; progress?: CrawlProgress };
  /** How the latest crawl ended, in a sentence. */
  latest?: { at: number; summary: string };
  /** What the last crawl to publish anything changed, as text. Nobody sees the report of a weekly refresh. */
  changes?: string;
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

  /** Starts the first crawl, the weekly refresh or the missing vectors if due. Any number of workers may ask at once. */
  async startIfDue(index: IndexInfo | undefined): Promise<boolean> {
    const due = dueCrawl(index, this.policy, await this.#lastWholeAt(index));
    if (!due) return false;
    // Vectors have a pause of their own, so that a refresh which could not embed does not put them off for hours.
    const pause = due.request.vectorsOnly ? VECTORS_PAUSE : AUTOMATIC_PAUSE;
    if ((await this.redis.exists(pause)) || !(await this.#add(`automatic-${randomUUID()}`, due.request))) return false;
    await this.redis.set(pause, 1, 'PX', due.pauseMs);
    return true;
  }

  async noteEnd(summary: string, { coolsDown, wasWhole, wasCancelled, changes }: CrawlEnd): Promise<void> {
    const { cooldownMs } = this.policy;
    if (coolsDown && cooldownMs > 0) await this.redis.set(COOLDOWN, 1, 'PX', cooldownMs);
    if (wasCancelled)
      for (const pause of [AUTOMATIC_PAUSE, VECTORS_PAUSE]) await this.redis.set(pause, 1, 'PX', LONG_PAUSE_MS);
    if (changes !== undefined) await this.redis.set(CHANGES, changes);
    if (wasWhole) await this.redis.set(LAST_WHOLE, Date.now());
    await this.redis.set(LATEST, JSON.stringify({ at: Date.now(), summary }));
  }

  /** Gives the time of the next weekly refresh, if there is to be one. The undone crawl still counts as the last. */
  async noteUndo({ nextRefreshAt }: UndoReport): Promise<number | undefined> {
    await this.redis.set(LATEST, JSON.stringify({ at: Date.now(), summary: '↩️ It was undone.' }));
    await this.redis.del(CHANGES);
    if (!this.policy.weekly) return undefined;
    const lastWholeAt = await this.redis.get(LAST_WHOLE);
    return Math.max(Date.now(), lastWholeAt ? Number(lastWholeAt) + WEEK_MS : Date.parse(nextRefreshAt));
  }

  async status(): Promise<CrawlStatus> {
    const [jobId, latest, changes] = await Promise.all([
      this.queue.getDeduplicationJobId(ONE_AT_A_TIME),
      this.redis.get(LATEST),
      this.redis.get(CHANGES),
    ]);
    return {
      running: jobId ? { jobId, progress: await new JobState(this.redis, jobId).read('progress') } : undefined,
      latest: latest ? JSON.parse(latest) : undefined,
      changes: changes || undefined,
    };
  }

  /** A crawl of one portal also counts as a check of the index, and must not put the refresh of the rest off. */
  async #lastWholeAt(index: IndexInfo | undefined): Promise<number | undefined> {
    if (!isRead(index)) return undefined;
    await this.redis.set(LAST_WHOLE, Date.parse(index.checkedAt), 'NX');
    return Number(await this.redis.get(LAST_WHOLE));
  }

  async #add(jobId: string, request: CrawlRequest, address?: Address): Promise<boolean> {
    await this.queue.setGlobalConcurrency(1);
    const data = { version: JOB_VERSION, address, request };
    const job = await this.queue.add('crawl', data, { jobId, deduplication: { id: ONE_AT_A_TIME } });
    return job.id === jobId;
  }
}
