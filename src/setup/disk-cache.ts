import { createHash, randomUUID } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { link, mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cache } from '../base/cache.js';

const BOUNDS = { entries: 1000, bytes: 50 * 1024 ** 2 };
const WRITES_BETWEEN_SWEEPS = 50;
const ABANDONED_AFTER_MS = 60_000;

/** One file an entry, whose modification time is its expiry. Several processes may share the folder. */
export function createDiskCache(folder: string, bounds = BOUNDS): Cache {
  const pathOf = (key: string): string => join(folder, createHash('sha256').update(key).digest('hex'));
  let writes = 0;

  async function get(key: string): Promise<string | undefined> {
    try {
      const path = pathOf(key);
      return (await stat(path)).mtimeMs > Date.now() ? await readFile(path, 'utf8') : undefined;
    } catch {
      return undefined;
    }
  }

  /** Writes the whole file under another name first, so that no reader sees half of it. */
  async function write(value: string, ttlMs: number, putInPlace: (draft: string) => Promise<void>): Promise<void> {
    const draft = join(folder, `${randomUUID()}.part`);
    await mkdir(folder, { recursive: true });
    try {
      await writeFile(draft, value);
      await utimes(draft, new Date(), new Date(Date.now() + ttlMs));
      await putInPlace(draft);
    } finally {
      await rm(draft, { force: true });
    }
    if (writes++ % WRITES_BETWEEN_SWEEPS === 0) await sweep(folder, bounds);
  }

  return {
    get,
    set: (key, value, ttlMs) => write(value, ttlMs, (draft) => rename(draft, pathOf(key))),
    async add(key, value, ttlMs): Promise<boolean> {
      const path = pathOf(key);
      const old = statSync(path, { throwIfNoEntry: false });
      if (old && old.mtimeMs > Date.now()) return false;
      // Synchronous, or this could remove the file that another question has just put in the expired one's place.
      if (old) rmSync(path, { force: true });
      try {
        // Unlike a rename, a link fails when the name is taken.
        await write(value, ttlMs, (draft) => link(draft, path));
        return true;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
        throw error;
      }
    },
  };
}

/** Removes what has expired, then the oldest of the rest until they fit. */
async function sweep(folder: string, bounds: typeof BOUNDS): Promise<void> {
  const found = await Promise.all(
    (await readdir(folder)).map((name) => {
      const path = join(folder, name);
      return stat(path).then(
        ({ size, mtimeMs, ctimeMs }) => {
          const expiry = name.endsWith('.part') ? ctimeMs + ABANDONED_AFTER_MS : mtimeMs;
          return [{ path, size, expiry, writtenAt: ctimeMs }];
        },
        () => [],
      );
    }),
  );
  let { entries, bytes } = bounds;
  for (const { path, size, expiry } of found.flat().sort((a, b) => b.writtenAt - a.writtenAt)) {
    if (expiry > Date.now() && entries > 0 && size <= bytes) {
      entries--;
      bytes -= size;
    } else await rm(path, { force: true });
  }
}
