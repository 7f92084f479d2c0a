import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JobType } from 'bullmq';
import type { Redis } from 'ioredis';
import { untilAborted } from '../base/until-aborted.js';
import type { Address } from './address.js';
import { watchDepartures } from './departures.js';
import { HourlyLimit } from './hourly-limit.js';
import { JOB_VERSION, type JobData, jobIdOf } from './job-data.js';
import { JobState } from './job-state.js';
import type { RequestQueue } from './queues.js';
import { type Ticket, WaitingLine } from './waiting-line.js';

const FOLLOW_MS = 250;
const MOST_LOSSES = 3;

export interface IntakeLimits {
  memberPerHour?: number;
  serverPerHour?: number;
  queueSize: number;
}

export type Refusal = { refused: 'full' } | { refused: 'member' | 'server'; until: number };

interface Accepted<Request> {
  data: JobData<Request>;
  round: number;
  timesLost: number;
}

/**
 * The way into a queue. Whether a reply is private is fixed by the acknowledgement, which comes before any other I/O,
 * so limits and places are decided in the bot's memory, and the line follows Redis in the background.
 */
export class Intake<Request> {
  readonly #line: WaitingLine;
  readonly #members: HourlyLimit;
  readonly #servers: HourlyLimit;
  readonly #membersByServer = new HourlyLimit();
  /** What has reached Redis and has not ended, by job id. */
  readonly #unfinished = new Map<string, Accepted<Request>>();
  readonly #closing = new AbortController();

  /** Every hourly limit is in questions, and `perQuestion` of this queue's requests count as one. */
  constructor(
    private readonly redis: Redis,
    private readonly queue: RequestQueue<Request>,
    limits: IntakeLimits,
    private readonly perQuestion = 1,
  ) {
    setMaxListeners(0, this.#closing.signal);
    this.#line = new WaitingLine(limits.queueSize);
    this.#members = new HourlyLimit(this.#scaled(limits.memberPerHour));
    this.#servers = new HourlyLimit(this.#scaled(limits.serverPerHour));
  }

  /** Takes up the jobs that waited through a restart. */
  async open(): Promise<void> {
    for (const { id, data, priority } of await this.queue.getPrioritized()) {
      if (!id || !data.address) continue;
      this.#line.join(id, serverOf(data.address), priority);
      this.#unfinished.set(id, { data, round: priority, timesLost: 0 });
    }
    // Answers from the cache come and go faster than the queue is read, and would seem to fill it.
    await watchDepartures(this.redis, this.queue, this.#closing.signal, (jobId) => this.#line.leave(jobId));
    void this.#followQueue();
  }

  /** A ticket must be passed to `enqueue` or given up with `release`. A server may set its members a limit of its own. */
  admit(address: Address, memberPerHourHere?: number): Ticket | Refusal {
    const [server, now] = [serverOf(address), Date.now()];
    const [memberHere, limitHere] = [`${server} ${address.userId}`, this.#scaled(memberPerHourHere)];
    const memberWait = Math.max(
      this.#members.blockedUntil(address.userId, now) ?? 0,
      this.#membersByServer.blockedUntil(memberHere, now, limitHere) ?? 0,
    );
    if (memberWait) return { refused: 'member', until: memberWait };
    const serverWait = this.#servers.blockedUntil(server, now);
    if (serverWait) return { refused: 'server', until: serverWait };
    if (!this.#line.hasRoomFor(server)) return { refused: 'full' };
    this.#members.use(address.userId, now);
    this.#membersByServer.use(memberHere, now, limitHere);
    this.#servers.use(server, now);
    return this.#line.join(jobIdOf(address), server);
  }

  async enqueue(address: Address, request: Request, { round }: Ticket): Promise<void> {
    const accepted = { data: { version: JOB_VERSION, address, request }, round, timesLost: 0 };
    await untilAborted(this.#add(jobIdOf(address), accepted), this.#closing.signal);
  }

  release(address: Address): void {
    this.#line.leave(jobIdOf(address));
  }

  /** As far as this process knows: it forgets running jobs when it restarts. */
  hasUnfinishedIn(channelId: string): boolean {
    return [...this.#unfinished.values()].some(({ data }) => data.address?.channelId === channelId);
  }

  /** An `enqueue` that still waits for Redis rejects. */
  close(): void {
    this.#closing.abort(new Error('The bot is shutting down.'));
  }

  #scaled(questionsPerHour?: number): number | undefined {
    return questionsPerHour && questionsPerHour * this.perQuestion;
  }

  async #add(jobId: string, accepted: Accepted<Request>): Promise<void> {
    await this.queue.add('request', accepted.data, { jobId, priority: accepted.round });
    this.#unfinished.set(jobId, accepted);
  }

  async #followQueue(): Promise<void> {
    while (!this.#closing.signal.aborted) {
      if (this.#unfinished.size > 0) await this.#catchUp().catch(() => {});
      await sleep(FOLLOW_MS, undefined, { ref: false });
    }
  }

  async #catchUp(): Promise<void> {
    const known = [...this.#unfinished];
    const idsOf = async (...states: JobType[]): Promise<Set<string>> =>
      new Set(await this.queue.getRanges(states, 0, -1));
    const [waiting, held] = await Promise.all([
      idsOf('prioritized'),
      idsOf('prioritized', 'waiting', 'active', 'delayed'),
    ]);
    for (const [jobId] of known) if (!waiting.has(jobId)) this.#line.leave(jobId);
    await Promise.all(known.filter(([jobId]) => !held.has(jobId)).map((job) => this.#forgetOrRestore(...job)));
  }

  /** A Redis that dies loses its latest writes, or all of them if it keeps no file. A job lost so is queued again. */
  async #forgetOrRestore(jobId: string, accepted: Accepted<Request>): Promise<void> {
    const isOver = accepted.timesLost >= MOST_LOSSES || (await new JobState(this.redis, jobId).hasEnded());
    if (isOver) this.#unfinished.delete(jobId);
    else await this.#add(jobId, { ...accepted, timesLost: accepted.timesLost + 1 });
  }
}

function serverOf({ serverId, userId }: Address): string {
  return serverId ?? userId;
}
