/** Expiring text by key: in Redis for the bot, on disk for the terminal. */
export interface Cache {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): Promise<void>;
}
