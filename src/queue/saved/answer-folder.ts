import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type AnswerKeeper, MOST_ANSWERS, packAnswer, readAnswer, type SavedAnswer } from './format.js';

const SAVES_BETWEEN_SWEEPS = 50;
const DRAFT = '.part';
/** Longer than any file takes to write. */
const WRITING_MS = 60_000;
const HEADER = /^expires (\S+)\n/;

/**
 * Visitors' answers where there is no Redis, one file each. A file's first line says when it expires, since a copy of
 * the folder loses the files' own times. Several processes may share the folder.
 */
export class AnswerFolder implements AnswerKeeper {
  /** By file name, so that a sweep reads only the files that are new to it. */
  #expiries = new Map<string, number>();
  #saves = 0;

  constructor(
    private readonly folder: string,
    private readonly retentionMs: number,
    private readonly mostAnswers = MOST_ANSWERS.web,
  ) {}

  async save(key: string, saved: SavedAnswer): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    // Before the write, so that a full disk gets back the room of what has expired.
    if (this.#saves++ % SAVES_BETWEEN_SWEEPS === 0) await this.#sweep();
    await this.#write(fileOf(key), Date.now() + this.retentionMs, await packAnswer(saved));
  }

  find(key: string): Promise<SavedAnswer | undefined> {
    return readAnswer(key, async (wanted) => {
      const file = await this.#read(fileOf(wanted));
      return file && file.expiry > Date.now() ? file.bytes : undefined;
    });
  }

  /** Under another name first, so that no reader sees half of it. */
  async #write(name: string, expiry: number, bytes: Buffer): Promise<void> {
    const draft = join(this.folder, randomUUID() + DRAFT);
    try {
      await writeFile(draft, [`expires ${new Date(expiry).toISOString()}\n`, bytes]);
      await rename(draft, join(this.folder, name));
    } finally {
      await rm(draft, { force: true });
    }
  }

  async #read(name: string): Promise<{ expiry: number; bytes: Buffer } | undefined> {
    const bytes = await readFile(join(this.folder, name)).catch(() => undefined);
    if (!bytes) return undefined;
    const [header, time = ''] = HEADER.exec(bytes.toString('latin1', 0, 64)) ?? [];
    if (header) return { expiry: Date.parse(time), bytes: bytes.subarray(header.length) };
    const expiry = await this.#expiryByFileTime(name);
    // The next copy must not renew it. Where it cannot be rewritten, it still opens.
    await this.#write(name, expiry, bytes).catch(() => {});
    return { expiry, bytes };
  }

  /** Version 0.1.0 set a file's time to its expiry. In a plain copy that is the time of copying, so it starts afresh. */
  async #expiryByFileTime(name: string): Promise<number> {
    const { mtimeMs, birthtimeMs, ctimeMs } = await stat(join(this.folder, name));
    const wasCopied = Math.abs(mtimeMs - (birthtimeMs || ctimeMs)) < WRITING_MS;
    return wasCopied ? mtimeMs + this.retentionMs : mtimeMs;
  }

  /** Removes what has expired, then the oldest of the rest until there is room for one more. */
  async #sweep(): Promise<void> {
    const expiries = new Map<string, number>();
    for (const name of await readdir(this.folder)) {
      const expiry = this.#expiries.get(name) ?? (await this.#expiryOf(name).catch(() => undefined));
      if (expiry !== undefined) expiries.set(name, expiry);
    }
    this.#expiries = expiries;
    for (const [place, [name, expiry]] of [...expiries].sort(([, a], [, b]) => b - a).entries()) {
      const isSurplus = place + 1 >= this.mostAnswers && !name.endsWith(DRAFT);
      if (isSurplus || expiry <= Date.now()) await rm(join(this.folder, name), { force: true });
    }
  }

  async #expiryOf(name: string): Promise<number | undefined> {
    if (name.endsWith(DRAFT)) return (await stat(join(this.folder, name))).mtimeMs + WRITING_MS;
    return (await this.#read(name))?.expiry;
  }
}

/** A key is its answer's only secret, and two may differ in case alone. */
function fileOf(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}
