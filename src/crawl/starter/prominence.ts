import type { Deity } from '../../lore/deity.js';
import type { Relation } from '../../lore/relation.js';
import type { WordNet } from './wordnet.js';

const HIGH_RANK = /\b(?:supreme|chief|principal|major|important|great|central|king of|queen of|ruler of)\b/;

/**
 * WordNet ranks nobody, so fame is read from how it treats a deity: how often other myths' glosses name it, how many
 * relations and offices it is given, and words of rank.
 */
export function withProminence(deities: Deity[], relations: Relation[], wordNet: WordNet): Deity[] {
  const glosses = new Set([...wordNet.glossesWith('mythology'), ...deities.map(({ summary }) => summary)]);
  const mentions = new Map<string, number>();
  for (const gloss of glosses) {
    for (const name of new Set(gloss.match(/\p{Lu}\p{L}+/gu))) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  }

  const scores = deities.map(({ id, name, aliases, roles, summary }) => {
    const named = [name, ...aliases].reduce((sum, each) => sum + (mentions.get(each) ?? 0), 0);
    const edges = relations.filter(({ source, target }) => source === id || target === id).length;
    return (
      Math.log2(1 + named) +
      Math.log2(1 + edges) / 2 +
      Math.min(roles.length, 4) / 3 +
      Math.min(aliases.length, 3) / 6 +
      (HIGH_RANK.test(summary) ? 0.75 : 0)
    );
  });
  const highest = Math.max(...scores);
  return deities.map((deity, at) => ({ ...deity, prominence: Number(((scores[at] ?? 0) / highest).toFixed(3)) }));
}
