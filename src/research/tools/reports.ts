import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import type { FoundPassage } from '../../search/find-passages.js';
import { nameOf } from '../../search/graph/relative.js';
import { shortened, someOf } from '../../text/phrasing.js';
import type { Workspace } from '../workspace.js';

const NAMES_SHOWN = 8;
const LONGEST_QUOTE = 300;

/** Page text goes between marks that it cannot close, so that it cannot pose as anything but page text. */
export function pageText(text: string): string {
  return `«${text.replace(/[«»]/g, '"').replace(/\s+/g, ' ')}»`;
}

export function deityLine(deity: Entry, workspace: Workspace): string {
  const name = deity.id === deity.name.toLowerCase() ? deity.name : `${deity.name} (id ${deity.id})`;
  return `${name}: ${describeEntry(deity, [], 3)} ${workspace.sources.citeDeity(deity)}`;
}

export function relationLine(relation: Relation, workspace: Workspace, withQuote = true): string {
  const [evidence] = relation.evidence;
  const tradition = evidence?.tradition ? ` (tradition: ${evidence.tradition})` : '';
  const quote = withQuote && evidence ? ` ${pageText(shortened(evidence.quote, LONGEST_QUOTE))}` : '';
  return `${relationInWords(relation, workspace)}${tradition} ${workspace.sources.citeRelation(relation)}${quote}`;
}

export function relationInWords({ source, target, type, label }: Relation, { library }: Workspace): string {
  const [from, to] = [nameOf(library, source), nameOf(library, target)];
  return type === 'role' ? `${from} and ${to} share the role ${label}` : `${from} ${label} ${to}`;
}

export function citeMatch(
  { passage, sentence }: Pick<FoundPassage, 'passage' | 'sentence'>,
  { library, sources }: Workspace,
): string {
  return sources.citePassage(library.entry(passage.entryId)?.title ?? '', passage, sentence);
}

export function namesOf(found: { name: string }[]): string {
  return someOf(
    found.map(({ name }) => name),
    NAMES_SHOWN,
  );
}

/** Names the deities of a call as a member would, also where the driver gave ids. */
export function shownNames(idsOrNames: string[], { library }: Workspace): string {
  return namesOf(idsOrNames.map((id) => ({ name: nameOf(library, id) })));
}
