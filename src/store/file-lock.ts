import { setTimeout } from 'node:timers/promises';
import { openDatabase } from './sqlite.js';

const RETRY_MS = 15;
const PATIENCE_MS = 30_000;

/** Node has no file locks, so this borrows SQLite's, which the system frees when their process dies. */
export function tryLock(path: string): (() => void) | undefined {
  const database = openDatabase(path);
  try {
    database.exec('PRAGMA journal_mode = OFF; BEGIN IMMEDIATE');
  } catch (error) {
    database.close();
    if ((error as NodeJS.ErrnoException).code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
  return () => database.close();
}

export async function withLock<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  for (let waited = 0; waited < PATIENCE_MS; waited += RETRY_MS) {
    const release = tryLock(path);
    if (release) return work().finally(release);
    await setTimeout(RETRY_MS);
  }
  throw new Error('another process holds its lock');
}
