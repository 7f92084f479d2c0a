import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../../base/errors.js';
import { StoreUnavailableError } from '../errors.js';
import { givesWay, keptForUndo, openLedger, refuseStaleCarrying } from '../ledger.js';
import type { CarriedEntry, IndexInfo, IndexRecord, NewRecords, RecordKind, RecordOf, Store } from '../store.js';
import { type IndexFile, openIndexFile } from './index-file.js';
import { currentPointer, databasePath, tidy, updatePointer, withNewVersion } from './index-folder.js';
import { readPointer } from './pointer.js';
import { loadSnapshot, type Snapshot } from './snapshot.js';
import { verifyFile } from './verify-file.js';
import { writeIndex } from './write-index.js';

interface Served {
  version: string;
  file: IndexFile;
  snapshot: Promise<Snapshot>;
  /** Calls under way, and one for the store itself while this is the latest. */
  holders: number;
}

/** The store that needs no server. Any number of processes on one machine may share its folder. */
export function openEmbeddedStore(dataDir: string): Store {
  const folder = join(dataDir, 'index');
  let served: Served | undefined;

  function serve(next: Served | undefined): void {
    if (served) letGo(served);
    served = next;
  }

  async function fromLatest<Result>(empty: Result, ask: (from: Snapshot) => Result | Promise<Result>): Promise<Result> {
    if ((await currentPointer(folder))?.info.version !== served?.version) {
      const latest = openLatest(folder);
      serve(latest && { ...latest, snapshot: loadSnapshot(latest.file), holders: 1 });
    }
    const held = served;
    if (!held) return empty;
    held.holders++;
    try {
      return await ask(await held.snapshot);
    } catch (error) {
      // A failed load must not be remembered: the next call opens the file afresh.
      if (served === held && !(error instanceof UserError)) serve(undefined);
      throw error;
    } finally {
      letGo(held);
    }
  }

  function unreadable(error: unknown): never {
    if (error instanceof UserError) throw error;
    throw new StoreUnavailableError(
      `The index in ${folder} cannot be read (${messageOf(error)}). Check its permissions, or import a backup, or delete that folder and crawl again.`,
      { cause: error },
    );
  }

  function unwritable(error: unknown): never {
    if (error instanceof UserError) throw error;
    throw new StoreUnavailableError(
      `The index in ${folder} cannot be written (${messageOf(error)}). Check its permissions and free space, or set PROMPTHEON_DATA_DIR.`,
      { cause: error },
    );
  }

  return {
    info: () => currentPointer(folder).then((pointer) => pointer?.info, unreadable),
    entries: (filter = {}, limit) => fromLatest([], (index) => index.entries(filter).slice(0, limit)).catch(unreadable),
    vectors: (entryIds) => fromLatest(new Map(), (index) => index.vectors(entryIds)).catch(unreadable),
    relations: (entryIds) => fromLatest([], (index) => index.relations(entryIds)).catch(unreadable),
    passages: (entryId) => fromLatest([], (index) => index.passages(entryId)).catch(unreadable),
    passageRecords: (entryId) => fromLatest([], (index) => index.passageRecords(entryId)).catch(unreadable),
    search: (query) => fromLatest([], (index) => index.search(query)).catch(unreadable),
    async *read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>> {
      let file: IndexFile | undefined;
      try {
        await currentPointer(folder);
        file = openLatest(folder)?.file;
        if (file) yield* file.read(kind);
      } catch (error) {
        unreadable(error);
      } finally {
        file?.close();
      }
    },
    publish(publication, records): Promise<IndexInfo> {
      const callersErrors = new Set<unknown>();
      return withNewVersion(folder, async (version) => {
        const noted = notingErrors(records, callersErrors);
        const older = readPointer(folder);
        refuseStaleCarrying(publication, older?.info);
        const olderPath = publication.carriesFrom && databasePath(folder, publication.carriesFrom);
        // Damage would otherwise be copied into a file whose checksum is right.
        if (older && olderPath) await verifyFile(olderPath, older).catch(unreadable);
        const draft = { path: databasePath(folder, version), version, olderPath };
        const written = await writeIndex(draft, noted, openLedger(publication));
        const { info } = await updatePointer(folder, (current) => {
          if (current && givesWay(publication, current.info)) return current;
          const replaced = current && { info: current.info, checksum: current.checksum };
          return { ...written, previous: keptForUndo(publication, replaced, current?.previous) };
        });
        return info;
      }).catch((error) => (callersErrors.has(error) ? Promise.reject(error) : unwritable(error)));
    },
    async markChecked(): Promise<void> {
      const checkedAt = new Date().toISOString();
      await updatePointer(folder, (current) => current && { ...current, info: { ...current.info, checkedAt } }).catch(
        unwritable,
      );
    },
    async restorePrevious(): Promise<IndexInfo | undefined> {
      const restored = await updatePointer(folder, (current) => {
        if (!current?.previous || !existsSync(databasePath(folder, current.previous.info.version))) return undefined;
        return { ...current.previous, info: { ...current.previous.info, checkedAt: current.info.checkedAt } };
      }).catch(unwritable);
      await tidy(folder);
      return restored?.info;
    },
    verify: () =>
      currentPointer(folder)
        .then((pointer) => pointer && verifyFile(databasePath(folder, pointer.info.version), pointer))
        .catch(unreadable),
    close: async () => serve(undefined),
  };
}

function letGo(served: Served): void {
  if (--served.holders === 0) served.file.close();
}

function openLatest(folder: string): { version: string; file: IndexFile } | undefined {
  const version = readPointer(folder)?.info.version;
  if (version === undefined) return undefined;
  try {
    return { version, file: openIndexFile(databasePath(folder, version)) };
  } catch (error) {
    // Another process may have published, and removed this file, since the pointer was read.
    if (readPointer(folder)?.info.version === version) throw error;
    return openLatest(folder);
  }
}

/** What the records' own source throws, such as a cancellation, is no fault of the store and passes unchanged. */
async function* notingErrors(records: NewRecords, errors: Set<unknown>): AsyncIterable<IndexRecord | CarriedEntry> {
  try {
    yield* records;
  } catch (error) {
    errors.add(error);
    throw error;
  }
}
