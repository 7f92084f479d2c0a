import { hash } from 'node:crypto';
import type { EmbeddingDocument } from '../base/embedder.js';
import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { Store } from './store.js';

/** Vectors that need not be made again, by `documentKey`. */
export interface KnownVectors {
  model: string;
  vectors: Map<string, Float32Array>;
}

/** The vectors of the current index; none if another model made them. */
export async function readKnownVectors(store: Store, model: string): Promise<KnownVectors> {
  const vectors = new Map<string, Float32Array>();
  const before = await store.info();
  if (before?.embeddingModel !== model) return { model, vectors };

  const entries = new Map<string, Entry>();
  const withoutPassages = new Map<string, Float32Array>();
  for await (const { entry, vector } of store.read('entry')) {
    entries.set(entry.id, entry);
    if (vector) withoutPassages.set(entry.id, vector);
  }
  const remember = (entryId: string, text: string | undefined, vector: Float32Array): void => {
    const entry = entries.get(entryId);
    if (entry) vectors.set(documentKey(passageDocument({ text: text ?? entry.summary }, entry)), vector);
  };
  for await (const { passage, vector } of store.read('passage')) {
    withoutPassages.delete(passage.entryId);
    if (vector) remember(passage.entryId, passage.text, vector);
  }
  for (const [entryId, vector] of withoutPassages) remember(entryId, undefined, vector);

  // Another publication in between may have brought another model's vectors.
  return (await store.info())?.version === before.version ? { model, vectors } : readKnownVectors(store, model);
}

/** What is embedded for a passage. The name goes with it, since most passages say only "he" or "she". */
export function passageDocument({ text }: Pick<Passage, 'text'>, { name }: Pick<Entry, 'name'>): EmbeddingDocument {
  return { title: name, text };
}

export function documentKey({ title, text }: EmbeddingDocument): string {
  return hash('sha1', `${title}\n${text}`, 'base64url');
}
