import type { AncientSource } from '../../lore/ancient-source.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Library } from '../library/library.js';
import type { Query } from './query.js';
import type { RankedPassage } from './read-closely.js';
import { stemsOf } from './stems.js';

/** A sentence for which Wikipedia names an ancient text. */
export interface Attributed {
  entry: Entry;
  passage: Passage;
  sentence: string;
  sources: AncientSource[];
  /** The ranking model's logit. Without it, no sentence scores enough to be used for its words. */
  score: number;
  holdsEveryWord: boolean;
  /** On the page asked about, under a heading that names the topic. */
  isUnderTopic: boolean;
}

const MOST_RANKED = 20;

/** Those of the passages found that speak of the topic's subject: first under its own heading, then the best first. */
export async function attributedSentences(
  library: Library,
  { query, ranked }: { query: Query; ranked: RankedPassage[] },
  signal?: AbortSignal,
): Promise<Attributed[]> {
  const all = ranked.flatMap(({ entry, passage, isOnPageAsked, headingFit }) =>
    (passage.attributions ?? []).map(({ start, end, sources }) => {
      const sentence = passage.text.slice(start, end);
      const held = stemsOf(`${entry.name} ${sentence}`);
      const holdsEveryWord = query.stems.every((stem) => held.includes(stem));
      return {
        entry,
        passage,
        sentence,
        sources,
        holdsEveryWord,
        isUnderTopic: isOnPageAsked && headingFit > 0,
        isOnPageAsked,
      };
    }),
  );
  const names = [...query.named].map(({ name }) => name);
  const apt = all
    .filter(({ sentence, isOnPageAsked }) => isOnPageAsked || names.some((name) => sentence.includes(name)))
    .slice(0, MOST_RANKED);
  const texts = apt.map(({ entry, sentence }) => `${entry.name}: ${sentence}`);
  const scores =
    texts.length > 0
      ? await library.withReader((reader, options) => reader.rank(query.text, texts, options), signal)
      : [];
  return apt
    .map((each, at) => ({ ...each, score: scores?.[at] ?? (each.holdsEveryWord ? 0 : -Infinity) }))
    .sort((a, b) => Number(b.isUnderTopic) - Number(a.isUnderTopic) || b.score - a.score);
}
