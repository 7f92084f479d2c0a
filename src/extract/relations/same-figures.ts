import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { byEitherEnd, otherEnd, type Relation } from '../../lore/relation.js';
import { bondOf, isFamily } from '../../lore/relation-kinds.js';
import { FIRM } from './merging/support.js';
import { loreOf } from './naming/directory.js';

/** What leads an opening to the name of another page on its own subject. */
const NAMING =
  /known as|called|\bname (?:\w+ ){0,3}(?:is|was)|(?:is|was) the \p{Lu}\p{L}+ (?:equivalent|counterpart) of/u;
/** The name follows at once, but for a description or one other name: "the northern hero A", "B or A". */
const OTHER_PAGE = new RegExp(
  String.raw`(?:${NAMING.source}) (?:the (?:\p{L}+ ){0,2}\p{Ll}+ |(?:\p{Lu}\p{L}+ ){1,2}or )?(\p{Lu}\p{L}+)(?!['’\p{L}])`,
  'gu',
);

/**
 * Joins the pages that stand in the same place in one family: as `sameAs` where one's opening says that it is the
 * other, and as `counterparts` where they are firmly that. A deity with no role takes those of its other page.
 */
export function joinSameFigures(entries: Entry[], relations: Relation[]): Entry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const byEnd = byEitherEnd(relations);
  const tiesOf = (id: string): Relation[] => byEnd.get(id) ?? [];
  const placeOf = (id: string, tie: Relation): string =>
    `${tie.type} ${tie.type === 'parent' && tie.source === id} ${otherEnd(tie, id)}`;
  const placesOf = (id: string): string[] =>
    tiesOf(id).flatMap((tie) => (isFamily(bondOf(tie)) && tie.type !== 'other' ? placeOf(id, tie) : []));
  const byName = groupBy(entries, ({ name }) => name);

  function shareAPlace(a: Entry, b: Entry): boolean {
    if (a === b || a.type !== b.type || a.gender !== b.gender || loreOf(a) !== loreOf(b)) return false;
    if (tiesOf(a.id).some((tie) => otherEnd(tie, a.id) === b.id && tie.type !== 'equivalent')) return false;
    const places = new Set(placesOf(a.id));
    return placesOf(b.id).some((place) => places.has(place));
  }

  function pairedBy(candidatesOf: (entry: Entry) => Entry[]): (id: string) => string[] {
    const pairs = entries.flatMap((entry) =>
      candidatesOf(entry)
        .filter((other) => shareAPlace(entry, other))
        .flatMap((other) => [[entry.id, other.id] as const, [other.id, entry.id] as const]),
    );
    const others = groupBy(pairs, ([id]) => id);
    return (id) => [...new Set(others.get(id)?.map(([, other]) => other))].sort();
  }

  const sameFigures = pairedBy((entry) =>
    [...entry.summary.matchAll(OTHER_PAGE)].flatMap(([, name = '']) => (name !== entry.name && byName.get(name)) || []),
  );
  const counterpartsOf = pairedBy((entry) =>
    tiesOf(entry.id)
      .filter((tie) => bondOf(tie) === 'equivalent' && (tie.support ?? 0) > FIRM)
      .flatMap((tie) => byId.get(otherEnd(tie, entry.id)) ?? [])
      .filter(({ cultures }) => cultures[0] !== entry.cultures[0]),
  );
  return entries.map((entry) => {
    const [sameAs, counterparts] = [sameFigures(entry.id), counterpartsOf(entry.id)];
    const lender = entry.roles.length === 0 ? byId.get(sameAs[0] ?? '') : undefined;
    return {
      ...entry,
      ...(lender?.roleEvidence && { roles: lender.roles, roleEvidence: lender.roleEvidence }),
      ...(sameAs.length > 0 && { sameAs }),
      ...(counterparts.length > 0 && { counterparts }),
    };
  });
}
