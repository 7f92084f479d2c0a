import type { Entry, EntryFilter } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { PassageHit, PassageQuery } from '../../store/store.js';
import type { Library } from '../library/library.js';
import type { Query } from './query.js';
import { withVerbForms } from './stems.js';

export interface Candidate {
  passage: Passage;
  entry: Entry;
  /** From the ranks of both searches: 2 for leading both. */
  fused: number;
}

const HITS = 40;
/** The usual constant of 60 would make the tenth hit nearly as good as the first. */
const FUSION_CONSTANT = 10;
/** A page opens with what its subject is known for. */
const OPENING_WEIGHT = 1.5;

/** Reciprocal rank fusion of a keyword and a vector search, done here so that both stores rank alike. */
export async function gather(
  library: Library,
  { text, keywords }: Query,
  filter?: EntryFilter,
  signal?: AbortSignal,
): Promise<Candidate[]> {
  const searchBy = (by: PassageQuery['by']): Promise<PassageHit[]> => library.store.search({ by, filter, limit: HITS });
  const vector = await library.queryVector(text, signal);
  const rankings = await Promise.all([
    searchBy({ keywords: withVerbForms(keywords) }),
    vector ? searchBy({ vector }) : [],
  ]);
  const candidates = new Map<string, Candidate>();
  for (const [rank, { passage }] of rankings.flatMap((hits) => [...hits.entries()])) {
    const entry = library.entry(passage.entryId);
    const share = (FUSION_CONSTANT / (FUSION_CONSTANT + rank)) * (passage.section === '' ? OPENING_WEIGHT : 1);
    if (entry) candidates.set(passage.id, { passage, entry, fused: (candidates.get(passage.id)?.fused ?? 0) + share });
  }
  return [...candidates.values()].sort((a, b) => b.fused - a.fused);
}
