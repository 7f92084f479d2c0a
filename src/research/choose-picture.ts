import { type Entry, matchesFilter } from '../lore/entry.js';
import { attributeFact, type Fact } from '../lore/fact.js';
import { pagelessName } from '../lore/relation.js';
import { MOST_ASKED_FOR, MOST_UNASKED } from '../search/counts.js';
import { nameOf } from '../search/graph/relative.js';
import { entriesNamedIn } from '../search/library/entries-named-in.js';
import { deitiesOf } from '../search/terms/subjects.js';
import { termsOf } from '../search/terms/terms.js';
import { foldName } from '../text/names.js';
import { quotesOf, type Source } from './answer.js';
import type { Conclusion } from './checking/examiner.js';
import { entryInOtherSpelling } from './checking/names.js';
import type { Draft, Interpretation } from './planner.js';
import type { Workspace } from './workspace.js';

export type Picture = Pick<Draft, 'ids' | 'answerIds' | 'sketch'>;

/** More attributes than this are a description, and no answer that should stand out. */
const MOST_FACTS = 6;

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
 * Draws whom the model named, else whom its answer names, else the pages it cites; and only those that a tool returned.
 * Where it agrees with the planner, the planner's picture is taken, which knows what was asked.
 */
export function pictureOfModel(
  conclusion: Conclusion,
  sources: Source[],
  draft: Draft,
  workspace: Workspace,
  { terms }: Interpretation,
): Picture {
  if (sources.length === 0) return { ids: [] };
  const { found } = workspace;
  const asked = deitiesOf(terms.filter((term) => !term.isNegated)).filter(({ id }) => found.has(id));
  const choices = [
    conclusion.deities?.flatMap((name) => foundByName(workspace, name) ?? []) ?? [],
    foundInText(workspace, conclusion.text),
    sources.flatMap(({ title }) => foundByName(workspace, title) ?? []),
  ];
  const named = choices.find((ids) => ids.length > 0) ?? [];
  const ids = [...new Set([...named, ...asked.map(({ id }) => id)])];

  const isSure = (draft.confidence ?? 'sure') === 'sure';
  const isTold = (id: string): boolean =>
    ids.includes(id) || holdsWords(conclusion.text, nameOf(workspace.library, id));
  const agrees =
    ids.every((id) => draft.ids.includes(id)) && draft.answerIds?.length !== 0 && (draft.answerIds ?? []).every(isTold);
  const isAroundThem = ids.length === 1 ? asked.length === 1 : ['family', 'chain'].includes(draft.sketch?.shape ?? '');
  if (agrees && (ids.length === draft.ids.length || (isSure && isAroundThem))) return draft;

  const facts = citedAttributes(asked, conclusion.text, sources);
  const targets = facts.map(({ target }) => target);
  const answerIds = targets.length > 0 ? targets : draft.answerIds?.filter((id) => isSure && named.includes(id));
  return { ids: [...ids, ...targets], answerIds: answerIds?.length ? answerIds : undefined, sketch: { facts } };
}

/** A model may give an id, a name, an alias or a foreign spelling; among namesakes it means the one that it was shown. */
function foundByName({ library, found }: Workspace, name: string): string | undefined {
  const folded = foldName(name);
  const ownName = [...found].filter((id) => folded !== '' && foldName(nameOf(library, id)) === folded);
  const bearers = library.catalog.names.exact(folded).map(({ id }) => id);
  const known = [name, ...ownName, ...bearers].find((id) => found.has(id));
  const respelt = known ?? (bearers.length === 0 ? entryInOtherSpelling(name, library.catalog)?.id : undefined);
  return respelt && found.has(respelt) ? respelt : undefined;
}

function foundInText({ library, found }: Workspace, text: string): string[] {
  const pageless = [...found].filter((id) => pagelessName(id) && holdsWords(text, nameOf(library, id)));
  return [
    ...entriesNamedIn(library, text)
      .map(({ id }) => id)
      .filter((id) => found.has(id)),
    ...pageless,
  ];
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

function holdsWords(text: string, words: string): boolean {
  return ` ${foldName(text)} `.includes(` ${foldName(words)} `);
}
