import { mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../base/errors.js';
import { tryLock } from '../../store/file-lock.js';
import { hasSqlite } from '../../store/sqlite.js';
import { tryProcessLock } from './process-lock.js';
import { openSpool, type Spool } from './spool.js';

const FOLDER = 'crawl';
const MAX_JOURNAL_BYTES = 4 * 1024 ** 3;

/** What an unfinished crawl has already paid for: page texts, vectors and a model's opinions. */
export interface Journal {
  entries: Spool;
  isResumed: boolean;
  /** Opens a file that lasts as long as this crawl. */
  openScratch(name: string): Promise<Spool>;
  close(options: { keep: boolean }): void;
}

/** Takes the data folder's crawl lock, and gives the function that frees it. */
export function lockCrawling(dataDir: string): () => void {
  mkdirSync(join(dataDir, FOLDER), { recursive: true });
  const path = join(dataDir, FOLDER, 'lock');
  const unlock = hasSqlite() ? tryLock(path) : tryProcessLock(`${path}.pid`);
  if (!unlock) throw new UserError('Another crawl is running on this data folder. Wait for it to end, or stop it.');
  return unlock;
}

/** Holds the crawl lock until it is closed. */
export async function openJournal(dataDir: string): Promise<Journal> {
  const unlock = lockCrawling(dataDir);
  const folder = join(dataDir, FOLDER);
  const path = join(folder, 'journal-1');
  const scratchFolder = join(folder, 'scratch');
  const clearScratch = (): void => rmSync(scratchFolder, { recursive: true, force: true });
  try {
    clearScratch();
    // Crawls that keep failing must not fill the disk.
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_JOURNAL_BYTES) rmSync(path);
    const entries = await openSpool(path);
    const scratches: Spool[] = [];
    async function openScratch(name: string): Promise<Spool> {
      mkdirSync(scratchFolder, { recursive: true });
      const spool = await openSpool(join(scratchFolder, name));
      scratches.push(spool);
      return spool;
    }
    const close: Journal['close'] = ({ keep }) => {
      try {
        for (const spool of [entries, ...scratches]) spool.close();
        if (!keep || entries.size === 0) rmSync(path, { force: true });
        clearScratch();
      } finally {
        unlock();
      }
    };
    return { entries, isResumed: entries.size > 0, openScratch, close };
  } catch (error) {
    unlock();
    throw error;
  }
}
