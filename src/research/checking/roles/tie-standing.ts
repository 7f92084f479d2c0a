import type { Claim } from '../../../extract/relations/claim.js';
import { tiesOf } from '../../../extract/relations/language/ties.js';
import { BEGETTING } from '../../../extract/relations/language/verb-frames.js';
import { type Hop, pathOfBond } from '../../../lore/kinship.js';
import { isDirected, type Relation } from '../../../lore/relation.js';
import { BONDS, type Bond, bondOf, isFamily, kindOf, rowOf, typeOf } from '../../../lore/relation-kinds.js';
import { nameOf } from '../../../search/graph/relative.js';
import { findRelatives } from '../../../search/graph/relatives.js';
import type { Library } from '../../../search/library/library.js';
import { stemsOf } from '../../../search/reading/stems.js';
import { foldName } from '../../../text/names.js';
import { mayBeSame } from './figures.js';
import type { ReadSentence } from './reading.js';

/** `open` where the index lacks the tie, but the cited words may state it in a way that the grammar cannot read. */
export type Standing = 'known' | 'open' | 'wrong';

type Link = Pick<Relation, 'source' | 'target'> & { bond: Bond };

const SHARED_PARENT: Hop[] = [{ link: 'parent' }, { link: 'child' }];
const PRONOUN = /\b(?:he|she|him|his|her|they|them|their)\b/i;
/** A birth is told in many ways that name no relative. */
const BIRTH = `${BEGETTING.replaceAll(/\b(?:g[ai]v\w+|brought)\b/g, '')} born conceive impregnate pregnant spring emerge produce union descend`;

/** Holds a tie that an answer states to the kind and direction of those that are stored, or stated by what it cites. */
export async function standingOf(claim: Claim, cited: ReadSentence[], library: Library): Promise<Standing> {
  const said = linkOf(claim);
  const joins = ({ source, target }: Link, from: string, to: string): boolean =>
    mayBeSame(library, source, from) && mayBeSame(library, target, to);
  const stored = await library.store.relations([said.source, said.target].flatMap((id) => withNamesakes(id, library)));
  const known = [
    ...stored.map((relation) => ({ ...relation, bond: bondOf(relation) })),
    ...cited.flatMap(({ claims }) => claims.map(linkOf)),
  ].filter(({ bond }) => sortOf(bond) === sortOf(said.bond));

  if (known.some((link) => joins(link, said.source, said.target))) return 'known';
  if (known.some((link) => joins(link, said.target, said.source)))
    return isDirected({ type: typeOf(said.bond) }) ? 'wrong' : 'known';
  if (await isImplied(said, library)) return 'known';

  const stating = cited.filter(({ text }) => wordsFor(said.bond, text) > 0);
  if (stating.length === 0) return isBloodOrMarriage(said.bond) ? 'wrong' : 'open';
  const areFamily = stored.some(
    (relation) =>
      isFamily(bondOf(relation)) &&
      [said, { ...said, source: said.target, target: said.source }].some((way) =>
        joins(way, relation.source, relation.target),
      ),
  );
  if (areFamily && kindOf(said.bond) === 'parent') return 'wrong';
  return stating.some((sentence) => leavesRoom(sentence, said, library)) ? 'open' : 'wrong';
}

/** Whether a sentence that has a word for the tie may state it, beside what the grammar has read there. */
function leavesRoom({ text, claims, named }: ReadSentence, { bond, source, target }: Link, library: Library): boolean {
  if (claims.length === 0) return true;
  const holdsBoth = (ids: string[]): boolean =>
    [source, target].every((end) => ids.some((id) => mayBeSame(library, id, end)));
  if (holdsBoth(claims.flatMap((claim) => [claim.source.id, claim.target.id]))) return false;
  if (!holdsBoth(named) && !PRONOUN.test(text)) return false;
  if (claims.every((claim) => sortOf(claim.bond) !== sortOf(bond))) return true;
  return wordsFor(bond, text) > 1 || (isFamily(bond) && /\b(?:or|and)\b/.test(text));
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

/** How many words of the text are nouns or verbs for this kind of tie. */
function wordsFor(bond: Bond, text: string): number {
  const kind = kindOf(bond);
  const phrases = BONDS.filter((one) => kindOf(one) === kind).flatMap((one) => [rowOf(one).active, rowOf(one).passive]);
  const leading = phrases.flatMap((list) => list?.split(',') ?? []).map((phrase) => phrase.split(' ')[0]);
  const verbs = new Set(
    stemsOf([...leading, kind === 'parent' ? BIRTH : kind === 'consort' ? 'marriage' : ''].join(' ')),
  );
  // Those who are someone's children are each other's siblings, and those who have them are consorts.
  const kinds = kind === 'sibling' || kind === 'consort' ? [kind, 'parent'] : [kind];
  return (text.toLowerCase().match(/[a-z-]+/g) ?? []).filter(
    (word) =>
      tiesOf(word).some((tie) => tie.bond && kinds.includes(kindOf(tie.bond))) ||
      stemsOf(word).some((stem) => verbs.has(stem)),
  ).length;
}
