import type { Deity, DeityFilter, Gender } from '../lore/deity.js';
import { cultureLabel, kindredRoles, roleLabel } from '../lore/vocabulary.js';
import type { Library } from './library/library.js';

const NOUNS: Record<Gender, string> = { female: 'goddess', male: 'god', unknown: 'deity' };
const PLURAL_NOUNS: Record<Gender, string> = { female: 'goddesses', male: 'male gods', unknown: 'deities' };
/** Roles that describe a deity rather than name its domain, and domains that English gives an article. */
const EPITHETS = new Set(['supreme', 'primordial', 'trickster', 'messenger']);
const WITH_THE = new Set(
  'sun moon sky stars dawn sea earth underworld hearth rainbow desert seasons arts forest'.split(' '),
);
const LONGEST_QUOTE = 600;

/** "A, B and C". */
export function listOf(items: string[], conjunction: 'and' | 'or' = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "Greek goddess of love and beauty". */
export function describeDeity(deity: Deity, askedRoles: string[] = [], mostRoles = 2): string {
  const roles = rolesOf(deity, askedRoles, mostRoles);
  return phrase(deity.cultures.slice(0, 1), roles, NOUNS[deity.gender], 'and');
}

/** "Goddess of love and beauty", where the culture goes without saying. */
export function describeWithinCulture(deity: Deity, askedRoles: string[]): string {
  return phrase([], rolesOf(deity, askedRoles, 2), NOUNS[deity.gender], 'and');
}

/** A role that was asked about comes first. */
export function rolesOf({ roles }: Deity, askedRoles: string[], limit = roles.length): string[] {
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
  { cultures = [], roles = [], gender }: DeityFilter,
  isPlural = true,
  conjunction: 'and' | 'or' = 'or',
): string {
  const noun = isPlural ? PLURAL_NOUNS[gender ?? 'unknown'] : NOUNS[gender ?? 'unknown'];
  return phrase(cultures, roles, noun, conjunction);
}

/** ", leaving out deities of war", or nothing. */
export function describeExclusions(
  { notCultures = [], notRoles = [], notIds = [] }: DeityFilter,
  library: Library,
): string {
  const excluded = [
    notCultures.length > 0 && describeGroup({ cultures: notCultures }),
    notRoles.length > 0 && describeGroup({ roles: notRoles }),
    someOf(
      notIds.flatMap((id) => library.deity(id)?.name ?? []),
      3,
    ),
  ].filter((part) => typeof part === 'string' && part !== '');
  return excluded.length > 0 ? `, leaving out ${excluded.join(' and ')}` : '';
}

/** "a Greek god", "an Egyptian goddess". */
export function withArticle(phrase: string): string {
  return `${/^(?!u[gr])[aeiou]/i.test(phrase) ? 'an' : 'a'} ${phrase}`;
}

/** Keeps a page's asterisks and the like from turning into formatting. */
export function literal(text: string): string {
  return text.replace(/[\\*_`~|]/g, '\\$&');
}

export function bold(name: string): string {
  return `**${literal(name)}**`;
}

export function blockQuote(text: string, citation: string): string {
  return `> ${literal(shortened(text.replace(/\s+/g, ' '), LONGEST_QUOTE))} ${citation}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Names the first few, and counts the rest. */
export function someOf(names: string[], most: number): string {
  return listOf(names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names);
}

/** Cuts between words. */
export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most).replace(/\s+\S*$/, '')}…`;
}
