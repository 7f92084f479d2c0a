import { describeEntry, describeGroup } from '../lore/describe.js';
import { type Entry, type EntryFilter, matchesFilter } from '../lore/entry.js';
import { nameOfPath } from '../lore/kinship.js';
import { getRelatives } from '../research/tools/get-relatives.js';
import { readDeity } from '../research/tools/read-deity.js';
import type { Workspace } from '../research/workspace.js';
import { MOST_UNASKED } from '../search/counts.js';
import { familyMembers } from '../search/graph/family-members.js';
import type { Kin } from '../search/graph/relatives.js';
import { withKindredRoles } from '../search/list-deities.js';
import { asksYesOrNo } from '../search/terms/terms.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { capitalised, listOf, withArticle } from '../text/phrasing.js';
import { drawingOf } from './kin/plan-relatives.js';
import { named, splitByTradition } from './kin/tell-relatives.js';
import { consult, consultOnce, type Plan, type PlanContext } from './plan.js';

export const RELATIVES_FOR_PICTURE = 'The closest relatives will give the picture.';

const MOST_DESCRIBED = 6;
/** How many of each kind of relative stand around a deity that is only described. */
const CLOSEST = { parent: 2, consort: 2, sibling: 2, child: 3, equivalent: 3 };

export async function* planDescription(
  { deities: all, claimed }: { deities: Entry[]; claimed: EntryFilter },
  context: PlanContext,
): Plan {
  const { workspace, terms } = context;
  const deities = all.slice(0, MOST_DESCRIBED);
  const thought = `The question is about ${listOf(deities.map(({ name }) => name))}.`;
  yield* consult(
    context,
    thought,
    readDeity,
    deities.map(({ id }) => ({ deity: id })),
  );
  const isYesOrNo = asksYesOrNo(terms);
  const portraits = deities.map((deity) =>
    portrait(deity, workspace, deities.length === 1 ? verdict(deity, claimed, isYesOrNo) : ''),
  );
  const [deity] = deities;
  if (!deity || deities.length > 1) return { text: paragraphs(...portraits), ids: deities.map(({ id }) => id) };

  const { kin } = yield* consultOnce(context, RELATIVES_FOR_PICTURE, getRelatives, {
    deity: deity.id,
  });
  const closest = closestKin(kin, workspace);
  return { text: paragraphs(...portraits, kinLines(closest, workspace)), ...drawingAround(deity, closest) };
}

export async function* planFamily([deity]: Entry[], context: PlanContext): Plan {
  if (!deity) throw new Error('A family needs a deity.');
  const { workspace } = context;
  const { kin } = yield* consultOnce(context, `This is about the family of ${deity.name}.`, getRelatives, {
    deity: deity.id,
  });
  const ids = await familyMembers(workspace.library, deity.id, 1, MOST_UNASKED);
  workspace.add(ids);
  return {
    text: tellFamily(deity, kin, workspace),
    ids,
    sketch: { shape: 'family', keep: ({ type }) => type !== 'equivalent' && type !== 'other' },
  };
}

export function portrait(deity: Entry, { sources }: Workspace, opening = ''): string {
  const lead = `${opening}${bold(deity.name)} is ${withArticle(describeEntry(deity, [], 3))}.`;
  return `${lead}\n${blockQuote(deity.summary, sources.citeDeity(deity))}`;
}

export function tellFamily(deity: Entry, kin: Kin[], workspace: Workspace): string {
  const lines = kinLines(
    kin.filter(({ path }) => path[0]?.link !== 'equivalent'),
    workspace,
    6,
    24,
  );
  return lines
    ? `The family of ${bold(deity.name)}:\n${lines}`
    : paragraphs(`My sources name no family of ${bold(deity.name)}.`, portrait(deity, workspace));
}

/** A line for each kind of relative, with rival parents kept apart. */
export function kinLines(kin: Kin[], workspace: Workspace, mostCited = 3, mostNamed = 10): string {
  const lines = kin.flatMap(({ path, relatives }) => {
    const [usual, rivals] = splitByTradition(path, relatives, workspace);
    if (usual.length === 0) return [];
    const more = usual.length > mostNamed ? ` (${usual.length} in all)` : '';
    const others =
      rivals.length > 0 ? `; in other traditions ${named(rivals.slice(0, mostNamed), path, workspace, mostCited)}` : '';
    const label = capitalised(nameOfPath(path, usual.length > 1));
    return `- ${label}: ${named(usual.slice(0, mostNamed), path, workspace, mostCited)}${more}${others}`;
  });
  return lines.join('\n');
}

export function closestKin(kin: Kin[], workspace: Workspace): Kin[] {
  return kin.map(({ path, relatives }) => {
    const [usual] = splitByTradition(path, relatives, workspace);
    return { path, relatives: usual.slice(0, CLOSEST[path[0]?.link ?? 'child']) };
  });
}

export function drawingAround(deity: Entry, kin: Kin[]): ReturnType<typeof drawingOf> {
  const owners = [{ id: deity.id, name: deity.name, deity }];
  return drawingOf(
    owners,
    kin.map((each) => ({ ...each, owners })),
  );
}

function verdict(deity: Entry, claimed: EntryFilter, isYesOrNo: boolean): string {
  if (!claimed.cultures?.length && !claimed.roles?.length) return '';
  if (matchesFilter(deity, withKindredRoles(claimed))) return isYesOrNo ? 'Yes. ' : '';
  return `My sources do not support that ${deity.name} is ${withArticle(describeGroup(claimed, false))}. `;
}
