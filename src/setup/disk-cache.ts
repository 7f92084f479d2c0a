import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cache } from '../base/cache.js';

const BOUNDS = { entries: 1000, bytes: 50 * 1024 ** 2 };
const WRITES_BETWEEN_SWEEPS = 50;
const ABANDONED_AFTER_MS = 60_000;

/** One file an entry, whose modification time is its expiry. Several processes may share the folder. */
export function createDiskCache(folder: string, bounds = BOUNDS): Cache {
  const pathOf = (key: string): string => join(folder, createHash('sha256').update(key).digest('hex'));
  let writes = 0;
  return {
    async get(key): Promise<string | undefined> {
      try {
        const path = pathOf(key);
        return (await stat(path)).mtimeMs > Date.now() ? await readFile(path, 'utf8') : undefined;
      } catch {
        return undefined;
      }
    },
    async set(key, value, ttlMs): Promise<void> {
      const draft = join(folder, `${randomUUID()}.part`);
      await mkdir(folder, { recursive: true });
      try {
        await writeFile(draft, value);
        await utimes(draft, new Date(), new Date(Date.now() + ttlMs));
        await rename(draft, pathOf(key));
      } finally {
        await rm(draft, { force: true });
      }
      if (writes++ % WRITES_BETWEEN_SWEEPS === 0) await sweep(folder, bounds);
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
