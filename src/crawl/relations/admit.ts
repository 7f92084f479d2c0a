import { pagelessName } from '../../lore/relation.js';
import { isFamily, typeOf } from './bonds.js';
import type { Person } from './cast.js';
import type { Statement } from './claim.js';
import { type Directory, shareLore } from './directory.js';

/** The statement as it may be recorded: namesakes told apart, and doubt noted. Nothing, if it joins no two people. */
export function admit(stated: Statement, directory: Directory): Statement[] {
  const isEquivalence = typeOf(stated.bond) === 'equivalent';
  const [source, target] = [stated.source, stated.target].map((person) => (isEquivalence ? person : atHome(person)));
  if (!source?.id || !target?.id || source.id === target.id) return [];

  const statement = { ...stated, source, target };
  const [a, b] = [directory.byId.get(source.id), directory.byId.get(target.id)];
  if (a && b)
    return isEquivalence || shareLore(a, b) || stated.place === 'infobox' ? [statement] : [inDoubt(statement)];
  if (!a && !b) return [];

  const stranger = a ? target : source;
  if (stated.place === 'infobox' && (isFamily(stated.bond) || isEquivalence)) return [statement];
  if (isEquivalence) return stated.isFirstHand && stated.place === 'lead' && stranger.isLinked ? [statement] : [];
  if (!isFamily(stated.bond)) return [];
  // Far from a deity's own page, a plain name beside an unknown one is as likely a mortal namesake's.
  const isNamesakeLikely = !stated.isFirstHand && !(a ? source : target).isLinked;
  const isPhrase = !stranger.isLinked && (pagelessName(stranger.id) ?? '').split(' ').length > 2;
  return [isNamesakeLikely || isPhrase ? inDoubt(statement) : statement];
}

/** Kin are sought in the page's own culture: a deity of that name elsewhere is somebody else. */
function atHome(person: Person): Person {
  return person.namesakeId === undefined ? person : { id: person.namesakeId, gender: 'unknown', isSure: true };
}

function inDoubt(statement: Statement): Statement {
  return { ...statement, source: { ...statement.source, isSure: false } };
}
