import { pathToFileURL } from 'node:url';
import Database from 'libsql';

export type { Database };

export function openDatabase(path: string): Database.Database {
  return new Database(path);
}

/** For a file that never changes, which needs no locks. */
export function openPublished(path: string): Database.Database {
  return openDatabase(`${pathToFileURL(path)}?mode=ro&immutable=1`);
}
