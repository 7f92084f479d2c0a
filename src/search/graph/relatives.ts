import { groupBy } from '../../base/group-by.js';
import type { Hop, KinStep } from '../../lore/kinship.js';
import { otherEnd, type Relation } from '../../lore/relation.js';
import { bondOf, isFamily } from '../../lore/relation-kinds.js';
import type { Library } from '../library/library.js';
import { isRival } from './accounts.js';
import { byStanding, linkFrom, oncePerFigure, pathFrom, type Relative, relativeOf, supportOf } from './relative.js';

/** The relatives at the end of one path. */
export interface Kin {
  path: Hop[];
  relatives: Relative[];
}

const CLOSE_LINKS: KinStep[] = ['parent', 'consort', 'sibling', 'child', 'equivalent'];
/** The support that both births need where only one parent is known, for the children to be given as siblings. */
const FIRM_BIRTH = 3;

/** Follows a path such as "parent, then sister", with one request to the store for each step. The usual come first. */
export async function findRelatives(library: Library, id: string, path: Hop[]): Promise<Relative[]> {
  const levels = [[relativeOf(library, id, [])]];
  const relations: Relation[][] = [];
  for (const [at, hop] of path.entries()) {
    const from = preferUsual(levels[at] ?? []);
    levels[at] = from;
    relations.push(await relationsOf(library, from));
    const direct = step(library, from, relations[at] ?? [], hop);
    const siblings = hop.link === 'sibling' ? await throughParents(library, from, relations[at] ?? []) : [];
    // A page may name a grandfather or a stepmother without the one between.
    const pair = at > 0 && !path[at - 1]?.gender ? path.slice(at - 1, at + 1) : undefined;
    const stated = pair ? leap(library, levels[at - 1] ?? [], relations[at - 1] ?? [], pair) : [];
    // A god's other loves are not his child's stepmothers, where a page says who is.
    const implied = hop.link === 'consort' && stated.length > 0 ? [] : direct;
    const reached = [...[...implied, ...stated].sort(byStanding), ...siblings];
    levels.push(distinct(ofSort(hop, reached, siblings)).filter((one) => one.id !== id && mayBe(one, hop)));
  }
  const found = withoutOwnKin(id, path, levels.at(-1) ?? [], relations[0] ?? []);
  // A counterpart may well be the same figure under another culture's name.
  return path.at(-1)?.link === 'equivalent' ? found : oncePerFigure(found, library.entry(id));
}

export function closeKin(library: Library, id: string): Promise<Kin[]> {
  // Of a great god's many children, a page opens with those who are its own entry's nearest siblings.
  const summary = library.entry(id)?.summary ?? '';
  const isForemost = ({ name, isRival }: Relative): number => Number(!isRival && summary.includes(name));
  return Promise.all(
    CLOSE_LINKS.map(async (link) => {
      const relatives = await findRelatives(library, id, [{ link }]);
      return {
        path: [{ link }],
        relatives: link === 'sibling' ? relatives.sort((a, b) => isForemost(b) - isForemost(a)) : relatives,
      };
    }),
  );
}

/** Deeds, memberships and other ties that are no close kinship, the best attested first. */
export async function otherTies(library: Library, id: string): Promise<Relation[]> {
  const relations = await library.store.relations([id]);
  return relations.filter(({ type }) => type === 'other').sort((a, b) => supportOf(b) - supportOf(a));
}

/** Those one hop away from any of `from`, among relations that hold all of theirs. */
export function step(library: Library, from: Relative[], relations: Relation[], hop: Hop): Relative[] {
  const leadsOn = (relation: Relation, id: string): boolean =>
    linkFrom(relation, id)
      ? linkFrom(relation, id) === hop.link && hop.qualifier !== 'foster'
      : isSamePath(pathFrom(relation, id), [hop]);
  return reach(library, from, relations, leadsOn);
}

function leap(library: Library, from: Relative[], relations: Relation[], path: Hop[]): Relative[] {
  return reach(library, from, relations, (relation, id) => isSamePath(pathFrom(relation, id), path));
}

function reach(
  library: Library,
  from: Relative[],
  relations: Relation[],
  leadsOn: (relation: Relation, id: string) => boolean,
): Relative[] {
  const reached = from.flatMap(({ id, chain, isRival: isAstray }) =>
    relations
      .filter((relation) => (relation.source === id || relation.target === id) && leadsOn(relation, id))
      .map((relation) => {
        const isOther = isAstray || (isFamily(bondOf(relation)) && isRival(library, relation, relations));
        return relativeOf(library, otherEnd(relation, id), [...chain, relation], isOther);
      }),
  );
  return reached.sort(byStanding);
}

function isSamePath(a: Hop[] | undefined, b: Hop[]): boolean {
  return a?.length === b.length && a.every((hop, at) => hop.link === b[at]?.link && hop.qualifier === b[at]?.qualifier);
}

function relationsOf(library: Library, relatives: Relative[]): Promise<Relation[]> {
  return relatives.length > 0 ? library.store.relations(relatives.map(({ id }) => id)) : Promise.resolve([]);
}

/** Pages seldom list every sibling, but they do name each child's parents. */
async function throughParents(library: Library, from: Relative[], relations: Relation[]): Promise<Relative[]> {
  const couples = from.map((one) => step(library, [one], relations, { link: 'parent' }).filter(isUsual));
  const theirs = await relationsOf(library, couples.flat());
  return couples.flatMap((parents, at) => {
    const source = from[at]?.id ?? '';
    const [first = [], second] = parents.map((one) => step(library, [one], theirs, { link: 'child' }).filter(isUsual));
    const isOtherKin = (target: string): boolean =>
      relations.some(
        (tie) => tie.type === 'parent' && otherEnd(tie, source) === target && [tie.source, tie.target].includes(source),
      );
    return first.filter(
      ({ id, chain }) =>
        (second ? second.some((child) => child.id === id) : chain.slice(-2).every(isFirm)) &&
        id !== source &&
        !isOtherKin(id) &&
        !library.hides({ source, kind: 'sibling', target: id }),
    );
  });
}

function isFirm(birth: Relation): boolean {
  return supportOf(birth) >= FIRM_BIRTH && birth.evidence.some(({ tradition }) => !tradition);
}

/** Keeps the twins, half-siblings or lovers, where the hop asks for them. */
function ofSort({ qualifier }: Hop, reached: Relative[], fullSiblings: Relative[]): Relative[] {
  const is = (wanted: string, { chain }: Relative): boolean =>
    chain.at(-1)?.qualifiers.some((one) => one === wanted) ?? false;
  const isFull = (one: Relative): boolean => is('twin', one) || fullSiblings.some(({ id }) => id === one.id);
  if (qualifier === 'twin') return reached.filter((one) => is('twin', one));
  if (qualifier === 'half') return reached.filter((one) => is('half', one) && !isFull(one));
  const unwedded = qualifier === 'lover' ? reached.filter((one) => !is('married', one)) : [];
  return unwedded.length > 0 ? unwedded : reached;
}

function isUsual({ isRival }: Relative): boolean {
  return !isRival;
}

/** A walk goes on from the usual account alone, where there is one. */
function preferUsual(relatives: Relative[]): Relative[] {
  return relatives.some(isUsual) ? relatives.filter(isUsual) : relatives;
}

/** Each once. A bare name beside an entry of that name is taken for the entry. */
function distinct(relatives: Relative[]): Relative[] {
  const paged = new Set(relatives.flatMap(({ deity }) => deity?.name ?? []));
  const firsts = [...groupBy(relatives, ({ id }) => id).values()].flatMap(([first]) => first ?? []);
  return firsts.filter(({ deity, name }) => deity || !paged.has(name));
}

/** Someone of unknown gender is kept, as a list must not be silently short. */
function mayBe({ gender }: Relative, hop: Hop): boolean {
  return !hop.gender || gender === hop.gender || gender === 'unknown';
}

/** A parent's consort who is one's own parent is no step-parent, likewise for children, and one's group is no sibling. */
function withoutOwnKin(id: string, path: Hop[], reached: Relative[], relations: Relation[]): Relative[] {
  const links = path[0]?.gender ? '' : path.map((hop) => hop.link).join();
  const own = links === 'parent,consort' ? 'parent' : links === 'consort,child' ? 'child' : undefined;
  const isOwn = (relation: Relation): boolean =>
    own ? linkFrom(relation, id) === own : links === 'sibling' && relation.kind === 'member';
  const kin = relations.filter(isOwn).map((relation) => otherEnd(relation, id));
  return reached.filter((relative) => !kin.includes(relative.id));
}
