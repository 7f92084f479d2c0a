import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../base/errors.js';
import { tryLock, withLock } from '../file-lock.js';
import type { IndexInfo } from '../store.js';
import { describeFile } from './describe-file.js';
import { type Pointer, readPointer, writePointer } from './pointer.js';

// Each publication is a file that never changes, `<version>.db`, and `current.json` names the one that serves.
// Readers take no lock. A publisher holds `<version>.lock` while it writes, which tells its draft from litter.

const VERSIONED_FILE = /^([0-9a-f-]{36})\.(?:db|lock)$/;

export function databasePath(folder: string, version: string): string {
  return join(folder, `${version}.db`);
}

/** A pointer that is lost or damaged is made again from the files. Undefined until something is published. */
export async function currentPointer(folder: string): Promise<Pointer | undefined> {
  const pointer = readPointer(folder);
  if (pointer || finishedVersions(folder).length === 0) return pointer;
  return withFolderLock(folder, async () => {
    const found = await findPointer(folder);
    if (!found && finishedVersions(folder).length > 0) throw new Error('current.json is lost, and no file is whole');
    return found;
  });
}

/** Replaces the pointer by what `change` makes of it, with no other process in between. Undefined changes nothing. */
export function updatePointer<Next extends Pointer | undefined>(
  folder: string,
  change: (current: Pointer | undefined) => Next,
): Promise<Next> {
  return withFolderLock(folder, async () => {
    const next = change(await findPointer(folder));
    if (next) await writePointer(folder, next);
    return next;
  });
}

/** Lends `work` a new version, and tidies before and after. */
export async function withNewVersion<Result>(
  folder: string,
  work: (version: string) => Promise<Result>,
): Promise<Result> {
  const version = randomUUID();
  const release = await withFolderLock(folder, async () => {
    await sweep(folder);
    return tryLock(lockPath(folder, version));
  });
  try {
    return await work(version);
  } finally {
    release?.();
    await tidy(folder);
  }
}

/** Removes every version that is neither in the pointer nor being written. What it cannot, the next call does. */
export function tidy(folder: string): Promise<void> {
  return withFolderLock(folder, () => sweep(folder)).catch(() => undefined);
}

async function withFolderLock<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  await mkdir(folder, { recursive: true });
  return withLock(join(folder, 'folder.lock'), work);
}

async function sweep(folder: string): Promise<void> {
  const pointer = await findPointer(folder);
  // With no pointer, a file that cannot be read today may be the only copy.
  const kept = pointer ? [pointer.info.version, pointer.previous?.info.version] : finishedVersions(folder);
  for (const version of versionsIn(folder)) {
    const lock = lockPath(folder, version);
    const release = tryLock(lock);
    if (!release) continue;
    release();
    // Windows refuses to remove a file that a reader still has open.
    const remove = (path: string): Promise<void> => rm(path, { force: true }).catch(() => undefined);
    if (!kept.includes(version)) await remove(databasePath(folder, version));
    await remove(lock);
  }
}

/** The newest crawl serves, or else the newest starter set. The caller holds the folder's lock. */
async function findPointer(folder: string): Promise<Pointer | undefined> {
  const pointer = readPointer(folder);
  if (pointer) return pointer;
  const isCrawl = ({ source }: IndexInfo): number => Number(source === 'wikipedia');
  const [info, earlier] = finishedVersions(folder)
    .flatMap((version) => describeWhole(folder, version))
    .sort((a, b) => isCrawl(b) - isCrawl(a) || b.publishedAt.localeCompare(a.publishedAt));
  if (!info) return undefined;
  const found = { info, previous: earlier && isCrawl(earlier) ? { info: earlier } : undefined };
  await writePointer(folder, found);
  return found;
}

function describeWhole(folder: string, version: string): IndexInfo[] {
  try {
    return [describeFile(databasePath(folder, version), version)];
  } catch (error) {
    if (error instanceof UserError) throw error;
    return [];
  }
}

function finishedVersions(folder: string): string[] {
  return versionsIn(folder).filter((version) => !existsSync(lockPath(folder, version)));
}

function versionsIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return [...new Set(names.flatMap((name) => VERSIONED_FILE.exec(name)?.[1] ?? []))];
}

function lockPath(folder: string, version: string): string {
  return join(folder, `${version}.lock`);
}
