import { listOf } from '../text/phrasing.js';
import type { Entry, EntryFilter, Gender } from './entry.js';
import { cultureLabel, kindredRoles, roleLabel } from './vocabulary.js';

const NOUNS: Record<Gender, string> = { female: 'goddess', male: 'god', unknown: 'deity' };
const PLURAL_NOUNS: Record<Gender, string> = { female: 'goddesses', male: 'male gods', unknown: 'deities' };
/** Roles that describe a deity rather than name its domain, and domains that English gives an article. */
const EPITHETS = new Set(['supreme', 'primordial', 'trickster', 'messenger']);
const WITH_THE = new Set(
  'sun moon sky stars dawn sea earth underworld hearth rainbow desert seasons arts forest'.split(' '),
);

/** "Greek goddess of love and beauty". */
export function describeEntry(deity: Entry, askedRoles: string[] = [], mostRoles = 2): string {
  const roles = rolesOf(deity, askedRoles, mostRoles);
  return phrase(deity.cultures.slice(0, 1), roles, NOUNS[deity.gender], 'and');
}

/** "Goddess of love and beauty", where the culture goes without saying. */
export function describeWithinCulture(deity: Entry, askedRoles: string[]): string {
  return phrase([], rolesOf(deity, askedRoles, 2), NOUNS[deity.gender], 'and');
}

/** A role that was asked about comes first. */
export function rolesOf({ roles }: Entry, askedRoles: string[], limit = roles.length): string[] {
  const asked = askedRoles.flatMap(kindredRoles).find((role) => roles.includes(role));
  return [...new Set([...(asked ? [asked] : []), ...roles])].slice(0, limit);
}

function phrase(cultures: string[], roles: string[], noun: string, conjunction: 'and' | 'or'): string {
  const epithets = roles.filter((role) => EPITHETS.has(role));
  const domains = roles
    .filter((role) => !EPITHETS.has(role))
    .map((role) => (WITH_THE.has(role) ? 'the ' : '') + roleLabel(role));
  const domain = domains.length > 0 && `of ${listOf(domains, conjunction)}`;
  return [listOf(cultures.map(cultureLabel), 'or'), ...epithets, noun, domain].filter(Boolean).join(' ');
}

/** "Greek goddesses of war". */
export function describeGroup(
  { cultures = [], roles = [], gender }: EntryFilter,
  isPlural = true,
  conjunction: 'and' | 'or' = 'or',
): string {
  const noun = isPlural ? PLURAL_NOUNS[gender ?? 'unknown'] : NOUNS[gender ?? 'unknown'];
  return phrase(cultures, roles, noun, conjunction);
}
