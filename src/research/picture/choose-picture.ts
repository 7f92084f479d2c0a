import { type Entry, matchesFilter } from '../../lore/entry.js';
import { attributeFact, type Fact } from '../../lore/fact.js';
import { type Relation, relationKey } from '../../lore/relation.js';
import { BEINGS } from '../../lore/relation-kinds.js';
import { MOST_ASKED_FOR, MOST_UNASKED } from '../../search/counts.js';
import { nameOf } from '../../search/graph/relative.js';
import { deitiesOf } from '../../search/terms/subjects.js';
import { termsOf } from '../../search/terms/terms.js';
import { quotesOf, type Source } from '../answer.js';
import type { Conclusion } from '../checking/conclusion.js';
import type { Draft, Interpretation } from '../planner.js';
import type { Workspace } from '../workspace.js';
import { endsOf, isDeed, joiningEdges, toldEdges } from './choose-edges.js';
import { foundByName, foundInText, holdsWords } from './found-names.js';
import { toldTies } from './told-ties.js';

export type Picture = Pick<Draft, 'ids' | 'answerIds' | 'sketch'>;

/** More attributes than this are a description, and no answer that should stand out. */
const MOST_FACTS = 6;
/** With more edges than this for each node, a picture no longer shows what was asked. */
const MOST_EDGES_A_NODE = 2;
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
  // The prompt has the model put its answer in bold.
  const bold = [...conclusion.text.matchAll(BOLD)].map(([, words = '']) => words);
  const choices = [
    conclusion.deities?.flatMap((name) => foundByName(workspace, name) ?? []) ?? [],
    foundInText(workspace, conclusion.text),
    sources.flatMap(({ title }) => foundByName(workspace, title) ?? []),
  ];
  const chosen = choices.find((ids) => ids.length > 0) ?? [];
  const named = [...new Set([...chosen, ...askedIds, ...bold.flatMap((words) => foundByName(workspace, words) ?? [])])];
  const ties = await toldTies(conclusion, workspace);
  const cast = [...new Set([...named, ...endsOf(ties)])];
  const stored = (await library.store.relations(cast)).filter((edge) =>
    endsOf([edge]).every((id) => cast.includes(id)),
  );
  const { facts: deeds, told } = toldEdges(ties, stored, conclusion.text, sources.flatMap(quotesOf), library);
  const isStory = deeds.length > 0 || told.some(isDeed);
  if (!isStory && agreesWith(draft, named, asked, conclusion.text, workspace)) return draft;

  const attributes = citedAttributes(asked, bold.join(', '), sources);
  const facts = [...deeds, ...attributes.filter(({ target }) => !endsOf([...deeds, ...told]).includes(target))];
  const ids = [...new Set([...cast, ...endsOf(facts)])];
  const isBold = (id: string): boolean =>
    bold.some((words) => holdsWords(words, nameOf(library, id)) || foundByName(workspace, words) === id);
  const answerIds = ids.filter((id) => !askedIds.includes(id) && isBold(id));
  const standsOut = answerIds.length > 0 && answerIds.length < ids.length;

  // Where the answer tells ties, or in a crowd, what the answer does not tell is drawn only to keep the picture in one piece.
  const isSelective = askedIds.length > 0 && (told.length > 0 || stored.length > MOST_EDGES_A_NODE * ids.length);
  const edges =
    isStory || isSelective ? [...told, ...joiningEdges([...facts, ...told], stored, askedIds, answerIds)] : undefined;
  const keys = new Set(edges?.map(relationKey));
  const sketch = { facts, keep: edges && ((edge: Relation): boolean => keys.has(relationKey(edge))) };
  if (!standsOut && !isStory) return { ids, sketch };
  const subjects = asked.flatMap(({ id, type }) => (!isStory || BEINGS.includes(type) ? id : []));
  const wanted = [...subjects, ...answerIds, ...endsOf([...facts, ...(edges ?? stored)])];
  return { ids: ids.filter((id) => wanted.includes(id)), answerIds: standsOut ? answerIds : undefined, sketch };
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
