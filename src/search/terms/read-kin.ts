import { type Hop, inverted } from '../../lore/kinship.js';
import { type Subject, subjectOf } from './subjects.js';
import { hasCue, hasWord, isCue, type Term } from './terms.js';

export interface KinQuestion {
  /** Whose relatives are meant. */
  owners: Subject[];
  /** Several where several kinds are asked for: "parents and siblings". */
  paths: Hop[][];
  /** Those of whom the question claims or asks that they are such a relative. */
  candidates: Subject[];
}

const MOST_PATHS = 4;

/** Reads "X's mother's brother", "the wife of X", "whom did X marry", "is Y a son of X", and their like. */
export function readKinQuestion(all: Term[]): KinQuestion | undefined {
  const terms = all.filter((term) => !(term.isNegated && term.kind === 'name' && isExcepted(all, term)));
  const named = terms.filter(subjectOf);
  const kin = terms.filter((term, at) => pathOf(term) && !isFigurative(terms, at));
  const [firstName, firstKin] = [named[0], kin[0]];
  if (!firstName || !firstKin) return undefined;

  const owners = ownersAmong(terms, named, kin);
  const paths = readPaths(terms, kin, owners[0] ?? firstName, owners.length > 1);
  const subjects = (among: Term[]): Subject[] => among.flatMap((term) => subjectOf(term) ?? []);
  return { owners: subjects(owners), paths, candidates: subjects(named.filter((term) => !owners.includes(term))) };
}

function pathOf(term: Term): Hop[] | undefined {
  if (term.kind === 'kin' || term.kind === 'kin-verb') return term.path;
  return isCue(term, 'version') ? [{ link: 'equivalent' }] : undefined;
}

/** "Father of the gods" names no relative. */
function isFigurative(terms: Term[], at: number): boolean {
  if (terms[at]?.kind !== 'kin' || !isCue(terms[at + 1], 'of')) return false;
  const object = terms.slice(at + 2).find((term) => term.kind !== 'filler' && !isCue(term, 'all'));
  return object?.kind === 'deity' && object.isPlural;
}

function isExcepted(terms: Term[], name: Term): boolean {
  const opener = terms.slice(0, terms.indexOf(name)).findLast((term) => isCue(term, 'not', 'but'));
  return !/nt$|^never$/.test(opener?.folded ?? '');
}

function ownersAmong(terms: Term[], named: Term[], kin: Term[]): Term[] {
  const position = (term: Term | undefined): number => (term ? terms.indexOf(term) : -1);
  const conjoinedWith = (name: Term): Term[] =>
    named.filter((other) => {
      const [from, to] = [position(name), position(other)].sort((a, b) => a - b);
      const between = terms.slice(from, to);
      const isList = between.every(
        (term, at) => isCue(term, 'and') || (named.includes(term) && isJoined(term, between[at + 1])),
      );
      return isList && !between.some((term) => term.isPossessive);
    });

  const possessive = named.find((name) => name.isPossessive && position(name) < position(kin.at(-1)));
  if (possessive) return conjoinedWith(possessive);
  const noun = kin.findLast((term) => term.kind === 'kin' || isCue(term, 'version'));
  const following = noun && named.find((name) => position(name) > position(noun));
  const isChildWith = noun && pathOf(noun)?.[0]?.link === 'child' && hasWord(terms, 'with', 'together');
  if (isChildWith && named.length > 1) return named;
  return following ? conjoinedWith(following) : named.slice(0, 1);
}

function isJoined(name: Term, next: Term | undefined): boolean {
  return /[,&+/]/.test(name.after) || isCue(next, 'and');
}

function readPaths(terms: Term[], kin: Term[], owner: Term, isShared: boolean): Hop[][] {
  const at = terms.indexOf(owner);
  // English nests outwards: first what follows the owner, then what precedes, from the nearest back.
  const after = kin.filter((term) => terms.indexOf(term) > at);
  const before = kin.filter((term) => terms.indexOf(term) < at).reverse();
  // "The parents of A, and his brother" asks two things.
  const asksTwice =
    after[0] && before[0] && !owner.isPossessive && hasCue(terms.slice(at, terms.indexOf(after[0])), 'and');
  if (asksTwice && hasCue(terms.slice(at), 'pronoun')) {
    return [before.toReversed(), after].flatMap((side) => readPaths(terms, side, owner, isShared)).slice(0, MOST_PATHS);
  }
  // "A's sons and their mothers" asks for the sons, and then goes on from them.
  const their = kin.findIndex((term, place) => place > 0 && terms[terms.indexOf(term) - 1]?.folded === 'their');
  if (their > 0 && !isShared) {
    const firsts = readPaths(terms, kin.slice(0, their), owner, false);
    return [...firsts, ...firsts.map((path) => [...path, ...(pathOf(kin[their] as Term) ?? [])])].slice(0, MOST_PATHS);
  }
  const steps: Hop[][][] = [];
  for (const side of [after, before]) {
    for (const [place, term] of side.entries()) {
      const path = orientedPath(terms, term, owner, isShared);
      const neighbour = side[place - 1];
      const last = steps.at(-1);
      // "The same as" and "equivalent version" say one thing twice.
      if (path[0]?.link === 'equivalent' && last?.[0]?.[0]?.link === 'equivalent') continue;
      if (last && neighbour && areAlternatives(terms, neighbour, term)) last[side === after ? 'push' : 'unshift'](path);
      else steps.push([path]);
    }
  }
  const paths = steps.reduce<Hop[][]>(
    (soFar, options) => soFar.flatMap((path) => options.map((next) => [...path, ...next])),
    [[]],
  );
  return paths.slice(0, MOST_PATHS);
}

function areAlternatives(terms: Term[], a: Term, b: Term): boolean {
  const between = terms.slice(...[terms.indexOf(a), terms.indexOf(b)].sort((x, y) => x - y));
  return hasCue(between, 'and') || between.some((term) => /[,&+/?]/.test(term.after));
}

function orientedPath(terms: Term[], kin: Term, owner: Term, isShared: boolean): Hop[] {
  const path = pathOf(kin) ?? [];
  const at = terms.indexOf(kin);
  const followsOwner = at > terms.indexOf(owner);
  if (kin.kind === 'kin-verb') {
    const gender = /birth|mother/.test(kin.folded)
      ? 'female'
      : /father|sired|beg[ao]t/.test(kin.folded)
        ? 'male'
        : undefined;
    return followsOwner ? path : inverted(path).map((hop) => ({ ...hop, gender }));
  }
  if (!isShared && path[0]?.link === 'child' && terms[at + 1]?.folded === 'with') return [{ link: 'consort' }];
  const isPredicate = followsOwner && !owner.isPossessive && !terms[at - 1]?.isPossessive;
  const isVerb = isPredicate && terms[at - 1] === owner && path[0]?.link === 'parent' && hasWord(terms, 'did');
  const isTurnedRound = isCue(terms[at - 1], 'whose') || (isPredicate && isCue(terms[at + 1], 'of')) || isVerb;
  return isTurnedRound ? inverted(path) : path;
}
