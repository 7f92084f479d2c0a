import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import type { IndexRecord } from '../../store/store.js';
import { isRead, lacksVectors } from '../due-crawl.js';
import { type Conclusion, lackOfVectors } from './conclude.js';
import { spooledPassages, spoolPassages } from './edition.js';
import { publishAsEmbedded } from './publish-as-embedded.js';
import type { Publisher } from './publisher.js';

/** Embeds the passages that the index holds without a vector. It asks nothing of the wiki. */
export async function addVectors(publisher: Publisher): Promise<Conclusion> {
  const { store, scratch } = publisher;
  const info = await store.info();
  if (!isRead(info) || !lacksVectors(info)) return { outcome: 'unchanged', notes: [] };

  const entries: Entry[] = [];
  const relations: Relation[] = [];
  for await (const { entry } of store.read('entry')) {
    entries.push(entry);
    spoolPassages(scratch, entry.id, await store.passages(entry.id));
  }
  for await (const { relation } of store.read('relation')) relations.push(relation);
  async function* extraRecords(): AsyncIterable<IndexRecord> {
    for (const kind of ['page', 'article', 'claims'] as const) yield* store.read(kind);
  }

  const { isPublished, failure } = await publishAsEmbedded(
    publisher,
    { entries, relations, otherWiki: info.otherWiki, passagesOf: spooledPassages(scratch), extraRecords },
    { replaces: 'same', checkedAt: info.checkedAt },
  );
  return { outcome: isPublished ? 'published' : 'failed', notes: failure ? [lackOfVectors(failure)] : [] };
}
