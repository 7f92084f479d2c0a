import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import type { WordNet } from '../../text/wordnet.js';
import { HIGHEST_RANK } from './gloss-tags.js';
import { joinedTo } from './inferences.js';

const HIGH_RANK = /\b(?:principal|major|important|triad)\b/;
/** One point is a doubling of the glosses that name the entry, which is the surest sign. The others count for less. */
const POINTS = {
  doubledRelations: 1 / 2,
  role: 1 / 2,
  alias: 1 / 6,
  knownAbroad: 0.75,
  highestRank: 1.25,
  highRank: 0.5,
};
/** More than these only shows a wordy gloss. */
const MOST = { roles: 4, aliases: 3 };
const NAME = /\p{Lu}[\p{L}-]+/gu;

/**
 * WordNet ranks nobody, so fame is read from how it treats an entry: how often other glosses name it, how many
 * relations, offices and names it is given, whether another people knew it, and words of rank.
 */
export function withProminence(entries: Entry[], relations: Relation[], wordNet: WordNet): Entry[] {
  const summaries = entries.map(({ summary }) => summary).join('\n');
  const others = wordNet
    .synsetsWith('mythology')
    .map(({ gloss }) => gloss)
    .filter((gloss) => !summaries.includes(gloss.replace(/^\([^)]*\) /, '')));
  const mentions = new Map<string, number>();
  for (const gloss of [...others, ...entries.map(({ name, summary }) => summary.slice(name.length))]) {
    for (const name of new Set(gloss.match(NAME))) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  }

  const equivalences = relations.filter(({ type }) => type === 'equivalent');
  const scores = entries.map((entry) => {
    const { name, aliases, cultures, roles, summary } = entry;
    const bearers = entries.filter((other) => other.name === name).length;
    const named = [name, ...aliases].reduce((sum, each) => sum + (mentions.get(each) ?? 0), 0) / bearers;
    const isKnownAbroad = joinedTo(entry, equivalences, entries).some(
      (other) => pantheonOf(other.cultures) !== pantheonOf(cultures),
    );
    return (
      Math.log2(1 + named) +
      Math.log2(1 + joinedTo(entry, relations, entries).length) * POINTS.doubledRelations +
      Math.min(roles.length, MOST.roles) * POINTS.role +
      Math.min(aliases.length, MOST.aliases) * POINTS.alias +
      (isKnownAbroad ? POINTS.knownAbroad : 0) +
      (HIGHEST_RANK.test(summary) ? POINTS.highestRank : HIGH_RANK.test(summary) ? POINTS.highRank : 0)
    );
  });
  const highest = Math.max(...scores);
  return entries.map((entry, at) => ({ ...entry, prominence: Number(((scores[at] ?? 0) / highest).toFixed(3)) }));
}
