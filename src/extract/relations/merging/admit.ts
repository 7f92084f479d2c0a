import { pagelessName } from '../../../lore/relation.js';
import { type Bond, isFamily, rowOf, typeOf } from '../../../lore/relation-kinds.js';
import type { Statement } from '../claim.js';
import { type Directory, shareCulture, shareLore } from '../naming/directory.js';
import { isBeing, type Person } from '../naming/person.js';
import { knowsOf, withoutNamesakes } from './namesakes.js';
import { isFirm } from './support.js';

/** The statement as it may be recorded: namesakes told apart, and doubt noted. Nothing, if it joins no two people. */
export function admit(stated: Statement, directory: Directory): Statement[] {
  const isEquivalence = typeOf(stated.bond) === 'equivalent';
  const [source, target] = isEquivalence
    ? [stated.source, stated.target]
    : asKin(withoutNamesakes(stated, directory), directory);
  if (!source.id || !target.id || source.id === target.id || !suitsTypes(stated.bond, source, target)) return [];

  if (stated.bond === 'member' && target.type === 'creature' && !stated.list) return [];

  if (isOfSomeMember(stated)) return [];

  const statement = withEcho({ ...stated, source, target }, directory);
  const [a, b] = [directory.byId.get(source.id), directory.byId.get(target.id)];
  if (a && b) {
    if (stated.place === 'infobox' || stated.list) return [statement];
    if (isEquivalence) return a.cultures[0] === b.cultures[0] && isLooseLikeness(stated) ? [] : [statement];
    return [shareLore(a, b) && !isMismatched(statement) ? statement : inDoubt(statement)];
  }
  if (stated.bond === 'member')
    return stated.list || (target.isGroup && (stated.isFirstHand || stated.place !== 'body')) ? [statement] : [];
  if ((!a && !b) || (isEquivalence && stated.isOblique)) return [];

  const stranger = a ? target : source;
  if (stated.place === 'infobox' && (isFamily(stated.bond) || isEquivalence)) return [statement];
  if (isEquivalence) return stated.isFirstHand && stated.place === 'lead' && stranger.isLinked ? [statement] : [];
  if (!isFamily(stated.bond)) return isDeed(stated.bond) && stated.isFirstHand && stranger.isLinked ? [statement] : [];
  // Far from a deity's own page, a plain name beside an unknown one is as likely a mortal namesake's.
  const isNamesakeLikely = !stated.isFirstHand && !(a ? source : target).isLinked;
  // A third page that names a deity's fellow with a dead link means that fellow, not a further person.
  const fellows = directory.named(pagelessName(stranger.id) ?? '');
  if (!stated.isFirstHand && fellows.some((one) => [a, b].some((end) => end && shareCulture(end, one)))) return [];
  const isPhrase = !stranger.isLinked && (pagelessName(stranger.id) ?? '').split(/(?<! the) /).length > 2;
  return [isNamesakeLikely || isPhrase ? inDoubt(statement) : statement];
}

/** A group's infobox lists the consorts and mounts of its several members. */
function isOfSomeMember({ place, bond, source, target, pageId }: Statement): boolean {
  const isOwnPage = [source, target].some(({ id, isGroup }) => isGroup && id === pageId);
  return place === 'infobox' && isOwnPage && (typeOf(bond) === 'consort' || bond === 'mount');
}

/** A page is sure to name its own parents, so its silence on one says something. */
function withEcho(statement: Statement, directory: Directory): Statement {
  const { bond, source, target, pageId } = statement;
  if (bond !== 'parent' || isFirm(statement) || target.id === pageId || !directory.byId.get(target.id))
    return statement;
  return knowsOf(target.id, source, directory) ? statement : { ...statement, isOneSided: true };
}

/** A hall has no father and a sword no wife. Someone with no page is taken for a being, or for a group that has members. */
function suitsTypes(bond: Bond, source: Person, target: Person): boolean {
  const acts = (person: Person): boolean => isBeing(person) || person.type === 'group';
  const { targetTypes } = rowOf(bond);
  if (typeOf(bond) === 'equivalent')
    return acts(source) === acts(target) && (acts(source) || source.type === target.type);
  if (!targetTypes) return acts(source) && acts(target);
  return acts(source) && (target.type ? targetTypes.includes(target.type) : bond === 'member');
}

function isDeed(bond: Bond): boolean {
  return rowOf(bond).label !== undefined;
}

/** Kin are sought in the page's own culture: a deity of that name elsewhere is somebody else. */
function asKin(statement: Statement, { byId }: Directory): [Person, Person] {
  const [a, b] = [byId.get(statement.source.id), byId.get(statement.target.id)];
  // Two of one culture are at home with each other, on whatever page.
  const areAtHome = a && b && shareCulture(a, b) && !statement.isFirstHand;
  const meant = (person: Person): Person => {
    const id = (areAtHome ? undefined : person.namesakeId) ?? (isMismatched(statement) ? person.spelledId : undefined);
    const gender = person.namesakeId ? person.gender : 'unknown';
    return id === undefined
      ? person
      : { id, gender, isSure: person.isSure, isLinked: person.isLinked, isGroup: person.isGroup };
  };
  return [meant(statement.source), meant(statement.target)];
}

/** Two gods as a married couple are far more often a misreading, or a feminine form of one name, than a myth. */
function isMismatched({ bond, source, target }: Statement): boolean {
  const isCouple = bond === 'married' || bond === 'consort' || bond === 'coparent';
  return isCouple && source.gender !== 'unknown' && source.gender === target.gender;
}

/** Within one culture a "counterpart" is an opposite or a partner, and "refers to A as B" only gives a title. */
function isLooseLikeness({ bond, isOblique, evidence }: Statement): boolean {
  return isOblique || (bond === 'equivalent' && evidence.quote.includes('counterpart'));
}

function inDoubt(statement: Statement): Statement {
  return { ...statement, source: { ...statement.source, isSure: false } };
}
