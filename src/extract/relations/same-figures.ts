import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { otherEnd, type Relation } from '../../lore/relation.js';
import { bondOf, isFamily } from '../../lore/relation-kinds.js';
import { splitSentences } from '../../text/sentences.js';
import { FIRM } from './merging/support.js';
import { loreOf } from './naming/directory.js';

const NAMING = /\b(?:names?|known as|called)\b/;

/**
 * Sets `sameAs` where two pages are about one figure: they stand in the same place in one family, and either one's
 * opening gives the other's name as its own, or they are firm counterparts in cultures that share their stories.
 * A deity whose page states no role takes those of its other page.
 */
export function joinSameFigures(entries: Entry[], relations: Relation[]): Entry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const ends = relations.flatMap((relation) => [relation.source, relation.target].map((id) => ({ id, relation })));
  const byEnd = groupBy(ends, ({ id }) => id);
  const tiesOf = (id: string): Relation[] => (byEnd.get(id) ?? []).map(({ relation }) => relation);
  const placeOf = (id: string, tie: Relation): string =>
    `${tie.type} ${tie.type === 'parent' && tie.source === id} ${otherEnd(tie, id)}`;
  const placesOf = (id: string): string[] =>
    tiesOf(id).flatMap((tie) => (isFamily(bondOf(tie)) && tie.type !== 'other' ? placeOf(id, tie) : []));
  const byName = groupBy(entries, ({ name }) => name);

  function areOne(a: Entry, b: Entry): boolean {
    if (a === b || a.type !== b.type || a.gender !== b.gender || loreOf(a) !== loreOf(b)) return false;
    if (tiesOf(a.id).some((tie) => otherEnd(tie, a.id) === b.id && tie.type !== 'equivalent')) return false;
    const places = new Set(placesOf(a.id));
    return placesOf(b.id).some((place) => places.has(place));
  }

  const pairs = entries.flatMap((entry) => {
    const named = splitSentences(entry.summary)
      .flatMap((sentence) => sentence.split(NAMING)[1]?.match(/\p{Lu}\p{L}+/u) ?? [])
      .flatMap((name) => byName.get(name) ?? []);
    const counterparts = tiesOf(entry.id)
      .filter((tie) => bondOf(tie) === 'equivalent' && (tie.support ?? 0) > FIRM)
      .flatMap((tie) => byId.get(otherEnd(tie, entry.id)) ?? [])
      .filter(({ cultures }) => cultures[0] !== entry.cultures[0]);
    return [...named, ...counterparts]
      .filter((other) => areOne(entry, other))
      .flatMap((other) => [[entry.id, other.id] as const, [other.id, entry.id] as const]);
  });
  const others = groupBy(pairs, ([id]) => id);
  return entries.map((entry) => {
    const sameAs = [...new Set(others.get(entry.id)?.map(([, id]) => id))].sort();
    if (sameAs.length === 0) return entry;
    const lender = entry.roles.length === 0 ? byId.get(sameAs[0] ?? '') : undefined;
    const lent = lender && { roles: lender.roles, ...(lender.roleEvidence && { roleEvidence: lender.roleEvidence }) };
    return { ...entry, ...lent, sameAs };
  });
}
