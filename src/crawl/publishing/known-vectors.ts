import { createBreather } from '../../base/breather.js';
import type { EmbeddingDocument } from '../../base/embedder.js';
import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { documentKey } from '../../store/documents.js';
import type { Store } from '../../store/store.js';
import { vectorFromBytes, vectorToBytes } from '../../store/vector-bytes.js';
import type { Spool } from '../state/spool.js';

type Found = (Float32Array | undefined)[];

/** Vectors that need not be made again: the journal's and the index's. None is held in memory. */
export interface KnownVectors {
  model: string;
  /** For the documents of one entry. */
  find(documents: EmbeddingDocument[]): Promise<Found>;
  findInIndex(documents: EmbeddingDocument[]): Promise<Found>;
  /** By `documentKey`. */
  isInJournal(key: string): boolean;
  keep(key: string, vector: Float32Array): void;
}

export function openKnownVectors(store: Store, journal: Spool, model: string): KnownVectors {
  const journalKey = (key: string): string => `vector:${model}:${key}`;
  const breathe = createBreather();
  let named: { version: string; entries: Map<string, Entry[]> } | undefined;

  /** A document bears its entry's name, so only entries of that name can have its vector. */
  async function vectorsOfName(name: string): Promise<Map<string, Float32Array | undefined>> {
    const vectors = new Map<string, Float32Array | undefined>();
    const info = await store.info();
    if (info?.embeddingModel !== model) return vectors;
    const { version } = info;
    if (named?.version !== version) named = { version, entries: groupBy(await store.entries(), (one) => one.name) };
    for (const entry of named.entries.get(name) ?? []) {
      const records = await store.passageRecords(entry.id);
      for (const { passage, vector } of records) if (vector) vectors.set(passage.text, vector);
      if (records.length === 0) vectors.set(entry.summary, (await store.vectors([entry.id])).get(entry.id));
    }
    // Another publication in between may have brought another model's vectors.
    return vectors.size === 0 || (await store.info())?.version === version ? vectors : vectorsOfName(name);
  }

  async function findInIndex(documents: EmbeddingDocument[]): Promise<Found> {
    const [first] = documents;
    const vectors = first && (await vectorsOfName(first.title));
    return documents.map(({ text }) => vectors?.get(text));
  }

  return {
    model,
    findInIndex,
    async find(documents): Promise<Found> {
      await breathe();
      const kept = documents.map((document) => journal.get(journalKey(documentKey(document))));
      const indexed = kept.includes(undefined) ? await findInIndex(documents) : [];
      return kept.map((bytes, at) => (bytes ? vectorFromBytes(bytes) : indexed[at]));
    },
    // It is read, since a record that fails its checksum must be made again.
    isInJournal: (key) => journal.get(journalKey(key)) !== undefined,
    keep: (key, vector) => journal.set(journalKey(key), vectorToBytes(vector)),
  };
}
