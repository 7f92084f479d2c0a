import type { Claim } from '../../../extract/relations/claim.js';
import { type Hop, pathOfBond } from '../../../lore/kinship.js';
import { isDirected, type Relation } from '../../../lore/relation.js';
import { type Bond, bondOf, isFamily, kindOf, rowOf, typeOf } from '../../../lore/relation-kinds.js';
import { nameOf } from '../../../search/graph/relative.js';
import { findRelatives } from '../../../search/graph/relatives.js';
import type { Library } from '../../../search/library/library.js';
import { foldName } from '../../../text/names.js';
import { mayBeSame } from './figures.js';
import type { ReadSentence } from './reading.js';
import { type TieWord, tieWordsIn } from './tie-words.js';

/** `open` where the index lacks the tie, but the cited words may state it in a way that the grammar cannot read. */
export type Standing = 'known' | 'open' | 'wrong';

type Link = Pick<Relation, 'source' | 'target'> & { bond: Bond };

const SHARED_PARENT: Hop[] = [{ link: 'parent' }, { link: 'child' }];

/** Holds a tie that an answer states to the kind and direction of those that are stored, or stated by what it cites. */
export async function standingOf(claim: Claim, cited: ReadSentence[], library: Library): Promise<Standing> {
  const said = linkOf(claim);
  const joins = ({ source, target }: Link, from: string, to: string): boolean =>
    mayBeSame(library, source, from) && mayBeSame(library, target, to);
  const stored = await library.store.relations([said.source, said.target].flatMap((id) => withNamesakes(id, library)));
  const links = [
    ...stored.map((relation) => ({ ...relation, bond: bondOf(relation) })),
    ...cited.flatMap(({ claims }) => claims.map(linkOf)),
  ];
  const known = links.filter(({ bond }) => sortOf(bond) === sortOf(said.bond));

  if (known.some((link) => joins(link, said.source, said.target))) return 'known';
  if (known.some((link) => joins(link, said.target, said.source)))
    return isDirected({ type: typeOf(said.bond) }) ? 'wrong' : 'known';
  if (await isImplied(said, library)) return 'known';

  const kind = kindOf(said.bond);
  const areOtherwiseKin = links.some(
    (link) => isFamily(link.bond) && (joins(link, said.source, said.target) || joins(link, said.target, said.source)),
  );
  // Those who are someone's children are each other's siblings, and those who have them are consorts.
  const kinds = (kind === 'sibling' || kind === 'consort') && !areOtherwiseKin ? [kind, 'parent'] : [kind];
  const stating = cited.flatMap((sentence) =>
    tieWordsIn(sentence.pieces).flatMap((word) => (kinds.includes(word.kind) ? { word, sentence } : [])),
  );
  if (stating.length === 0) return isBloodOrMarriage(said.bond) ? 'wrong' : 'open';
  if (areOtherwiseKin && kind === 'parent') return 'wrong';
  if (stating.some(({ word, sentence }) => mayState(word, sentence, said, links, library))) return 'open';
  // "They had three children." leaves it to a list to say who.
  const isListed = cited.some(
    ({ deeds, pieces }) =>
      deeds.length === 0 &&
      pieces.some(({ id }) => id && [said.source, said.target].some((end) => mayBeSame(library, id, end))),
  );
  if (isListed && stating.some(({ word }) => word.kind === kind && announces(word, claim))) return 'open';
  return isBloodOrMarriage(said.bond) || rowOf(said.bond).isDoneOnce ? 'wrong' : 'open';
}

/** Whether the word stands by the two, and is not there to state a known tie of others. */
function mayState(word: TieWord, { pieces, page }: ReadSentence, said: Link, links: Link[], library: Library): boolean {
  const isAmong = (id: string, ids: string[]): boolean => ids.some((other) => mayBeSame(library, id, other));
  const near = [...word.before, ...word.after];
  const ends = [said.source, said.target];
  const named = [page ?? '', ...pieces.map(({ id }) => id)].filter(Boolean);
  const isTaken = (id: string): boolean =>
    links.some(
      ({ bond, source, target }) =>
        kindOf(bond) === word.kind &&
        ((isAmong(id, [source]) && isAmong(target, named)) || (isAmong(id, [target]) && isAmong(source, named))),
    );
  const beside = ends.filter((id) => isAmong(id, near));
  if (word.kind !== kindOf(said.bond))
    return [word.before, word.after].some((side) => ends.every((id) => isAmong(id, side)));
  // In a list of several, one may have been read and another not.
  if (beside.length === 2) return !ends.every(isTaken);
  return beside.length === 1 && word.hasOpenEnd && !beside.every(isTaken);
}

function announces({ before, after, gender }: TieWord, { source, target }: Claim): boolean {
  return before.length + after.length === 0 && ['unknown', source.gender, target.gender].includes(gender ?? '');
}

function linkOf({ bond, source, target }: Claim): Link {
  return { bond, source: source.id, target: target.id };
}

/** A twin is a sibling and a wife a consort, but a grandfather is no father. */
function sortOf(bond: Bond): Bond {
  return kindOf(bond) === 'parent' ? bond : kindOf(bond);
}

/** Love is told in too many words for their absence to show anything. */
function isBloodOrMarriage(bond: Bond): boolean {
  return isFamily(bond) && (kindOf(bond) !== 'consort' || bond === 'married');
}

function withNamesakes(id: string, library: Library): string[] {
  const bearers = library.catalog.names.exact(foldName(nameOf(library, id)));
  return [id, ...bearers.flatMap((entry) => [entry.id, ...(entry.sameAs ?? [])])];
}

/** A grandparent, a step-parent or a sibling may follow from other ties. */
async function isImplied({ bond, source, target }: Link, library: Library): Promise<boolean> {
  const path = kindOf(bond) === 'sibling' ? SHARED_PARENT : rowOf(bond).via && pathOfBond(bond, 'source');
  const reached = path ? await findRelatives(library, target, path) : [];
  return reached.some(({ id }) => mayBeSame(library, id, source));
}
