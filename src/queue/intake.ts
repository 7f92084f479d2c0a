import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { untilAborted } from '../agent/until-aborted.js';
import type { Address } from '../discord/address.js';
import { HourlyLimit } from './hourly-limit.js';
import { JOB_VERSION, jobIdOf } from './job-data.js';
import type { RequestQueue } from './queues.js';
import { type Ticket, WaitingLine } from './waiting-line.js';

const FOLLOW_MS = 250;

export interface IntakeLimits {
  memberPerHour?: number;
  serverPerHour?: number;
  queueSize: number;
}

export type Refusal = { refused: 'full' } | { refused: 'member' | 'server'; until: number };

/**
 * The way into a queue. Whether a reply is private is fixed by the acknowledgement, which comes before any other I/O,
 * so limits and places are decided in the bot's memory, and the line follows Redis in the background.
 */
export class Intake<Request> {
  readonly #line: WaitingLine;
  readonly #members: HourlyLimit;
  readonly #servers: HourlyLimit;
  /** The part of the line that has reached Redis. */
  readonly #queued = new Set<string>();
  readonly #closing = new AbortController();

  constructor(
    private readonly queue: RequestQueue<Request>,
    limits: IntakeLimits,
  ) {
    setMaxListeners(0, this.#closing.signal);
    this.#line = new WaitingLine(limits.queueSize);
    this.#members = new HourlyLimit(limits.memberPerHour);
    this.#servers = new HourlyLimit(limits.serverPerHour);
  }

  /** Takes up the jobs that waited through a restart. */
  async open(): Promise<void> {
    for (const { id, data, priority } of await this.queue.getPrioritized()) {
      if (!id || !data.address) continue;
      this.#line.join(id, serverOf(data.address), priority);
      this.#queued.add(id);
    }
    void this.#followQueue();
  }

  /** A ticket must be passed to `enqueue` or given up with `release`. */
  admit(address: Address): Ticket | Refusal {
    const [server, now] = [serverOf(address), Date.now()];
    const memberWait = this.#members.blockedUntil(address.userId, now);
    if (memberWait) return { refused: 'member', until: memberWait };
    const serverWait = this.#servers.blockedUntil(server, now);
    if (serverWait) return { refused: 'server', until: serverWait };
    if (!this.#line.hasRoomFor(server)) return { refused: 'full' };
    this.#members.use(address.userId, now);
    this.#servers.use(server, now);
    return this.#line.join(jobIdOf(address), server);
  }

  async enqueue(address: Address, request: Request, { round }: Ticket): Promise<void> {
    const jobId = jobIdOf(address);
    const added = this.queue.add('request', { version: JOB_VERSION, address, request }, { jobId, priority: round });
    await untilAborted(added, this.#closing.signal);
    this.#queued.add(jobId);
  }

  release(address: Address): void {
    this.#line.leave(jobIdOf(address));
  }

  /** An `enqueue` that still waits for Redis rejects. */
  close(): void {
    this.#closing.abort(new Error('The bot is shutting down.'));
  }

  async #followQueue(): Promise<void> {
    while (!this.#closing.signal.aborted) {
      if (this.#queued.size > 0) await this.#dropStarted().catch(() => {});
      await sleep(FOLLOW_MS, undefined, { ref: false });
    }
  }

  async #dropStarted(): Promise<void> {
    const known = [...this.#queued];
    const waiting = new Set(await this.queue.getRanges(['prioritized'], 0, -1));
    for (const jobId of known.filter((id) => !waiting.has(id))) {
      this.#queued.delete(jobId);
      this.#line.leave(jobId);
    }
  }
}

function serverOf({ serverId, userId }: Address): string {
  return serverId ?? userId;
}
