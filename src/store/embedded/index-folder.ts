import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../base/errors.js';
import { refuseNewerFormat } from '../errors.js';
import { tryLock, withLock } from '../file-lock.js';
import { indexInfoSchema, versionedSchema } from '../schemas.js';
import type { IndexInfo } from '../store.js';

// Each publication is a file that never changes, `<version>.db`, and `current.json` names the one that serves.
// Readers take no lock. A publisher holds `<version>.lock` while it writes, which tells its draft from litter.

const POINTER = 'current.json';
const VERSIONED_FILE = /^([0-9a-f-]{36})\.(?:db|lock)$/;

export function databasePath(folder: string, version: string): string {
  return join(folder, `${version}.db`);
}

/** Every read of the store looks at the pointer, and checking it costs more than reading it. */
let lastChecked: { text: string; info: IndexInfo } | undefined;

export function readPointer(folder: string): IndexInfo | undefined {
  let text: string;
  try {
    text = readFileSync(join(folder, POINTER), 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  if (text === lastChecked?.text) return lastChecked.info;
  try {
    const pointer: unknown = JSON.parse(text);
    refuseNewerFormat(versionedSchema.parse(pointer).formatVersion, `The index in ${folder}`);
    lastChecked = { text, info: indexInfoSchema.parse(pointer) };
    return lastChecked.info;
  } catch (error) {
    throw error instanceof UserError ? error : new DamagedPointerError(`${POINTER} is damaged`);
  }
}

/** Replaces the pointer by what `change` makes of it, with no other process in between. */
export function updatePointer<Info extends IndexInfo | undefined>(
  folder: string,
  change: (current: IndexInfo | undefined) => Info,
): Promise<Info> {
  return withFolderLock(folder, async () => {
    const next = change(readSoundPointer(folder));
    if (!next) return next;
    const draft = join(folder, `${POINTER}.new`);
    await writeFile(draft, `${JSON.stringify(next, null, 2)}\n`, { flush: true });
    await rename(draft, join(folder, POINTER));
    return next;
  });
}

/** Lends `work` a new version. Before and after, it removes every version that is neither served nor being written. */
export async function withNewVersion<Result>(
  folder: string,
  work: (version: string) => Promise<Result>,
): Promise<Result> {
  const version = randomUUID();
  const release = await withFolderLock(folder, async () => {
    await sweep(folder);
    return tryLock(join(folder, `${version}.lock`));
  });
  try {
    return await work(version);
  } finally {
    release?.();
    // What cannot be removed now goes with the next publication.
    await withFolderLock(folder, () => sweep(folder)).catch(() => undefined);
  }
}

async function withFolderLock<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  await mkdir(folder, { recursive: true });
  return withLock(join(folder, 'folder.lock'), work);
}

async function sweep(folder: string): Promise<void> {
  const served = readSoundPointer(folder)?.version;
  const versions = new Set((await readdir(folder)).flatMap((name) => VERSIONED_FILE.exec(name)?.[1] ?? []));
  for (const version of versions) {
    const lock = join(folder, `${version}.lock`);
    const release = tryLock(lock);
    if (!release) continue;
    release();
    const litter = version === served ? [lock] : [lock, databasePath(folder, version)];
    // Windows refuses to remove a file that a reader still has open.
    await Promise.allSettled(litter.map((path) => rm(path, { force: true })));
  }
}

class DamagedPointerError extends Error {}

/** A damaged pointer must not stop the import that mends it. */
function readSoundPointer(folder: string): IndexInfo | undefined {
  try {
    return readPointer(folder);
  } catch (error) {
    if (error instanceof DamagedPointerError) return undefined;
    throw error;
  }
}
