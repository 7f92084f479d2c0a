import { describeEntry, describeGroup } from '../lore/describe.js';
import { type Entry, type EntryFilter, matchesFilter } from '../lore/entry.js';
import type { Draft } from '../research/planner.js';
import { getRelatives } from '../research/tools/get-relatives.js';
import { readDeity } from '../research/tools/read-deity.js';
import type { Workspace } from '../research/workspace.js';
import { withKindredRoles } from '../search/list-deities.js';
import { afterSummary, sectionsOf } from '../search/reading/read-on.js';
import { asksYesOrNo, hasCue, termsOf } from '../search/terms/terms.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { listOf, withArticle } from '../text/phrasing.js';
import { kinLines } from './cards/kin-lines.js';
import { drawingOfFacts, roleFacts } from './draw-roles.js';
import { closestKin, drawingAround } from './kin/tell-family.js';
import { consult, consultOnce, type PlanContext } from './plan.js';

const MOST_DESCRIBED = 6;
const ROLES_TOLD = 3;

export async function planDescription(
  { deities, claimed }: { deities: Entry[]; claimed: EntryFilter },
  context: PlanContext,
): Promise<Draft> {
  const { workspace, terms } = context;
  const entries = deities.slice(0, MOST_DESCRIBED);
  const ids = entries.map(({ id }) => id);
  const thought = `This asks who or what is meant by ${listOf(entries.map(({ name }) => name))}.`;
  await consult(
    context,
    thought,
    readDeity,
    ids.map((deity) => ({ deity })),
  );
  const [entry, ...others] = entries;
  if (!entry || others.length > 0)
    return { text: paragraphs(...entries.map((each) => portrait(each, workspace))), ids };

  const asksForRoles =
    hasCue(terms, 'domain') || (termsOf(terms, 'deity').length > 0 && hasCue(terms, 'of') && !claimed.roles?.length);
  const facts = asksForRoles ? await roleFacts(workspace.library, entries, entry.roles.slice(0, ROLES_TOLD)) : [];
  if (facts.length > 0) return { text: portrait(entry, workspace), ...drawingOfFacts(facts, 'target') };

  const { kin } = await consultOnce(context, 'The closest relatives will give the picture.', getRelatives, {
    deity: entry.id,
  });
  const closest = closestKin(kin);
  const opening = verdict(entry, claimed, asksYesOrNo(terms));
  const text = paragraphs(portrait(entry, workspace, opening), kinLines(closest, workspace).text);
  const [readOn, sections] = await Promise.all([
    afterSummary(workspace.library, entry),
    sectionsOf(workspace.library, entry.id),
  ]);
  // A page that does not name a role has not denied it.
  const isDoubted = Boolean(claimed.roles?.length) && !matchesFilter(entry, withKindredRoles(claimed));
  return {
    text,
    confidence: isDoubted ? 'unsure' : 'sure',
    image: entry.image,
    readOn,
    sections,
    ...drawingAround(entry, closest),
  };
}

/** Only a deity's tags say enough to stand before the page's own first words. */
export function portrait(entry: Entry, { sources }: Workspace, opening = ''): string {
  const description = describeEntry(entry, [], ROLES_TOLD);
  const lead = entry.type === 'deity' ? ` is ${withArticle(description)}.` : ` (${description})`;
  return `${opening}${bold(entry.name)}${lead}\n${blockQuote(entry.summary, sources.citeDeity(entry))}`;
}

function verdict(entry: Entry, claimed: EntryFilter, isYesOrNo: boolean): string {
  if (!claimed.cultures?.length && !claimed.roles?.length && !claimed.types) return '';
  if (matchesFilter(entry, withKindredRoles(claimed))) return isYesOrNo ? 'Yes. ' : '';
  return `My sources do not support that ${entry.name} is ${withArticle(describeGroup(claimed, false))}. `;
}
