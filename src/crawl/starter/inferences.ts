import type { Entry } from '../../lore/entry.js';
import { oppositeGender } from '../../lore/gender-words.js';
import { otherEnd, type Relation } from '../../lore/relation.js';

/** A gloss that names no office leaves it to "counterpart of …". Rank is not shared. */
export function withCounterpartRoles(entries: Entry[], relations: Relation[]): Entry[] {
  const firm = relations.filter(
    ({ label, evidence }) => label === 'counterpart of' && evidence.some((one) => !one.tradition),
  );
  return entries.map((entry) => {
    if (entry.type !== 'deity' || entry.roles.some((role) => role !== 'supreme')) return entry;
    const borrowed = joinedTo(entry, firm, entries).flatMap(({ roles }) => roles);
    const taken = borrowed.slice(0, 2).filter((role) => role !== 'supreme');
    return { ...entry, roles: [...new Set([...taken, ...entry.roles])] };
  });
}

/** Some glosses tell a gender only by naming a consort. */
export function withSpousesGenders(entries: Entry[], relations: Relation[]): Entry[] {
  const couples = relations.filter(({ type }) => type === 'consort');
  return entries.map((entry) => {
    const partner = joinedTo(entry, couples, entries).find(({ gender }) => gender !== 'unknown');
    if (entry.gender !== 'unknown' || !partner) return entry;
    return { ...entry, gender: oppositeGender(partner.gender) };
  });
}

export function joinedTo({ id }: Entry, relations: Relation[], entries: Entry[]): Entry[] {
  const ids = relations.filter(({ source, target }) => source === id || target === id).map((one) => otherEnd(one, id));
  return entries.filter((other) => ids.includes(other.id));
}
