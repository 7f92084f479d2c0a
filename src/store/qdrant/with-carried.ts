import { groupBy } from '../../base/group-by.js';
import { lostCarriedEntry } from '../errors.js';
import type { CarriedEntry, IndexRecord, NewRecords, RecordKind, RecordOf } from '../store.js';
import type { Site } from './collections.js';
import { scroll } from './scroll.js';

const ENTRIES_AT_ONCE = 100;

/** Qdrant cannot copy points between collections, so those of carried entries pass through here, a few at a time. */
export async function* withCarried(site: Site, older: string, records: NewRecords): AsyncIterable<IndexRecord> {
  async function fetch<Kind extends RecordKind>(kind: Kind, ids: string[]): Promise<RecordOf<Kind>[]> {
    const found: RecordOf<Kind>[] = [];
    for await (const record of scroll(site, older, kind, { filter: { ids }, withVectors: true })) found.push(record);
    return found;
  }

  async function* inFull(carried: CarriedEntry[]): AsyncIterable<IndexRecord> {
    if (carried.length === 0) return;
    const ids = carried.map(({ entry }) => entry.id);
    const entries = new Map((await fetch('entry', ids)).map((record) => [record.entry.id, record]));
    const passages = groupBy(await fetch('passage', ids), ({ passage }) => passage.entryId);
    for (const { entry } of carried) {
      yield { ...(entries.get(entry.id) ?? lostCarriedEntry(entry.id)), entry };
      yield* passages.get(entry.id) ?? [];
    }
  }

  const waiting: CarriedEntry[] = [];
  for await (const record of records) {
    if (record.kind === 'carried' && waiting.push(record) < ENTRIES_AT_ONCE) continue;
    yield* inFull(waiting.splice(0));
    if (record.kind !== 'carried') yield record;
  }
  yield* inFull(waiting);
}
