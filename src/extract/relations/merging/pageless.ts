import { groupBy } from '../../../base/group-by.js';
import { pagelessId, pagelessName } from '../../../lore/relation.js';
import { typeOf } from '../../../lore/relation-kinds.js';
import { cultureLabel } from '../../../lore/vocabulary.js';
import { displayName } from '../../../text/names.js';
import type { Statement } from '../claim.js';
import { type Directory, loreOf } from '../naming/directory.js';
import type { Person } from '../naming/person.js';
import { nameKey, spellingKey } from '../naming/spelling.js';

/** Shorter names that sound alike are as often two people's, unless they stand in one family. */
const SHORTEST_RESPELT = 6;

/** One naming of a relative with no page. */
interface Naming {
  name: string;
  /** Absent for an equivalent, who belongs to some other culture than the deity beside them. */
  lore?: string;
}

/**
 * Gives each relative with no page one id. Spellings of one name are one person, unless they stand in the families
 * of two cultures. A link's qualifier, as in "Name (son of A)", is kept only where it tells two people apart.
 */
export function unifyPageless(statements: Statement[], directory: Directory): Statement[] {
  const namingOf = (person: Person, other: Person, { bond }: Statement): Naming | undefined => {
    const [name, deity] = [pagelessName(person.id), directory.byId.get(other.id)];
    return name && deity ? { name, lore: typeOf(bond) === 'equivalent' ? undefined : loreOf(deity) } : undefined;
  };
  const namings = statements.flatMap(
    (one) => namingOf(one.source, one.target, one) ?? namingOf(one.target, one.source, one) ?? [],
  );
  const groups = groupBy(namings, keyOf);

  const unified = (person: Person, other: Person, statement: Statement): Person => {
    const naming = namingOf(person, other, statement);
    return naming ? { ...person, id: pagelessId(settledName(naming, groups.get(keyOf(naming)) ?? [])) } : person;
  };
  return statements.map((one) => ({
    ...one,
    source: unified(one.source, one.target, one),
    target: unified(one.target, one.source, one),
  }));
}

function keyOf({ name }: Naming): string {
  const plain = displayName(name);
  return plain.length < SHORTEST_RESPELT ? nameKey(plain) : spellingKey(plain);
}

function settledName({ name, lore }: Naming, group: Naming[]): string {
  const qualified = new Set(group.map((one) => one.name).filter((one) => one !== displayName(one)));
  if (qualified.size > 1 && qualified.has(name)) return name;
  // The culture that names it most keeps the plain name.
  const home = commonest(group.flatMap((one) => one.lore ?? []));
  const spellings = group.filter((one) => (one.lore ?? home) === (lore ?? home)).map((one) => displayName(one.name));
  return lore !== undefined && lore !== home ? `${commonest(spellings)} (${cultureLabel(lore)})` : commonest(spellings);
}

/** A spelling with accents counts double, since writers drop accents but do not add them. */
function commonest(texts: string[]): string {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + (text.normalize('NFD') === text ? 1 : 2));
  return [...counts].sort(([a, many], [b, more]) => more - many || (a < b ? 1 : -1))[0]?.[0] ?? '';
}
