import { type Entry, matchesFilter } from '../../lore/entry.js';
import { attributeFact, type Fact } from '../../lore/fact.js';
import { relationKey } from '../../lore/relation.js';
import { MOST_ASKED_FOR, MOST_UNASKED } from '../../search/counts.js';
import { nameOf } from '../../search/graph/relative.js';
import { deitiesOf } from '../../search/terms/subjects.js';
import { termsOf } from '../../search/terms/terms.js';
import { quotesOf, type Source } from '../answer.js';
import type { Conclusion } from '../checking/examiner.js';
import type { Draft, Interpretation } from '../planner.js';
import type { Workspace } from '../workspace.js';
import { decluttered, endsOf, type Picture } from './declutter.js';
import { foundByName, foundInText, holdsWords } from './found-names.js';
import { isDoubledBy, sourcedTies } from './told-ties.js';

/** More attributes than this are a description, and no answer that should stand out. */
const MOST_FACTS = 6;
const BOLD = /\*\*([^*\n]+)\*\*/g;

/** Without those whom the question ruled out, and no more than a picture holds. */
export function withinBounds(picture: Picture, { library }: Workspace, { terms, exclusions }: Interpretation): Picture {
  const most = termsOf(terms, 'count').length > 0 ? MOST_ASKED_FOR : MOST_UNASKED;
  const isAllowed = (id: string): boolean => {
    const entry = library.entry(id);
    return !entry || matchesFilter(entry, exclusions);
  };
  return { ...picture, ids: [...new Set(picture.ids)].filter(isAllowed).slice(0, most) };
}

/**
 * Draws whom the model named, else whom its answer names, else the pages it cites; and only what a tool returned.
 * Where it agrees with the planner, the planner's picture is taken, which knows what was asked.
 */
export async function pictureOfModel(
  conclusion: Conclusion,
  sources: Source[],
  draft: Draft,
  workspace: Workspace,
  { terms }: Interpretation,
): Promise<Picture> {
  if (sources.length === 0) return { ids: [] };
  const { library, found } = workspace;
  const asked = deitiesOf(terms.filter((term) => !term.isNegated)).filter(({ id }) => found.has(id));
  const askedIds = asked.map(({ id }) => id);
  const ties = sourcedTies(conclusion.ties ?? [], sources, workspace);
  const choices = [
    conclusion.deities?.flatMap((name) => foundByName(workspace, name) ?? []) ?? [],
    foundInText(workspace, conclusion.text),
    sources.flatMap(({ title }) => foundByName(workspace, title) ?? []),
  ];
  const named = [...new Set([...(choices.find((ids) => ids.length > 0) ?? []), ...askedIds])];
  const agrees = agreesWith(draft, named, asked, conclusion.text, workspace);
  if (agrees && ties.length === 0) return draft;

  // The prompt has the model put its answer in bold.
  const bold = [...conclusion.text.matchAll(BOLD)].map(([, words = '']) => words);
  const attributes = citedAttributes(asked, bold.join(', '), sources);
  const stored = await library.store.relations([...named, ...endsOf(ties)]);
  const tiesBeyond = (facts: Fact[] = []): Fact[] =>
    ties.filter((tie) => !isDoubledBy(tie, [...stored, ...facts], library));
  if (agrees && tiesBeyond(draft.sketch?.facts).length === 0) return draft;
  const facts = [...attributes, ...tiesBeyond(attributes)];
  const restated = stored.filter((edge) => ties.some((tie) => isDoubledBy(tie, [edge], library)));
  const ids = [...new Set([...named, ...endsOf([...facts, ...restated])])];
  const isBold = (id: string): boolean =>
    bold.some((words) => holdsWords(words, nameOf(library, id)) || foundByName(workspace, words) === id);
  const answerIds = ids.filter((id) => !askedIds.includes(id) && isBold(id));
  const quotes = sources.flatMap(quotesOf);
  const toldKeys = new Set(restated.map(relationKey));
  return decluttered({
    ids,
    askedIds,
    answerIds: answerIds.length < ids.length ? answerIds : [],
    facts,
    stored,
    isTold: (edge) =>
      toldKeys.has(relationKey(edge)) ||
      edge.evidence.some(({ quote }) => quotes.some((cited) => cited.includes(quote))),
    isStory: ties.length > 0,
  });
}

function agreesWith(draft: Draft, ids: string[], asked: Entry[], text: string, { library }: Workspace): boolean {
  const isTold = (id: string): boolean => ids.includes(id) || holdsWords(text, nameOf(library, id));
  const hasSameAnswer = draft.answerIds?.length !== 0 && (draft.answerIds ?? []).every(isTold);
  if (!hasSameAnswer || !ids.every((id) => draft.ids.includes(id))) return false;
  const isAroundThem = ids.length === 1 ? asked.length === 1 : ['family', 'chain'].includes(draft.sketch?.shape ?? '');
  return ids.length === draft.ids.length || ((draft.confidence ?? 'sure') === 'sure' && isAroundThem);
}

function citedAttributes(subjects: Entry[], text: string, sources: Source[]): Fact[] {
  const quotes = sources.flatMap(quotesOf);
  const facts = subjects.flatMap(({ id, attributes }) =>
    attributes
      .filter(({ value, evidence }) => evidence.some(({ quote }) => quotes.includes(quote)) && holdsWords(text, value))
      .map((attribute) => attributeFact(id, attribute)),
  );
  return facts.length <= MOST_FACTS ? facts : [];
}
