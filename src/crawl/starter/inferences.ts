import type { Entry } from '../../lore/entry.js';
import { otherEnd, type Relation } from '../../lore/relation.js';

/** A gloss that names no office leaves it to "counterpart of …". Rank is not shared. */
export function withCounterpartRoles(deities: Entry[], relations: Relation[]): Entry[] {
  const firm = relations.filter(
    ({ label, evidence }) => label === 'counterpart of' && evidence.some((one) => !one.tradition),
  );
  return deities.map((deity) => {
    if (deity.roles.some((role) => role !== 'supreme')) return deity;
    const borrowed = joinedTo(deity, firm, deities).flatMap(({ roles }) => roles);
    const taken = borrowed.slice(0, 2).filter((role) => role !== 'supreme');
    return { ...deity, roles: [...new Set([...taken, ...deity.roles])] };
  });
}

/** Some glosses tell a gender only by naming a consort. */
export function withSpousesGenders(deities: Entry[], relations: Relation[]): Entry[] {
  const couples = relations.filter(({ type }) => type === 'consort');
  return deities.map((deity) => {
    const partner = joinedTo(deity, couples, deities).find(({ gender }) => gender !== 'unknown');
    if (deity.gender !== 'unknown' || !partner) return deity;
    return { ...deity, gender: partner.gender === 'male' ? 'female' : 'male' };
  });
}

export function joinedTo({ id }: Entry, relations: Relation[], deities: Entry[]): Entry[] {
  const ids = relations.filter(({ source, target }) => source === id || target === id).map((one) => otherEnd(one, id));
  return deities.filter((other) => ids.includes(other.id));
}
