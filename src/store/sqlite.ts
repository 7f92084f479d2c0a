import { pathToFileURL } from 'node:url';
import type Database from 'libsql';
import { loadNative } from '../base/native.js';

export type { Database };

/** Loaded only here, so that a system without a build of it can still use Qdrant, and run `doctor`. */
export function loadSqlite(): typeof Database {
  return loadNative('libsql', 'Or set QDRANT_URL, which does without it.');
}

export function hasSqlite(): boolean {
  try {
    return Boolean(loadSqlite());
  } catch {
    return false;
  }
}

export function openDatabase(path: string): Database.Database {
  return new (loadSqlite())(path);
}

/** For a file that never changes, which needs no locks. */
export function publishedAddress(path: string): string {
  return `${pathToFileURL(path)}?mode=ro&immutable=1`;
}

export function openPublished(path: string): Database.Database {
  return openDatabase(publishedAddress(path));
}
