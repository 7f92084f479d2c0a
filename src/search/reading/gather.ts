import type { Entry, EntryFilter } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { PassageHit, PassageQuery } from '../../store/store.js';
import { sentenceSpans } from '../../text/sentences.js';
import type { Library } from '../library/library.js';
import { isForeignTo, type Query } from './query.js';
import { pairsIn, stemsOf, withVerbForms } from './stems.js';

/** A passage that search found. A coverage is the share of the question's words held, the rarer counting for more. */
export interface Candidate {
  passage: Passage;
  entry: Entry;
  /** Of its text and of its page's name. */
  stems: Set<string>;
  sentences: { start: number; end: number; stems: Set<string>; coverage: number }[];
  passageCoverage: number;
  /** How promising it is before any reading: about 3 at best. */
  fused: number;
}

const HITS = 40;
/** The usual constant of 60 would make the tenth hit nearly as good as the first. */
const FUSION_CONSTANT = 10;
/** Search ignores where words stand, so one sentence that holds them all counts like leading a third ranking. */
const SENTENCE_WEIGHT = 1.3;
/** Two of the question's words side by side count as half a word more. */
const PHRASE_WEIGHT = 0.5;
/** A page opens with what its subject is known for. */
const OPENING_WEIGHT = 1.4;
/** People ask about the well known: the most prominent page gains this share. */
const PROMINENCE_WEIGHT = 0.4;
/** Not zero, as a Roman page may tell a Greek story. */
const OTHER_CULTURE_WEIGHT = 0.4;

/** The passages that may answer, the most promising first. */
export async function gather(
  library: Library,
  query: Query,
  filter?: EntryFilter,
  signal?: AbortSignal,
): Promise<Candidate[]> {
  const found = (await fusedHits(library, query, filter, signal)).flatMap(({ passage, score }) => {
    const entry = library.entry(passage.entryId);
    if (!entry) return [];
    const sentences = sentenceSpans(passage.text).map((span) => {
      const stems = stemsOf(`${passage.text.slice(span.start, span.end)} ${entry.name}`);
      return { ...span, stems: new Set([...stems, ...pairsIn(stems).filter((pair) => query.pairs.includes(pair))]) };
    });
    return { passage, entry, score, sentences, stems: new Set(sentences.flatMap(({ stems }) => [...stems])) };
  });
  const coverageOf = coverageAmong(found, query);
  const candidates = found.map(({ passage, entry, score, stems, sentences: all }): Candidate => {
    const sentences = all.map((sentence) => ({ ...sentence, coverage: coverageOf(sentence.stems) }));
    const fused =
      (score + SENTENCE_WEIGHT * Math.max(0, ...sentences.map(({ coverage }) => coverage))) *
      (passage.section === '' ? OPENING_WEIGHT : 1) *
      (isForeignTo(query, entry) ? OTHER_CULTURE_WEIGHT : 1) *
      (1 + PROMINENCE_WEIGHT * entry.prominence);
    return { passage, entry, stems, sentences, passageCoverage: coverageOf(stems), fused };
  });
  return candidates.sort((a, b) => b.fused - a.fused);
}

/** Reciprocal rank fusion of a keyword and a vector search, done here so that both stores rank alike. */
async function fusedHits(
  library: Library,
  { text, keywords }: Query,
  filter?: EntryFilter,
  signal?: AbortSignal,
): Promise<PassageHit[]> {
  const searchBy = (by: PassageQuery['by']): Promise<PassageHit[]> => library.store.search({ by, filter, limit: HITS });
  const vector = await library.queryVector(text, signal);
  const rankings = await Promise.all([
    searchBy({ keywords: withVerbForms(keywords) }),
    vector ? searchBy({ vector }) : [],
  ]);
  const hits = new Map<string, PassageHit>();
  for (const [rank, { passage }] of rankings.flatMap((ranking) => [...ranking.entries()])) {
    const score = (hits.get(passage.id)?.score ?? 0) + FUSION_CONSTANT / (FUSION_CONSTANT + rank);
    hits.set(passage.id, { passage, score });
  }
  return [...hits.values()];
}

/** A word that every hit holds tells none from another, so rarity is counted among the hits. */
function coverageAmong(hits: { stems: Set<string> }[], { stems, pairs }: Query): (held: Set<string>) => number {
  const phrases = pairs.filter((pair) => hits.some((hit) => hit.stems.has(pair)));
  const rarities = [...stems, ...phrases].map((stem) => {
    const holders = hits.filter((hit) => hit.stems.has(stem)).length;
    const weight = phrases.includes(stem) ? PHRASE_WEIGHT : 1;
    return { stem, rarity: weight * Math.log(1 + (hits.length + 1) / (holders + 1)) };
  });
  const sumOf = (some: typeof rarities): number => some.reduce((sum, { rarity }) => sum + rarity, 0);
  return (held) => sumOf(rarities.filter(({ stem }) => held.has(stem))) / (sumOf(rarities) || 1);
}
