import type { Redis } from 'ioredis';
import { requireKnownFormat, SERVER_FORMAT, serverKey } from './server-keys.js';

/** One kind of a server's records, by id, in a hash that never expires. */
export class ServerRecords<Kept extends object> {
  readonly #key: string;

  constructor(
    private readonly redis: Redis,
    serverId: string,
    kind: string,
  ) {
    this.#key = serverKey(serverId, kind);
  }

  async all(): Promise<Kept[]> {
    return (await this.redis.hvals(this.#key)).map(unpacked<Kept>);
  }

  async find(id: string): Promise<Kept | undefined> {
    const json = await this.redis.hget(this.#key, id);
    return json ? unpacked(json) : undefined;
  }

  async put(id: string, record: Kept): Promise<void> {
    await this.redis.hset(this.#key, id, packed(record));
  }

  /** False where there is one already, which stays. */
  async add(id: string, record: Kept): Promise<boolean> {
    return (await this.redis.hsetnx(this.#key, id, packed(record))) === 1;
  }

  async delete(id: string): Promise<void> {
    await this.redis.hdel(this.#key, id);
  }
}

function packed(record: object): string {
  return JSON.stringify({ version: SERVER_FORMAT, ...record });
}

function unpacked<Kept>(json: string): Kept {
  const { version, ...record } = JSON.parse(json);
  requireKnownFormat(version);
  return record;
}
