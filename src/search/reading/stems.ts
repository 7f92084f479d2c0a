import { RELATION_KINDS, rowOf } from '../../lore/relation-kinds.js';
import { queryTerms } from '../../store/keywords.js';
import { IRREGULAR_ACTS, IRREGULAR_VERBS } from '../../text/verb-forms.js';

/** The verbs of each deed that the table of relations knows: "slew", "killed", "murdered". */
const DEEDS = RELATION_KINDS.map((kind) => {
  const { active = '', passive = '' } = rowOf(kind);
  return `${active},${passive}`.split(',').flatMap((phrase) => /^(\w+)(?: by| in)?$/.exec(phrase)?.[1] ?? []);
});

/** By stem, the words that say the same. Whoever asks how someone died is told who killed them. */
const FAMILIES = new Map<string, string>();
for (const words of [...IRREGULAR_VERBS, ...IRREGULAR_ACTS, ...DEEDS, ['die', 'killed']]) {
  const kindred = queryTerms(words.join(' ')).flatMap((stem) => FAMILIES.get(stem)?.split(' ') ?? []);
  const family = [...new Set([...words, ...kindred])].join(' ');
  for (const stem of queryTerms(family)) FAMILIES.set(stem, family);
}

/** The stems of a text, with one standing for all the forms of a verb. */
export function stemsOf(text: string): string[] {
  return [...new Set(queryTerms(text).map((stem) => FAMILIES.get(stem) ?? stem))];
}

/** The keywords, and the other forms of each verb among them. */
export function withVerbForms(keywords: string): string {
  return [keywords, ...new Set(queryTerms(keywords).flatMap((stem) => FAMILIES.get(stem) ?? []))].join(' ');
}

/** Each two neighbours, as one term. */
export function pairsIn(stems: string[]): string[] {
  return stems.slice(1).map((stem, at) => `${stems[at]}+${stem}`);
}
