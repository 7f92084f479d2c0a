import type { IndexRecord, RecordKind, RecordOf, Store } from '../../store/store.js';
import { isRead, lacksVectors } from '../due-crawl.js';
import { type Conclusion, lackOfVectors } from './conclude.js';
import { publishAsEmbedded } from './publish-as-embedded.js';
import type { Publisher } from './publisher.js';

/** Embeds the passages that the index holds without a vector. It asks nothing of the wiki. */
export async function addVectors(publisher: Publisher): Promise<Conclusion> {
  const { store } = publisher;
  const info = await store.info();
  if (!isRead(info) || !lacksVectors(info)) return { outcome: 'unchanged', notes: [] };
  const { isPublished, failure } = await publishAsEmbedded(publisher, {
    knowledge: {
      entries: await readAll(store, 'entry', ({ entry }) => entry),
      passages: await readAll(store, 'passage', ({ passage }) => passage),
      relations: await readAll(store, 'relation', ({ relation }) => relation),
    },
    async *extraRecords(): AsyncIterable<IndexRecord> {
      yield* store.read('page');
      yield* store.read('article');
    },
    replaces: 'same',
    checkedAt: info.checkedAt,
  });
  return { outcome: isPublished ? 'published' : 'failed', notes: failure ? [lackOfVectors(failure)] : [] };
}

async function readAll<Kind extends RecordKind, Value>(
  store: Store,
  kind: Kind,
  pick: (record: RecordOf<Kind>) => Value,
): Promise<Value[]> {
  const values: Value[] = [];
  for await (const record of store.read(kind)) values.push(pick(record));
  return values;
}
