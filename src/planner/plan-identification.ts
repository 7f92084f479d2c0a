import { describeEntry, describeGroup } from '../lore/describe.js';
import { type Entry, type EntryFilter, matchesFilter } from '../lore/entry.js';
import { toArguments } from '../research/tools/filter-arguments.js';
import { getRelatives } from '../research/tools/get-relatives.js';
import { citeMatch } from '../research/tools/reports.js';
import { searchDeities } from '../research/tools/search-deities.js';
import { isConvincing } from '../search/confidence.js';
import type { FoundDeity } from '../search/find-deities.js';
import type { FoundPassage } from '../search/find-passages.js';
import { roleEvidence } from '../search/graph/shared-roles.js';
import { fitOf } from '../search/sentence-match.js';
import { subjectOf } from '../search/terms/subjects.js';
import { contentOf, type Term, termsOf } from '../search/terms/terms.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { displayName } from '../text/names.js';
import { listOf, withArticle } from '../text/phrasing.js';
import { quotesOf } from './kin/tell-relatives.js';
import { consultOnce, type Plan, type PlanContext } from './plan.js';
import { closestKin, RELATIVES_FOR_PICTURE } from './plan-description.js';
import { planFact } from './plan-fact.js';
import { planNothingFound } from './plan-unknown.js';

interface Riddle {
  filter: EntryFilter;
  clues: Entry[];
  isOnTopic: boolean;
}

const CANDIDATES = 6;
const MOST_RUNNERS_UP = 2;
const RUNNER_UP_SHARE = 0.8;
const SURE_FIT = 0.93;
const FAIR_FIT = 0.42;

/** "Which god ...?" */
export async function* planIdentification({ filter, clues, isOnTopic }: Riddle, context: PlanContext): Plan {
  if (filter.roles?.length) return yield* planByRole(filter, context);
  const { workspace, question, terms } = context;
  const args = { ...toArguments(filter), query: question, limit: CANDIDATES };
  const { found } = yield* consultOnce(
    context,
    'I search for the deity who best fits this description.',
    searchDeities,
    args,
  );
  const people = terms.flatMap((term) => (term.isNegated ? [] : (subjectOf(term) ?? [])));
  const namesAClue = ({ passage }: FoundPassage): boolean =>
    people.length === 0 ||
    people.some(({ id, name }) => id === passage.entryId || passage.text.includes(displayName(name)));
  const isAbout = ({ match, relative }: FoundDeity): boolean =>
    relative !== undefined || (match !== undefined && namesAClue(match) && isConvincing(match, terms, isOnTopic));
  const hasRole = ({ deity }: FoundDeity): boolean =>
    isOnTopic && termsOf(terms, 'role').some(({ tag }) => deity.roles.includes(tag));
  const [best, ...others] = found.filter((entry) => !clues.includes(entry.deity) && (isAbout(entry) || hasRole(entry)));
  if (!best)
    return yield* clues.length > 0
      ? planFact({ deities: clues, isOnTopic }, context)
      : planNothingFound(isOnTopic, context);

  const runnersUp = others.filter(({ score }) => score >= RUNNER_UP_SHARE * best.score).slice(0, MOST_RUNNERS_UP);
  const lead = `${opening(best, runnersUp.length > 0, terms)} ${bold(best.deity.name)}, ${withArticle(describeEntry(best.deity))}.`;
  const text = paragraphs(
    [lead, ...evidenceFor(best, context)].join('\n'),
    alsoLine('Also close', runnersUp, [], context),
  );
  const named = [best.deity, ...clues, ...runnersUp.map(({ deity }) => deity)].map(({ id }) => id);
  const ids = [...named, ...(clues.length === 0 ? yield* nearestFamily(best.deity, filter, context) : [])];
  workspace.add(ids);
  return { text, ids };
}

/** Says no more than the evidence bears. */
function opening({ match, relative }: FoundDeity, hasRivals: boolean, terms: Term[]): string {
  const fit = match ? fitOf(match) : 0;
  if (fit >= SURE_FIT && !hasRivals && contentOf(terms).length > 0) return 'That is';
  return fit >= FAIR_FIT || relative ? 'The best match in my sources is' : 'My sources may not say. The nearest is';
}

/** One name makes a poor picture. */
async function* nearestFamily({ id }: Entry, filter: EntryFilter, context: PlanContext): Plan<string[]> {
  const { kin } = yield* consultOnce(context, RELATIVES_FOR_PICTURE, getRelatives, { deity: id });
  return closestKin(kin, context.workspace)
    .filter(({ path }) => path[0]?.link === 'parent' || path[0]?.link === 'consort')
    .flatMap(({ relatives }) => relatives)
    .flatMap(({ deity }) => (deity && matchesFilter(deity, filter) ? deity.id : []));
}

/** "Who is the Greek god of wine?" needs no text search: the tags say it. */
async function* planByRole(filter: EntryFilter, context: PlanContext): Plan {
  const { library, sources } = context.workspace;
  const wanted = describeGroup(filter, false);
  const args = { ...toArguments(filter), limit: CANDIDATES };
  const { found } = yield* consultOnce(context, `The question asks for the ${wanted}.`, searchDeities, args);
  const saidGod = termsOf(context.terms, 'deity').some(({ gender }) => gender === 'male');
  const best = (saidGod && found.slice(0, 2).find(({ deity }) => deity.gender !== 'female')) || found[0];
  if (!best) {
    const search = yield* planIdentification({ filter: { ...filter, roles: [] }, clues: [], isOnTopic: true }, context);
    return {
      ...search,
      text: paragraphs(`My sources call no one the ${wanted}.`, !search.isEmptyHanded && search.text),
    };
  }

  const role = filter.roles?.find((tag) => best.deity.roles.includes(tag));
  const evidence = role ? await roleEvidence(library, best.deity, role) : undefined;
  const quote = evidence
    ? blockQuote(evidence.quote, sources.citeEvidence(evidence))
    : blockQuote(best.deity.summary, sources.citeDeity(best.deity));
  const others = found
    .filter((entry) => entry !== best)
    .slice(0, filter.cultures?.length ? MOST_RUNNERS_UP : CANDIDATES);
  const lead = `${bold(best.deity.name)} is the ${describeEntry(best.deity, filter.roles)}.`;
  return {
    text: paragraphs(`${lead}\n${quote}`, alsoLine('Others', others, filter.roles ?? [], context)),
    ids: [best, ...others].map(({ deity }) => deity.id),
  };
}

function evidenceFor({ deity, match, relative }: FoundDeity, { workspace, terms }: PlanContext): string[] {
  const { sources } = workspace;
  if (!match || !isConvincing(match, terms, true) || relative?.chain[0]?.type === 'other') {
    return relative ? quotesOf(relative.chain, workspace) : [blockQuote(deity.summary, sources.citeDeity(deity))];
  }
  return [blockQuote(match.sentence, citeMatch(match, workspace))];
}

function alsoLine(label: string, others: FoundDeity[], roles: string[], { workspace }: PlanContext): string | false {
  const entries = others.map(
    ({ deity }) => `${bold(deity.name)} (${describeEntry(deity, roles)}) ${workspace.sources.citeDeity(deity)}`,
  );
  return entries.length > 0 && `${label}: ${listOf(entries)}.`;
}
