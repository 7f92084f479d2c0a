import { describeEntry, describeGroup } from '../../lore/describe.js';
import { type EntryFilter, matchesFilter } from '../../lore/entry.js';
import { type Hop, isOneOfAKind, nameOfHop, nameOfPath } from '../../lore/kinship.js';
import { relationKey } from '../../lore/relation.js';
import { cultureLabel } from '../../lore/vocabulary.js';
import type { Sketch } from '../../research/planner.js';
import { toArguments } from '../../research/tools/filter-arguments.js';
import { getRelatives } from '../../research/tools/get-relatives.js';
import { searchDeities } from '../../research/tools/search-deities.js';
import { MOST_UNASKED } from '../../search/counts.js';
import type { Relative } from '../../search/graph/relatives.js';
import { withKindredRoles } from '../../search/list-deities.js';
import type { KinQuestion } from '../../search/terms/read-kin.js';
import type { Subject } from '../../search/terms/subjects.js';
import { hasCue } from '../../search/terms/terms.js';
import { bold, literal, paragraphs } from '../../text/markdown.js';
import { listOf } from '../../text/phrasing.js';
import { consult, consultOnce, type Plan, type PlanContext } from '../plan.js';
import { relatedSentences } from '../plan-fact.js';
import { planEquivalents } from './plan-equivalents.js';
import { tellRelatives } from './tell-relatives.js';

export interface Found {
  owners: Subject[];
  path: Hop[];
  relatives: Relative[];
}

type Keep = NonNullable<Sketch['keep']>;

/** A long list is cut to what reads on a phone; up to `FEW`, the relatives' own ties are drawn too. */
const MOST_DRAWN = 20;
const FEW = 4;
const MOST_PARENTS = 6;

export async function* planRelatives(asked: KinQuestion & { filter: EntryFilter }, context: PlanContext): Plan {
  const { workspace } = context;
  const all = inCommon(yield* lookUpRelatives(asked, context));
  const found = all.map((each) => ({
    ...each,
    relatives: each.relatives.filter((relative) => passes(relative, asked.filter)),
  }));
  const [first] = found;
  const owner = first?.owners[0]?.deity;
  if (
    found.length === 1 &&
    owner &&
    first.relatives.length === 0 &&
    first.path.at(-1)?.link === 'equivalent' &&
    first.path.length === 1
  ) {
    return yield* planEquivalents(owner, all[0]?.relatives ?? [], asked.filter.cultures ?? [], context);
  }

  const { roles = [], cultures = [] } = asked.filter;
  const restriction = {
    culture: roles.length === 0 && cultures.length > 0 ? `${listOf(cultures.map(cultureLabel), 'or')} ` : '',
    among: roles.length > 0 ? ` among the ${describeGroup(asked.filter)}` : '',
  };
  const parts = found.map(({ owners, path, relatives }) => {
    const names = listOf(owners.map(({ name }) => name));
    if (relatives.length === 0)
      return `My sources name no ${restriction.culture}${nameOfPath(path)} of ${literal(names)}${restriction.among}.`;
    const told = tellRelatives(names, path, relatives, workspace, restriction);
    const needsCount = hasCue(context.terms, 'how-many') && !told.includes(` ${relatives.length} `);
    return needsCount ? `My sources name ${relatives.length}. ${told}` : told;
  });
  const isEmptyHanded = found.every(({ relatives }) => relatives.length === 0);
  const hints = isEmptyHanded && owner ? yield* relatedSentences(owner, context) : undefined;
  return { text: paragraphs(...parts, hints), ...drawingOf(asked.owners, found.map(withFewRivals)) };
}

/** The text names every tradition of parents; the picture shows the best attested. */
function withFewRivals(found: Found): Found {
  const [hop, ...further] = found.path;
  if (hop?.link !== 'parent' || further.length > 0) return found;
  const bySupport = found.relatives.toSorted((a, b) => b.support - a.support);
  return { ...found, relatives: bySupport.slice(0, hop.gender ? MOST_PARENTS / 2 : MOST_PARENTS) };
}

export async function* planRelativesOfDescribed(
  { owner, paths }: { owner: EntryFilter; paths: Hop[][] },
  context: PlanContext,
): Plan {
  const description = describeGroup(owner, false);
  const thought = `First I need to know who the ${description} is.`;
  const { found } = yield* consultOnce(context, thought, searchDeities, { ...toArguments(owner), limit: 1 });
  const deity = found[0]?.deity;
  if (!deity) return { text: `I found no ${description} in my sources.`, ids: [], isEmptyHanded: true };
  const owners = [{ id: deity.id, name: deity.name, deity }];
  const draft = yield* planRelatives({ owners, paths, candidates: [], filter: {} }, context);
  const reading = `I take that to be ${bold(deity.name)}, ${describeEntry(deity, owner.roles)} ${context.workspace.sources.citeDeity(deity)}.`;
  return { ...draft, text: paragraphs(draft.text, reading) };
}

export async function* lookUpRelatives({ owners, paths }: KinQuestion, context: PlanContext): Plan<Found[]> {
  const pairs = paths.flatMap((path) => owners.map((owner) => ({ owner, path })));
  const calls = pairs.map(({ owner, path }) => ({
    deity: owner.id,
    path: path.map((hop) => nameOfHop(hop)),
  }));
  const kinds = listOf(paths.map((path) => nameOfPath(path, !isOneOfAKind(path))));
  const thought = `This is about the ${kinds} of ${listOf(owners.map(({ name }) => name))}.`;
  const findings = yield* consult(context, thought, getRelatives, calls);
  return pairs.map(({ owner, path }, at) => ({
    owners: [owner],
    path,
    relatives: findings[at]?.kin[0]?.relatives ?? [],
  }));
}

/** Draws the owners and the ways to their relatives, as many as read well, taking from each kind in turn. */
export function drawingOf(owners: Subject[], found: Found[]): { ids: string[]; sketch: { keep: Keep } } {
  const ranked = found.flatMap(({ relatives }) => relatives.map((relative, rank) => ({ relative, rank })));
  const ids = new Set(owners.map(({ id }) => id));
  const links = new Set<string>();
  for (const { relative } of ranked.sort((a, b) => a.rank - b.rank)) {
    const needed = relative.chain.flatMap(({ source, target }) => [source, target]);
    if (new Set([...ids, ...needed]).size > (ranked.length + owners.length <= MOST_UNASKED ? MOST_UNASKED : MOST_DRAWN))
      continue;
    for (const id of needed) ids.add(id);
    for (const link of relative.chain) links.add(relationKey(link));
  }
  const isOwner = (id: string): boolean => owners.some((owner) => owner.id === id);
  const keep: Keep = (relation) =>
    ids.size <= FEW ||
    links.has(relationKey(relation)) ||
    (relation.type === 'consort' && isOwner(relation.source) && isOwner(relation.target));
  return { ids: [...ids], sketch: { keep } };
}

/** "The children of A and B" are those of both, where there are any. */
function inCommon(found: Found[]): Found[] {
  return [...new Set(found.map(({ path }) => path))].flatMap((path) => {
    const each = found.filter((other) => other.path === path);
    const shared = (each[0]?.relatives ?? []).flatMap((relative) => {
      const sightings = each.flatMap(({ relatives }) => relatives.filter(({ id }) => id === relative.id));
      return sightings.length === each.length ? { ...relative, chain: sightings.flatMap(({ chain }) => chain) } : [];
    });
    const isJoint = each.length > 1 && (shared.length > 0 || path[0]?.link === 'child');
    return isJoint ? [{ owners: each.flatMap(({ owners }) => owners), path, relatives: shared }] : each;
  });
}

function passes({ deity }: Relative, filter: EntryFilter): boolean {
  return deity
    ? matchesFilter(deity, withKindredRoles(filter))
    : !filter.cultures?.length && !filter.roles?.length && !filter.gender;
}
