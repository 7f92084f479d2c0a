import { describeEntry, describeGroup, describeWithinCulture } from '../lore/describe.js';
import type { Entry } from '../lore/entry.js';
import { toArguments } from '../research/tools/filter-arguments.js';
import { relateDeities } from '../research/tools/relate-deities.js';
import { citeMatch } from '../research/tools/reports.js';
import { searchDeities } from '../research/tools/search-deities.js';
import { countMatching, MOST_ASKED_FOR, MOST_UNASKED } from '../search/counts.js';
import { describeExclusions } from '../search/describe-exclusions.js';
import type { FoundDeity } from '../search/find-deities.js';
import { readKinQuestion } from '../search/terms/read-kin.js';
import { hasCue, termsOf, textOf } from '../search/terms/terms.js';
import { bold, literal, paragraphs } from '../text/markdown.js';
import { capitalised, listOf, shortened } from '../text/phrasing.js';
import { lookUpRelatives } from './kin/plan-relatives.js';
import { consult, consultOnce, type Plan, type PlanContext } from './plan.js';
import { planFact } from './plan-fact.js';
import type { Group } from './question/read-groups.js';

interface Listed {
  group: Group;
  found: FoundDeity[];
}

const USUAL_LENGTH = 10;
const USUAL_TOTAL = 18;
/** A deity is listed for a word of the question only if a sentence on its own page holds this much of the words. */
const LEAST_COVERAGE = 0.75;

export async function* planList(
  { groups, wantsAll }: { groups: Group[]; wantsAll: boolean },
  context: PlanContext,
): Plan {
  const ruledOut = [...(yield* relativesRuledOut(context)), ...(yield* kindRuledOut(context))];
  const narrowed = groups.map((group) => ({
    ...group,
    filter: { ...group.filter, notIds: [...(group.filter.notIds ?? []), ...ruledOut] },
  }));
  return yield* listGroups(narrowed, wantsAll, context);
}

/** For "gods who are not children of A". */
async function* relativesRuledOut(context: PlanContext): Plan<string[]> {
  const negated = context.terms.filter((term) => term.isNegated);
  const kin = readKinQuestion(negated.map((term) => ({ ...term, isNegated: false })));
  const found = kin ? yield* lookUpRelatives(kin, context) : [];
  return found.flatMap(({ relatives }) => relatives.flatMap(({ deity }) => deity?.id ?? []));
}

/** For "gods who are not Xs", where X is no culture or role. It never passes the word over in silence. */
async function* kindRuledOut(context: PlanContext): Plan<string[]> {
  const negated = context.terms.filter(({ isNegated }) => isNegated);
  const query = textOf(negated.filter(({ kind }) => kind === 'content' || kind === 'stranger'));
  if (!query || negated.some(({ kind }) => kind === 'name' || kind === 'role' || kind === 'culture')) return [];
  const args = { query, limit: MOST_ASKED_FOR };
  const { found } = yield* consultOnce(context, `First I need to know who counts as “${query}”.`, searchDeities, args);
  const members = found.filter(({ isMember }) => isMember).map(({ deity }) => deity.id);
  context.workspace.library.notes.add(
    members.length > 0
      ? `Left out only those whom a page counts as “${query}”.`
      : `My sources do not say who counts as “${query}”, so I left nobody out for that.`,
  );
  return members;
}

async function* listGroups(groups: Group[], wantsAll: boolean, context: PlanContext): Plan {
  const { library } = context.workspace;
  // With no word for gods, a word is only taken for a kind of deity if pages say that they are of that kind.
  const isBareWord = groups.some(({ query }) => query) && termsOf(context.terms, 'deity').length === 0;
  const limits = limitsOf(groups, wantsAll);
  const wanted = listOf(groups.map((group) => [group.count, labelOf(group)].filter(Boolean).join(' ')));
  const exclusions = describeExclusions(groups[0]?.filter ?? {}, library);
  const calls = groups.map(({ filter, query, needsEveryRole }, at) => ({
    ...toArguments(filter),
    query,
    limit: query || needsEveryRole ? MOST_ASKED_FOR : limits[at],
  }));
  const findings = yield* consult(context, `The question asks for ${wanted}${exclusions}.`, searchDeities, calls);
  const lists = groups.map((group, at): Listed => {
    const all = (findings[at]?.found ?? []).filter(
      ({ deity }) => !group.needsEveryRole || group.filter.roles?.every((role) => deity.roles.includes(role)),
    );
    const members = all.filter(({ isMember }) => isMember);
    const found =
      members.length > 1 ? members : isBareWord ? [] : all.filter((entry) => !group.query || fitsWords(entry));
    // A kind of deity is listed whole, where that fits.
    if (members.length > 1 && !group.count) limits[at] = Math.floor(USUAL_TOTAL / groups.length);
    return { group, found: found.slice(0, limits[at]) };
  });

  // Words that nothing matches may be mere chatter around a culture or role that plenty do.
  const isChatter = ({ group, found }: Listed): boolean =>
    found.length === 0 &&
    !isBareWord &&
    group.query !== undefined &&
    Boolean(group.filter.cultures?.length || group.filter.roles?.length);
  if (lists.some(isChatter)) {
    for (const { group } of lists.filter(isChatter))
      library.notes.add(`Nothing matched “${group.query}”, so I left it out.`);
    const plainer = lists.map((list) => (isChatter(list) ? { ...list.group, query: undefined } : list.group));
    return yield* listGroups(plainer, wantsAll, context);
  }

  const ids = [...new Set(lists.flatMap(({ found }) => found.map(({ deity }) => deity.id)))];
  if (ids.length === 0 && isBareWord) return yield* planFact({ deities: [], isOnTopic: false }, context);
  if (ids.length === 0)
    return {
      text: `I found no ${literal(wanted.replace(/^\d+ /, ''))} in my sources${exclusions}.`,
      ids,
      isEmptyHanded: true,
    };
  if (ids.length > 1)
    yield* consultOnce(context, 'Next I check how they are connected.', relateDeities, { deities: ids });
  const sections = lists.map((list) => section(list, exclusions, lists.length > 1, context));
  return { text: paragraphs(...sections), ids };
}

function limitsOf(groups: Group[], wantsAll: boolean): number[] {
  const share = Math.floor((wantsAll ? MOST_UNASKED : USUAL_TOTAL) / groups.length);
  const limits = groups.map(({ count }) => count ?? (wantsAll ? share : Math.min(USUAL_LENGTH, share)));
  const scale = Math.min(1, MOST_ASKED_FOR / limits.reduce((sum, limit) => sum + limit, 0));
  return limits.map((limit) => Math.max(1, Math.floor(limit * scale)));
}

function fitsWords({ deity, match }: FoundDeity): boolean {
  return match?.passage.entryId === deity.id && match.coverage >= LEAST_COVERAGE;
}

function labelOf({ filter, query, needsEveryRole }: Group): string {
  return (
    describeGroup(filter, true, needsEveryRole ? 'and' : 'or') + (query ? ` matching “${shortened(query, 80)}”` : '')
  );
}

function section({ group, found }: Listed, exclusions: string, isOneOfSeveral: boolean, context: PlanContext): string {
  const { library, sources } = context.workspace;
  const isKind = found.length > 0 && found.every(({ isMember }) => isMember);
  const label = literal(isKind ? `${describeGroup(group.filter)} counted as “${group.query}”` : labelOf(group));
  if (found.length === 0) return `**${capitalised(label)}:** my sources have none.`;

  const total = group.query || group.needsEveryRole ? found.length : countMatching(library, group.filter);
  const roles = group.filter.roles ?? [];
  const gloss = (deity: Entry): string =>
    group.filter.cultures?.length === 1 ? describeWithinCulture(deity, roles) : describeEntry(deity, roles);
  const citation = ({ deity, match }: FoundDeity): string =>
    group.query && match ? citeMatch(match, context.workspace) : sources.citeDeity(deity);
  const shortfall = group.count && total < group.count ? ` (my sources have only ${total})` : '';
  if (isOneOfSeveral) {
    const entries = found.map((entry) => `${literal(entry.deity.name)} (${gloss(entry.deity)}) ${citation(entry)}`);
    return `**${capitalised(label)}**${exclusions}${shortfall}: ${listOf(entries)}.`;
  }
  const isCount = hasCue(context.terms, 'how-many');
  const extent =
    total > found.length
      ? `the ${found.length === 1 ? '' : `${found.length} `}best known of ${total} in my sources`
      : `${total} in my sources`;
  const heading = isCount
    ? `My sources have ${total} ${label}${exclusions}:`
    : `${capitalised(label)}${exclusions}${shortfall || ` (${extent})`}:`;
  const lines = found.map((entry) => {
    const reason =
      group.query && entry.match && !isKind ? literal(shortened(entry.match.sentence, 180)) : gloss(entry.deity);
    return `- ${bold(entry.deity.name)}: ${reason} ${citation(entry)}`;
  });
  return [heading, ...lines].join('\n');
}
