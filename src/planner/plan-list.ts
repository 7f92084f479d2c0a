import { describeEntry, describeGroup, describeWithinCulture } from '../lore/describe.js';
import type { Entry } from '../lore/entry.js';
import type { Draft } from '../research/planner.js';
import { toArguments } from '../research/tools/filter-arguments.js';
import { relateDeities } from '../research/tools/relate-deities.js';
import { citeMatch } from '../research/tools/reports.js';
import { searchDeities } from '../research/tools/search-deities.js';
import { countMatching, MOST_ASKED_FOR, MOST_UNASKED } from '../search/counts.js';
import { describeExclusions } from '../search/describe-exclusions.js';
import type { FoundDeity } from '../search/find-deities.js';
import { findMembers } from '../search/graph/members.js';
import { readKinQuestion } from '../search/terms/read-kin.js';
import { subjectOf } from '../search/terms/subjects.js';
import { hasCue, textOf } from '../search/terms/terms.js';
import { bold, literal, paragraphs } from '../text/markdown.js';
import { capitalised, listOf, shortened } from '../text/phrasing.js';
import { lookUpRelatives } from './kin/plan-relatives.js';
import { consult, consultOnce, type PlanContext } from './plan.js';
import { citeRole, planOneEach } from './plan-role.js';
import { type Group, relativesAlsoAsked } from './question/read-groups.js';

interface Listed {
  group: Group;
  found: FoundDeity[];
}

const USUAL_LENGTH = 10;
const USUAL_TOTAL = 18;
/** A deity is listed for a word of the question only if a sentence on its own page holds this much of the words. */
const LEAST_COVERAGE = 0.75;

export async function planList(
  { groups, wantsAll }: { groups: Group[]; wantsAll: boolean },
  context: PlanContext,
): Promise<Draft | undefined> {
  const ruledOut = [...(await relativesRuledOut(context)), ...(await membersRuledOut(context))];
  const further = textOf(relativesAlsoAsked(context.terms).slice(1));
  if (further) context.workspace.library.notes.add(`This leaves out “${further}”: ask for those next.`);
  const narrowed = groups.map((group) => ({
    ...group,
    filter: { ...group.filter, notIds: [...(group.filter.notIds ?? []), ...ruledOut] },
  }));
  if (groups.every(({ isOneOfSeveral }) => isOneOfSeveral))
    return planOneEach(
      narrowed.map(({ filter }) => filter),
      context,
    );
  return listGroups(narrowed, wantsAll, context);
}

/** For "gods who are not children of A". */
async function relativesRuledOut(context: PlanContext): Promise<string[]> {
  const negated = context.terms.filter((term) => term.isNegated);
  const kin = readKinQuestion(negated.map((term) => ({ ...term, isNegated: false })));
  const found = kin ? await lookUpRelatives(kin, context) : [];
  return found.flatMap(({ relatives }) => relatives.flatMap(({ deity }) => deity?.id ?? []));
}

/** For "gods who are not Xs", where X is no culture or role. It never passes the word over in silence. */
async function membersRuledOut({ terms, workspace: { library } }: PlanContext): Promise<string[]> {
  const negated = terms.filter(({ isNegated }) => isNegated);
  const rosters = await Promise.all(
    negated.flatMap((term) => subjectOf(term) ?? []).map(({ id }) => findMembers(library, id)),
  );
  const members = rosters.flatMap((roster) => roster.members.map(({ id }) => id));
  const isUnderstood = negated.some(({ kind }) => kind === 'role' || kind === 'culture' || kind === 'kin');
  const word = textOf(
    negated.filter(
      (term) => term.kind === 'content' || term.kind === 'stranger' || subjectOf(term)?.deity?.type === 'group',
    ),
  );
  if (word && members.length === 0 && !isUnderstood) {
    library.notes.add(`My sources do not say who counts as “${word}”, so I left nobody out for that.`);
  }
  return members;
}

async function listGroups(groups: Group[], wantsAll: boolean, context: PlanContext): Promise<Draft | undefined> {
  const { library } = context.workspace;
  const limits = limitsOf(groups, wantsAll);
  const wanted = listOf(groups.map((group) => [group.count, labelOf(group)].filter(Boolean).join(' ')));
  const exclusions = describeExclusions(groups[0]?.filter ?? {}, library);
  const calls = groups.map(({ filter, query, needsEveryRole }, at) => ({
    ...toArguments(filter),
    query,
    limit: query || needsEveryRole ? MOST_ASKED_FOR : limits[at],
  }));
  const findings = await consult(context, `The question asks for ${wanted}${exclusions}.`, searchDeities, calls);
  const lists = groups.map((group, at): Listed => {
    const all = (findings[at]?.found ?? []).filter(
      ({ deity }) => !group.needsEveryRole || group.filter.roles?.every((role) => deity.roles.includes(role)),
    );
    const found = all.filter((entry) => !group.query || fitsWords(entry));
    return { group, found: found.slice(0, limits[at]) };
  });

  // Words that nothing matches are chatter only where a number of gods is plainly wanted.
  if (lists.some(({ group, found }) => group.query && !group.count && found.length === 0)) return undefined;
  const isChatter = ({ group, found }: Listed): boolean =>
    found.length === 0 &&
    group.query !== undefined &&
    Boolean(group.filter.cultures?.length || group.filter.roles?.length);
  if (lists.some(isChatter)) {
    for (const { group } of lists.filter(isChatter))
      library.notes.add(`Nothing matched “${group.query}”, so I left it out.`);
    const plainer = lists.map((list) => (isChatter(list) ? { ...list.group, query: undefined } : list.group));
    return listGroups(plainer, wantsAll, context);
  }

  const ids = [...new Set(lists.flatMap(({ found }) => found.map(({ deity }) => deity.id)))];
  if (ids.length === 0)
    return {
      text: `I found no ${literal(wanted.replace(/^\d+ /, ''))} in my sources${exclusions}.`,
      ids,
      isEmptyHanded: true,
    };
  if (ids.length > 1)
    await consultOnce(context, 'Next I check how they are connected.', relateDeities, { deities: ids });
  const sections = lists.map((list) => section(list, exclusions, context));
  if (!groups.some(({ query }) => query)) return { text: paragraphs(...sections), ids };
  const doubt = 'I picked these by the words on their pages, so I’m not sure that the list is right or whole.';
  return { text: paragraphs(...sections, doubt), ids, confidence: 'unsure' };
}

function limitsOf(groups: Group[], wantsAll: boolean): number[] {
  const share = Math.floor((wantsAll ? MOST_UNASKED : USUAL_TOTAL) / groups.length);
  const limits = groups.map(({ count }) => count ?? (wantsAll ? share : Math.min(USUAL_LENGTH, share)));
  const scale = Math.min(1, MOST_ASKED_FOR / limits.reduce((sum, limit) => sum + limit, 0));
  return limits.map((limit) => Math.max(1, Math.floor(limit * scale)));
}

function fitsWords({ deity, match }: FoundDeity): boolean {
  return deity.type === 'deity' && match?.entry === deity && match.coverage >= LEAST_COVERAGE;
}

function labelOf({ filter, query, needsEveryRole }: Group): string {
  return (
    describeGroup(filter, true, needsEveryRole ? 'and' : 'or') + (query ? ` matching “${shortened(query, 80)}”` : '')
  );
}

function section({ group, found }: Listed, exclusions: string, context: PlanContext): string {
  const { library, sources } = context.workspace;
  const label = literal(labelOf(group));
  if (found.length === 0) return `**${capitalised(label)}:** my sources have none.`;

  const total = group.query || group.needsEveryRole ? found.length : countMatching(library, group.filter);
  const roles = group.filter.roles ?? [];
  const gloss = (deity: Entry): string =>
    group.filter.cultures?.length === 1 ? describeWithinCulture(deity, roles) : describeEntry(deity, roles);
  const citation = ({ deity, match }: FoundDeity): string =>
    group.query && match ? citeMatch(match, context.workspace) : citeRole(deity, roles, sources);
  const shortfall = group.count && total < group.count ? ` (my sources have only ${total})` : '';
  const isCount = hasCue(context.terms, 'how-many');
  const extent =
    total > found.length
      ? `the ${found.length === 1 ? '' : `${found.length} `}best known of ${total} in my sources`
      : `${total} in my sources`;
  const heading = isCount
    ? `My sources have ${total} ${label}${exclusions}:`
    : `${capitalised(label)}${exclusions}${shortfall || ` (${extent})`}:`;
  const lines = found.map((entry) => {
    const reason = group.query && entry.match ? literal(shortened(entry.match.sentence, 180)) : gloss(entry.deity);
    // A bare "god" says nothing under a heading of gods.
    return `- ${bold(entry.deity.name)}${reason.includes(' ') ? `: ${reason}` : ''} ${citation(entry)}`;
  });
  return [heading, ...lines].join('\n');
}
