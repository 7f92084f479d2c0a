import type { EmbeddingDocument } from '../../base/embedder.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import { entryDocuments, entryRecords } from '../../store/documents.js';
import type { CarriedEntry, IndexRecord, Publication } from '../../store/store.js';
import type { Graph } from '../relating/relate.js';
import type { Spool } from '../state/spool.js';
import type { Publisher } from './publisher.js';

/** An index to be published. Its passages wait on disk, or in the index that it replaces. */
export interface Edition extends Graph, Pick<Publication, 'otherWiki'> {
  /** The index that has some entries' passages and vectors already, and the ids of those entries. */
  carried?: { version: string; ids: Set<string> };
  /** None for a carried entry. */
  passagesOf(entry: Entry): Passage[];
  /** The crawl's memory. A stage has none: the journal has that. */
  extraRecords?(): Iterable<IndexRecord> | AsyncIterable<IndexRecord>;
}

export function spoolPassages(spool: Spool, entryId: string, passages: Passage[]): void {
  spool.set(`passages:${entryId}`, Buffer.from(JSON.stringify(passages)));
}

export function spooledPassages(spool: Spool): Edition['passagesOf'] {
  return ({ id }) => JSON.parse(spool.get(`passages:${id}`)?.toString() ?? '[]');
}

/** What needs a vector, entry by entry. */
export function* documentsOf({ entries, carried, passagesOf }: Edition): Iterable<EmbeddingDocument[]> {
  for (const entry of entries) if (!carried?.ids.has(entry.id)) yield entryDocuments(entry, passagesOf(entry));
}

/** Replaces the index, with whatever vectors are at hand. An index with none shows that by naming no model. */
export async function publishEdition(
  { store, vectors, signal }: Publisher,
  edition: Edition,
  publication: Pick<Publication, 'partial' | 'dates' | 'undoesTo'>,
): Promise<void> {
  const { entries, relations, carried, passagesOf, extraRecords, otherWiki } = edition;
  const hasVectors = await hasAnyVector(edition, vectors);

  async function* records(): AsyncIterable<IndexRecord | CarriedEntry> {
    for (const entry of entries) {
      signal.throwIfAborted();
      if (carried?.ids.has(entry.id)) {
        yield { kind: 'carried', entry };
        continue;
      }
      const passages = passagesOf(entry);
      yield* entryRecords(entry, passages, hasVectors ? await vectors.find(entryDocuments(entry, passages)) : []);
    }
    for (const relation of relations) yield { kind: 'relation', relation };
    yield* extraRecords?.() ?? [];
    signal.throwIfAborted();
  }

  const embeddingModel = hasVectors ? vectors.model : null;
  await store.publish(
    { ...publication, source: 'wikipedia', otherWiki, embeddingModel, carriesFrom: carried?.version, signal },
    records(),
  );
}

async function hasAnyVector(edition: Edition, vectors: Publisher['vectors']): Promise<boolean> {
  if (edition.carried?.ids.size) return true;
  for (const documents of documentsOf(edition)) if ((await vectors.find(documents)).some(Boolean)) return true;
  return false;
}
