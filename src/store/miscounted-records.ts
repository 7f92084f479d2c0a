import type { IndexInfo, Store } from './store.js';

/** Reads every record, and says which kind has fewer or more than were published. */
export async function miscountedRecords(
  index: Pick<Store, 'read'>,
  { counts }: IndexInfo,
): Promise<string | undefined> {
  const published = { entry: counts.entries, passage: counts.passages, relation: counts.relations };
  for (const kind of ['entry', 'passage', 'relation'] as const) {
    let held = 0;
    for await (const _ of index.read(kind)) held++;
    if (held !== published[kind]) return `it holds ${held} ${kind} records of the ${published[kind]} published`;
  }
  return undefined;
}
