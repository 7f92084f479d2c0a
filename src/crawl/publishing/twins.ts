import type { Profile } from '../../extract/classify/profile.js';
import { findCultures, pantheonOf } from '../../lore/vocabulary.js';
import { foldName } from '../../text/names.js';

export type TitledProfile = Profile & { title: string };

const PLAIN_QUALIFIER = /^(?:mythology|religion|god|goddess|deity)?$/;
const SAME_WORDS = 0.75;
const LEAST_WORDS = 5;

/** Whether two pages that share a name or an alias are about one subject. Namesakes are far commoner, so doubt says no. */
export function areTwins(a: TitledProfile, b: TitledProfile): boolean {
  if (a.type !== b.type) return false;
  if (a.gender !== b.gender && a.gender !== 'unknown' && b.gender !== 'unknown') return false;
  const qualifiers = [a, b].map(qualifierOf);
  // Editors write "(son of ...)" or "(Muse)" precisely to tell namesakes apart.
  if (qualifiers.includes('particular')) return false;
  const sharesRole = a.roles.some((role) => b.roles.includes(role));
  if (pantheonOf(a.cultures) !== pantheonOf(b.cultures))
    return a.name === b.name && !qualifiers.includes('culture') && sharesRole && saySameThing(a, b);
  if (foldName(a.name) === foldName(b.name)) return sharesRole || saySameThing(a, b);
  return isAlias(a, b) && isAlias(b, a) && saySameThing(a, b);
}

function qualifierOf({ title, name }: TitledProfile): 'plain' | 'culture' | 'particular' {
  const qualifier = title.slice(name.length).replace(/^ \(|\)$/g, '');
  if (PLAIN_QUALIFIER.test(qualifier)) return 'plain';
  const [culture] = findCultures(qualifier);
  return culture?.start === 0 && PLAIN_QUALIFIER.test(qualifier.slice(culture.end).trim()) ? 'culture' : 'particular';
}

function isAlias({ name }: Profile, { aliases }: Profile): boolean {
  return aliases.some((alias) => foldName(alias) === foldName(name));
}

/** Nearly every word of the shorter summary is in the longer. */
function saySameThing(a: Profile, b: Profile): boolean {
  const wordsOf = ({ summary }: Profile): Set<string> =>
    new Set(
      foldName(summary)
        .split(' ')
        .filter((word) => word.length > 3),
    );
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared >= LEAST_WORDS && shared >= Math.min(first.size, second.size) * SAME_WORDS;
}
