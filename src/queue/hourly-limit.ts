const HOUR_MS = 3_600_000;

/** A sliding hour for each key. A key that has been quiet for an hour is forgotten. */
export class HourlyLimit {
  /** In the order of last use. */
  readonly #uses = new Map<string, number[]>();

  /** A key with a limit of its own passes that to each call. */
  constructor(private readonly perHour?: number) {}

  /** When the key may next be used; undefined if that is now. */
  blockedUntil(key: string, now: number, perHour = this.perHour): number | undefined {
    const decisive = perHour === undefined ? undefined : this.#uses.get(key)?.at(-perHour);
    return decisive !== undefined && decisive + HOUR_MS > now ? decisive + HOUR_MS : undefined;
  }

  use(key: string, now: number, perHour = this.perHour): void {
    if (perHour === undefined) return;
    const isRecent = (time: number): boolean => time + HOUR_MS > now;
    const recent = this.#uses.get(key)?.filter(isRecent) ?? [];
    this.#uses.delete(key);
    this.#uses.set(key, [...recent, now]);
    for (const [quietKey, times] of this.#uses) {
      if (times.some(isRecent)) break;
      this.#uses.delete(quietKey);
    }
  }
}
