/** BullMQ's highest priority number. Rounds start again from 1 whenever the line empties. */
const LAST_ROUND = 2 ** 21 - 1;

export interface Ticket {
  /** Lower rounds run first, and a server has one job in each. */
  round: number;
  /** From 1, for the next to run. */
  place: number;
}

/** The waiting jobs, with servers taking turns: a newcomer joins the current round, however long another's backlog is. */
export class WaitingLine {
  readonly #jobs = new Map<string, { server: string; round: number }>();

  constructor(private readonly capacity: number) {}

  /** A line that busy servers have filled still has one place for each other server, up to twice its capacity. */
  hasRoomFor(server: string): boolean {
    if (this.#jobs.size < this.capacity) return true;
    return this.#jobs.size < 2 * this.capacity && this.#roundsOf(server).length === 0;
  }

  join(jobId: string, server: string, round = this.#nextRound(server)): Ticket {
    const ahead = this.#roundsOf().filter((other) => other <= round).length;
    this.#jobs.set(jobId, { server, round });
    return { round, place: ahead + 1 };
  }

  leave(jobId: string): void {
    this.#jobs.delete(jobId);
  }

  #nextRound(server: string): number {
    if (this.#jobs.size === 0) return 1;
    const current = this.#roundsOf().reduce((a, b) => Math.min(a, b));
    const next = this.#roundsOf(server).reduce((latest, round) => Math.max(latest, round + 1), current);
    return Math.min(next, LAST_ROUND);
  }

  #roundsOf(server?: string): number[] {
    return [...this.#jobs.values()].filter((job) => !server || job.server === server).map((job) => job.round);
  }
}
