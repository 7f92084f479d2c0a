import { hash } from 'node:crypto';
import type { EmbeddingDocument } from '../base/embedder.js';
import { toUnitLength } from '../base/vectors.js';
import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { IndexRecord } from './store.js';

const OPENING_PASSAGES = 4;

/** What is embedded for a passage. The name goes with it, since most passages say only "he" or "she". */
export function passageDocument({ text }: Pick<Passage, 'text'>, { name }: Pick<Entry, 'name'>): EmbeddingDocument {
  return { title: name, text };
}

/** One for each passage; the summary, for an entry that has none. */
export function entryDocuments(entry: Entry, passages: Passage[]): EmbeddingDocument[] {
  return (passages.length > 0 ? passages : [{ text: entry.summary }]).map((text) => passageDocument(text, entry));
}

export function documentKey({ title, text }: EmbeddingDocument): string {
  return hash('sha1', `${title}\n${text}`, 'base64url');
}

/** An entry and its passages as they are stored. `vectors` are those of its `entryDocuments`. */
export function entryRecords(entry: Entry, passages: Passage[], vectors: (Float32Array | undefined)[]): IndexRecord[] {
  return [
    { kind: 'entry', entry, vector: entryVector(vectors.filter((vector) => vector !== undefined)) },
    ...passages.map((passage, index): IndexRecord => ({ kind: 'passage', passage, vector: vectors[index] })),
  ];
}

/**
 * A blend of the opening passages, the first counting most. They say who the entry is; the mean of a whole long
 * article would drift towards that of every other long article.
 */
function entryVector(passageVectors: Float32Array[]): Float32Array | undefined {
  const opening = passageVectors.slice(0, OPENING_PASSAGES);
  const [first] = opening;
  if (!first || opening.length === 1) return first;
  return toUnitLength(
    first.map((_, index) => opening.reduce((sum, vector, rank) => sum + (vector[index] ?? 0) / (rank + 1), 0)),
  );
}
