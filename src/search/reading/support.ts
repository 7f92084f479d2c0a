import type { Entry } from '../../lore/entry.js';
import type { Excerpt } from './excerpts.js';
import type { Candidate } from './gather.js';
import type { Query } from './query.js';
import type { ReadExcerpt } from './read-closely.js';
import { stemsOf } from './stems.js';

/** How far all that search found agrees with a guess. A myth is told on many pages, so the right answer recurs. */
export interface Support {
  /** The share of the sentences read that hold all these words. */
  inBestSentences(stems: string[]): number;
  /** The score from search of the best passage on the entry's own page. */
  ownPageRank(entry: Entry): number;
  /** From 0 to 1: how often something in the question is said to be theirs, as in "A's horse". */
  owns(name: string): number;
  /** How much more the leading passages than the rest share the excerpt's most telling words. */
  retold(excerpt: Pick<Excerpt, 'ownStems' | 'passage'>): number;
  /** From 0 to 1: in how many other passages' sentences the span model picked one of these words. */
  pickedElsewhere(stems: string[], excerpt: Pick<Excerpt, 'passage'>): number;
}

const LEADING = 12;
/** A sentence that the ranking model scores this much lower counts about a third as much. */
const LOGITS_A_STEP = 3;
const TELLING_WORDS = 4;
/** Said in this many passages, it is settled. */
const ENOUGH_OWNINGS = 3;
/** Picked in this many other sentences, a word is what the myth is known for. */
const ENOUGH_PICKS = 2;
const OWNING = /\b(?:(\p{Lu}\p{L}+)['’]s?|[Hh]is|[Hh]er) ((?:[\p{L}-]+ ?){1,3})/gu;

export function supportAmong(query: Query, candidates: Candidate[], excerpts: ReadExcerpt[]): Support {
  const [leading, rest] = [candidates.slice(0, LEADING), candidates.slice(LEADING)];
  const holdsAll = (held: Set<string>, stems: string[]): boolean =>
    stems.length > 0 && stems.every((stem) => held.has(stem));
  const shareOf = (some: Candidate[], stems: string[]): number =>
    some.filter((each) => holdsAll(each.stems, stems)).length / (some.length || 1);
  const votesOf = (some: ReadExcerpt[]): number =>
    some.reduce((sum, { score }) => sum + Math.exp(score / LOGITS_A_STEP), 0);
  const owners = query.wanted === 'someone' ? candidates.flatMap((each) => ownersIn(each, query)) : [];
  const picks = excerpts.map(({ passage, spans }) => ({ passage, words: spans.flatMap(({ text }) => stemsOf(text)) }));
  return {
    inBestSentences: (stems) =>
      votesOf(excerpts.filter(({ ownStems }) => holdsAll(ownStems, stems))) / votesOf(excerpts),
    ownPageRank: (entry) => candidates.find((each) => each.entry === entry)?.fused ?? 0,
    owns: (name) => Math.min(1, owners.filter((owner) => owner === name).length / ENOUGH_OWNINGS),
    retold({ ownStems, passage }): number {
      const others = leading.filter((each) => each.passage !== passage);
      return [...ownStems]
        .filter((stem) => !query.stems.includes(stem) && !query.pairs.includes(stem))
        .map((stem) => Math.max(0, shareOf(others, [stem]) - shareOf(rest, [stem])))
        .sort((a, b) => b - a)
        .slice(0, TELLING_WORDS)
        .reduce((sum, each) => sum + each, 0);
    },
    pickedElsewhere(stems, { passage }): number {
      const others = picks.filter((each) => each.passage !== passage);
      const counts = stems.map((stem) => others.filter(({ words }) => words.includes(stem)).length);
      return Math.min(1, Math.max(0, ...counts) / ENOUGH_PICKS);
    },
  };
}

/** "His" and "her" are taken for the subject of the page. */
function ownersIn({ passage, entry }: Candidate, { stems }: Query): string[] {
  const owners = [...passage.text.matchAll(OWNING)].flatMap(([, owner = entry.name, owned = '']) =>
    stemsOf(owned).some((stem) => stems.includes(stem)) ? owner : [],
  );
  return [...new Set(owners)];
}
