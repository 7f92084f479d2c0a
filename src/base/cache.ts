/** Expiring text by key: in Redis for the bot, on disk for the terminal. */
export interface Cache {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): Promise<void>;
  /** Sets a key only if it is free, in one step, and says whether it was. Without it, identical questions run apart. */
  add?(key: string, value: string, ttlMs: number): Promise<boolean>;
}
