import { listOf } from '../text/phrasing.js';
import type { Entry, EntryFilter, EntryType, Gender } from './entry.js';
import { cultureLabel, kindredRoles, roleLabel } from './vocabulary.js';

const NOUNS: Record<Gender, string> = { female: 'goddess', male: 'god', unknown: 'deity' };
const PLURAL_NOUNS: Record<Gender, string> = { female: 'goddesses', male: 'male gods', unknown: 'deities' };
const OTHER_NOUNS: Record<Exclude<EntryType, 'deity'>, string> = {
  figure: 'mythical figure',
  creature: 'mythical creature',
  group: 'mythical group',
  place: 'mythical place',
  object: 'mythical object',
  story: 'myth',
};
/** Where a deity has no role, what its first sentence calls it says more than "god". */
const SORT_OF_DEITY =
  /^[^.]*?\b(?:is|was) (?:an?|the|one of the) (?:\S+ ){0,2}?(divine hero|Titan(?:ess)?|[Mm]use|avatar|nymph|demi-?god)s?\b(?!['’])/;
/** Roles that describe a deity rather than name its domain, and domains that English gives an article or a plural. */
const EPITHETS = new Set(['supreme', 'primordial', 'trickster', 'messenger']);
const WITH_THE = new Set(
  'sun moon sky stars dawn sea earth underworld hearth rainbow desert seasons arts forest'.split(' '),
);
const IN_PLURAL = new Set(['storm', 'river', 'earthquake', 'mountain', 'volcano']);

/** "Greek goddess of love and beauty", "Norse mythical place". */
export function describeEntry(entry: Entry, askedRoles: string[] = [], mostRoles = 2): string {
  return describe(entry, entry.cultures.slice(0, 1), rolesOf(entry, askedRoles, mostRoles));
}

/** "Goddess of love and beauty", where the culture goes without saying. */
export function describeWithinCulture(entry: Entry, askedRoles: string[]): string {
  return describe(entry, [], rolesOf(entry, askedRoles, 2));
}

function describe({ type, gender, summary, isOverview }: Entry, cultures: string[], roles: string[]): string {
  if (isOverview) return phrase(cultures, [], 'myths and beliefs', 'and');
  const sort = roles.length === 0 ? SORT_OF_DEITY.exec(summary)?.[1] : undefined;
  if (type === 'deity') return phrase(cultures, roles, sort ?? NOUNS[gender], 'and');
  const isDivine = type === 'group' && roles.length > 0;
  return phrase(cultures, isDivine ? roles : [], isDivine ? 'divinities' : OTHER_NOUNS[type], 'and');
}

/** A role that was asked about comes first. */
export function rolesOf({ roles }: Entry, askedRoles: string[], limit = roles.length): string[] {
  const asked = askedRoles.flatMap(kindredRoles).find((role) => roles.includes(role));
  return [...new Set([...(asked ? [asked] : []), ...roles])].slice(0, limit);
}

function asDomain(role: string): string {
  if (IN_PLURAL.has(role)) return role.endsWith('o') ? `${role}es` : `${role}s`;
  return (WITH_THE.has(role) ? 'the ' : '') + roleLabel(role);
}

function phrase(cultures: string[], roles: string[], noun: string, conjunction: 'and' | 'or'): string {
  const epithets = roles.filter((role) => EPITHETS.has(role));
  const domains = roles.filter((role) => !EPITHETS.has(role)).map(asDomain);
  const domain = domains.length > 0 && `of ${listOf(domains, conjunction)}`;
  return [listOf(cultures.map(cultureLabel), 'or'), ...epithets, noun, domain].filter(Boolean).join(' ');
}

/** "Greek goddesses of war", "Norse mythical creatures". */
export function describeGroup(
  { cultures = [], roles = [], gender, types = [] }: EntryFilter,
  isPlural = true,
  conjunction: 'and' | 'or' = 'or',
): string {
  const [type = 'deity'] = types.includes('deity') ? [] : types;
  const divine = (isPlural ? PLURAL_NOUNS : NOUNS)[gender ?? 'unknown'];
  const noun = type === 'deity' ? divine : `${gender ? `${gender} ` : ''}${OTHER_NOUNS[type]}${isPlural ? 's' : ''}`;
  return phrase(cultures, roles, noun, conjunction);
}
