import { matchesFilter } from '../../lore/deity.js';
import { foldName } from '../../lore/names.js';
import { pagelessName } from '../../lore/relation.js';
import { exclusionsOf } from '../language/read-groups.js';
import type { Reading } from '../language/read-question.js';
import { deitiesOf } from '../language/subjects.js';
import { termsOf } from '../language/terms.js';
import { deitiesNamedIn } from '../library/deities-named-in.js';
import type { Draft } from '../planner/plan.js';
import { MOST_ASKED_FOR, MOST_UNASKED } from '../search/counts.js';
import type { Conclusion, Workspace } from '../workspace.js';

/** Whom to draw: those the driver named, or else those its answer names, and never one that no tool returned. */
export function chooseNodes(
  workspace: Workspace,
  { terms, inquiry }: Reading,
  byModel?: Conclusion,
  byRules?: Draft,
): string[] {
  const { library, found } = workspace;
  const most = termsOf(terms, 'count').length > 0 ? MOST_ASKED_FOR : MOST_UNASKED;
  const named = byModel?.deities?.flatMap((name) => foundByName(workspace, name) ?? []) ?? [];
  const mentioned = byModel
    ? deitiesNamedIn(library, byModel.text)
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

  const exclusions = inquiry.kind === 'list' ? exclusionsOf(terms) : {};
  const isAllowed = (id: string): boolean => {
    const deity = library.deity(id);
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
