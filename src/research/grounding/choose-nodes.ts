import { matchesFilter } from '../../lore/entry.js';
import { pagelessName } from '../../lore/relation.js';
import { MOST_ASKED_FOR, MOST_UNASKED } from '../../search/counts.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { deitiesOf } from '../../search/terms/subjects.js';
import { termsOf } from '../../search/terms/terms.js';
import { foldName } from '../../text/names.js';
import type { Draft, Interpretation } from '../planner.js';
import type { Conclusion, Workspace } from '../workspace.js';

/** Whom to draw: those the driver named, or else those its answer names, and never one that no tool returned. */
export function chooseNodes(
  workspace: Workspace,
  { terms, exclusions }: Interpretation,
  byModel?: Conclusion,
  byRules?: Draft,
): string[] {
  const { library, found } = workspace;
  const most = termsOf(terms, 'count').length > 0 ? MOST_ASKED_FOR : MOST_UNASKED;
  const named = byModel?.deities?.flatMap((name) => foundByName(workspace, name) ?? []) ?? [];
  const mentioned = byModel
    ? entriesNamedIn(library, byModel.text)
        .map(({ id }) => id)
        .filter((id) => found.has(id))
    : [];
  const asked = deitiesOf(terms.filter((term) => !term.isNegated))
    .map(({ id }) => id)
    .filter((id) => found.has(id));
  const forgotten = byModel && byModel.deities?.length !== 0 ? [...found] : [];
  const choices = [
    named.length > 0 ? [...named, ...asked] : [],
    byRules?.ids ?? [],
    mentioned.length > 0 ? [...asked, ...mentioned] : [],
    forgotten,
  ];
  const chosen = choices.find((ids) => ids.length > 0) ?? [];

  const isAllowed = (id: string): boolean => {
    const deity = library.entry(id);
    return !deity || matchesFilter(deity, exclusions);
  };
  return [...new Set(chosen)].filter(isAllowed).slice(0, most);
}

/** A model may give an id, a name or an alias; among namesakes it means the one that it was shown. */
function foundByName({ library, found }: Workspace, name: string): string | undefined {
  const folded = foldName(name);
  const bearers = library.catalog.names.exact(folded).map(({ id }) => id);
  const pageless = [...found].filter((id) => foldName(pagelessName(id) ?? '') === folded && folded !== '');
  return [name, ...bearers, ...pageless].find((id) => found.has(id));
}
