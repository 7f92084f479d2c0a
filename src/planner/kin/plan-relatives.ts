import { describeGroup } from '../../lore/describe.js';
import { type EntryFilter, matchesFilter } from '../../lore/entry.js';
import { type Hop, isOneOfAKind, MOST_HOPS, nameOfHop, nameOfPath } from '../../lore/kinship.js';
import { cultureLabel } from '../../lore/vocabulary.js';
import type { Draft } from '../../research/planner.js';
import { getRelatives } from '../../research/tools/get-relatives.js';
import type { Relative } from '../../search/graph/relative.js';
import { withKindredRoles } from '../../search/list-deities.js';
import type { KinQuestion } from '../../search/terms/read-kin.js';
import type { Subject } from '../../search/terms/subjects.js';
import { hasCue, isCue } from '../../search/terms/terms.js';
import { literal, paragraphs } from '../../text/markdown.js';
import { inWords, listOf } from '../../text/phrasing.js';
import { consult, type PlanContext } from '../plan.js';
import { portrait } from '../plan-description.js';
import { drawingOf } from './drawing.js';
import { nameInSentence, quotesOf } from './name-relatives.js';
import { planEquivalents } from './plan-equivalents.js';
import { sentenceOnKin } from './sentence-on-kin.js';
import { type Telling, tellRelatives } from './tell-relatives.js';

export interface Found {
  owners: Subject[];
  path: Hop[];
  relatives: Relative[];
}

export async function planRelatives(
  asked: KinQuestion & { filter: EntryFilter },
  context: PlanContext,
): Promise<Draft | undefined> {
  const { workspace } = context;
  const tooFar = asked.paths.find(({ length }) => length > MOST_HOPS);
  if (tooFar) return tellTooFar(tooFar, context);
  const all = inCommon(await lookUpRelatives(asked, context));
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
    return planEquivalents(owner, all[0]?.relatives ?? [], asked.filter.cultures ?? [], context);
  }

  // The graph holds few of those who are unusual among somebody's kin, such as a god's male lovers.
  if (asked.filter.gender && found.every(({ relatives }) => relatives.length === 0)) return undefined;

  const { roles = [], cultures = [] } = asked.filter;
  const restriction = {
    culture: roles.length === 0 && cultures.length > 0 ? `${listOf(cultures.map(cultureLabel), 'or')} ` : '',
    among: roles.length > 0 ? ` among the ${describeGroup(asked.filter)}` : '',
  };
  const tellings = found.map(({ owners, path, relatives }): Telling => {
    const names = listOf(owners.map(({ id, name, deity }) => (deity ? nameInSentence(id, workspace) : name)));
    if (relatives.length === 0) {
      const text = `My sources name no ${restriction.culture}${nameOfPath(path)} of ${literal(names)}${restriction.among}.`;
      return { text, answers: [], others: [] };
    }
    const told = tellRelatives({ owner: names, path, ...restriction }, relatives, workspace);
    const needsCount = hasCue(context.terms, 'how-many') && !told.isCounted;
    return needsCount ? { ...told, text: `My sources name ${told.answers.length}. ${told.text}` } : told;
  });
  const answers = tellings.flatMap((told) => told.answers);
  const hints =
    answers.length === 0 &&
    owner &&
    ((await sentenceOnKin(owner, asked.paths, workspace)) ?? portrait(owner, workspace));
  return {
    text: paragraphs(...tellings.map(({ text }) => text), hints),
    more: paragraphs(...tellings.map(({ more }) => more)) || undefined,
    confidence: answers.length === 0 ? 'none' : tellings.some(({ isUnsure }) => isUnsure) ? 'unsure' : 'sure',
    proof: quotesOf(
      answers.flatMap(({ chain }) => chain),
      workspace,
    ).join('\n'),
    answerIds: answers.map(({ id }) => id),
    ...drawingOf(
      asked.owners.map(({ id }) => id),
      tellings.map((told) => [...told.answers, ...told.others]),
    ),
  };
}

/** Where prose is not sure of "A's eldest son", the sons that the graph holds are worth having too. So is having none. */
export async function withStoredKin(draft: Draft, context: PlanContext): Promise<Draft> {
  const { reading, unread: [word, another] = [] } = context.partial ?? {};
  const isModifier = word && context.terms[context.terms.indexOf(word) + 1]?.kind === 'kin';
  if (draft.confidence === 'sure' || reading?.kind !== 'relatives' || !word || another) return draft;
  const kin = isModifier || isCue(word, 'circumstance') ? await planRelatives(reading, context) : undefined;
  if (!kin || (!isModifier && kin.confidence !== 'none')) return draft;
  if (kin.confidence === 'none')
    return { ...kin, text: paragraphs(kin.text, draft.confidence === 'unsure' && draft.text) };
  const text = paragraphs(
    draft.confidence === 'unsure' ? draft.text : 'I’m not sure.',
    `Leaving “${literal(word.text)}” aside: ${kin.text}`,
  );
  return { ...kin, text, answerIds: [], readOn: draft.readOn, confidence: 'unsure' };
}

function tellTooFar({ length }: Hop[], { gathering }: PlanContext): Draft {
  gathering.think(`This is a chain of ${length} relatives.`);
  const text = `That chain is too long for me: it has ${inWords(length)} steps, and I follow at most ${inWords(MOST_HOPS)}. Ask it in two parts.`;
  return { text, ids: [], confidence: 'none' };
}

export async function lookUpRelatives({ owners, paths: all }: KinQuestion, context: PlanContext): Promise<Found[]> {
  const paths = all.filter(({ length }) => length <= MOST_HOPS);
  const pairs = paths.flatMap((path) => owners.map((owner) => ({ owner, path })));
  const calls = pairs.map(({ owner, path }) => ({
    deity: owner.id,
    path: path.map((hop) => nameOfHop(hop)),
  }));
  const kinds = listOf(paths.map((path) => nameOfPath(path, !isOneOfAKind(path))));
  const thought = `This is about the ${kinds} of ${listOf(owners.map(({ name }) => name))}.`;
  const findings = await consult(context, thought, getRelatives, calls);
  return pairs.map(({ owner, path }, at) => ({
    owners: [owner],
    path,
    relatives: findings[at]?.kin[0]?.relatives ?? [],
  }));
}

/** "The children of A and B" are those of both, where there are any. */
function inCommon(found: Found[]): Found[] {
  return [...new Set(found.map(({ path }) => path))].flatMap((path) => {
    const each = found.filter((other) => other.path === path);
    const shared = (each[0]?.relatives ?? []).flatMap((relative) => {
      const sightings = each.flatMap(({ relatives }) => relatives.filter(({ id }) => id === relative.id));
      if (sightings.length < each.length) return [];
      const isRival = sightings.some((one) => one.isRival);
      return { ...relative, isRival, chain: sightings.flatMap(({ chain }) => chain) };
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
