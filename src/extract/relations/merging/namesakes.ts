import type { Entry } from '../../../lore/entry.js';
import { ANY_CHILD } from '../../../lore/kin-words.js';
import { pagelessName } from '../../../lore/relation.js';
import { displayName } from '../../../text/names.js';
import type { Statement } from '../claim.js';
import { GENERIC_QUALIFIER } from '../naming/cast.js';
import type { Directory } from '../naming/directory.js';
import { type Person, pagelessPerson } from '../naming/person.js';
import { groupKeys } from '../naming/spelling.js';

/** Spellings of a name mostly differ after this many letters. */
const NAME_STEM = 5;
const STATES_PARENTS = new RegExp(String.raw`\b${ANY_CHILD}\b`);

/** Mortals and nymphs share names, so on another's page such a name means an entry only if its page knows the other party. */
export function withoutNamesakes(statement: Statement, directory: Directory): Statement {
  const meant = (person: Person, other: Person): Person => {
    const entry = directory.byId.get(person.id);
    if (!entry || person.id === statement.pageId || !mayBeNamesake(entry, person, statement, directory)) return person;
    return knowsOf(entry.id, other, directory)
      ? person
      : { ...pagelessPerson(pagelessName(person.spelledId ?? '') ?? entry.name), isSure: person.isSure };
  };
  const { source, target } = statement;
  return { ...statement, source: meant(source, target), target: meant(target, source) };
}

/** Whether an entry's page names the person. */
export function knowsOf(id: string, person: Person, directory: Directory): boolean {
  return namesOf(person, directory).some((name) => directory.mentions(id, name.slice(0, NAME_STEM)));
}

function mayBeNamesake(
  { type, title, name, summary }: Entry,
  { id, isResolved, isRespelt }: Person,
  { place, bond, target }: Statement,
  directory: Directory,
): boolean {
  // The page of a pair takes the links to each one's namesakes too.
  if (type === 'group') return name.includes(' and ');
  // Editors link a child to the wrong bearer of its name, whose page then opens with other parents.
  const isChild = bond === 'parent' && target.id === id;
  if (isResolved) return isChild && type === 'figure' && place !== 'infobox' && STATES_PARENTS.test(summary);
  if (isRespelt && place === 'body' && bond !== 'member') return true;
  const isMinor = !directory.isWellKnown(id) && place === 'body' && bond !== 'member';
  return type === 'figure' || (type === 'deity' && (isMinor || title.replace(GENERIC_QUALIFIER, '') !== name));
}

function namesOf({ id }: Person, { byId }: Directory): string[] {
  const entry = byId.get(id);
  if (entry?.type === 'group') return groupKeys(entry).map((key) => key.slice(1));
  return [entry?.name ?? displayName(pagelessName(id) ?? '')];
}
