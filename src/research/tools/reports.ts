import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import type { FoundPassage } from '../../search/find-passages.js';
import { nameOf, type Relative } from '../../search/graph/relative.js';
import { capitalised, shortened, someOf } from '../../text/phrasing.js';
import type { Workspace } from '../workspace.js';

const NAMES_SHOWN = 8;
const LONGEST_QUOTE = 400;
/** Four lines or so on a phone. */
const LONGEST_SHOWN = 220;
const ROLES_TOLD = 3;

/** Page text goes between marks that it cannot close, so that it cannot pose as anything but page text. */
export function pageText(text: string): string {
  return `«${text.replace(/[«»]/g, '"').replace(/\s+/g, ' ')}»`;
}

/** A passage that the same request holds already is only pointed to. */
export function passageLine(entry: Entry, passage: Passage, { sources, justShown }: Workspace): string {
  const citation = sources.citePassage(entry.title, passage);
  if (justShown.has(citation)) return `(Here comes ${citation.slice(1, -1)}, given above.)`;
  justShown.add(citation);
  return `${citation} ${pageText([entry.title, passage.section].filter(Boolean).join(', '))}: ${pageText(passage.text)}`;
}

/** For members: the words that were found, and their page. */
export function tellingLine(quote: string, page: string): string {
  return `“${shortened(quote.replace(/\s+/g, ' '), LONGEST_SHOWN)}” (${page})`;
}

export function evidenceLine(relation: Relation | undefined): string[] {
  return relation?.evidence.slice(0, 1).map(({ quote, page }) => tellingLine(quote, page)) ?? [];
}

/** Of an entry of any type. */
export function deityLine(entry: Entry, workspace: Workspace): string {
  const name = entry.id === entry.name.toLowerCase() ? entry.name : `${entry.name} (id ${entry.id})`;
  const description = describeEntry(entry, [], ROLES_TOLD);
  return `${name}: ${description} ${workspace.sources.citeDeity(entry, description)}`;
}

/** `heading` is that of the list which it stands in. */
export function relationLine(relation: Relation, workspace: Workspace, withQuote = true, heading = ''): string {
  const [evidence] = relation.evidence;
  const tradition = evidence?.tradition ? ` (tradition: ${evidence.tradition})` : '';
  const quote = withQuote && evidence ? ` ${pageText(shortened(evidence.quote, LONGEST_QUOTE))}` : '';
  const words =
    (relation.type === 'equivalent' ? counterpartsInWords : relationInWords)(relation, workspace) + tradition;
  return `${words} ${workspace.sources.citeRelation(relation, `${heading} ${words}`)}${quote}`;
}

/** A heading, then the chain of relations to each relative. Only the first few are quoted. */
export function relativeLines(
  heading: string,
  relatives: Relative[],
  shown: { listed: number; quoted: number },
  workspace: Workspace,
  otherParents = new Map<string, Relation[]>(),
): string[] {
  const usual = relatives.filter(({ isRival }) => !isRival).length;
  const count = usual < relatives.length ? `${usual} in the usual account, ${relatives.length} in all` : usual;
  const counted = `${heading} (${count}):`;
  const lines = relatives.slice(0, shown.listed).map(({ id, chain, isRival }, rank) => {
    const links = [
      ...chain.map((link) => relationLine(link, workspace, rank < shown.quoted, counted)),
      ...(otherParents.get(id) ?? []).map((birth) => relationLine(birth, workspace, false)),
    ];
    return (isRival ? 'In a rarer account, ' : '') + links.join('; ');
  });
  const left = relatives.length - lines.length;
  // The count is ours, so it is cited by the evidence for the first of those counted.
  const citation = relatives[0]?.chain.slice(-1).map((link) => workspace.sources.citeRelation(link, counted)) ?? [];
  return [
    [counted, ...citation].join(' '),
    ...lines,
    ...(left > 0 ? [`${left} less attested ones are not listed.`] : []),
  ];
}

export function relationInWords({ source, target, type, label }: Relation, { library }: Workspace): string {
  const [from, to] = [nameOf(library, source), nameOf(library, target)];
  return type === 'role' ? `${from} and ${to} share the role ${label}` : `${from} ${label} ${to}`;
}

/** Without their pantheons, a model cannot tell which of several counterparts is the one asked for. */
function counterpartsInWords({ source, label, target }: Relation, { library }: Workspace): string {
  const [from, to] = [source, target].map((id) => {
    const entry = library.entry(id);
    return entry ? `${entry.name} (${capitalised(pantheonOf(entry.cultures))})` : nameOf(library, id);
  });
  return `${from} ${label} ${to}`;
}

export function citeMatch({ entry, passage, sentence }: FoundPassage, { sources }: Workspace): string {
  return sources.citePassage(entry.title, passage, sentence);
}

export function namesOf(found: { name: string }[]): string {
  return someOf(
    found.map(({ name }) => name),
    NAMES_SHOWN,
  );
}

/** Names the entries of a call as a member would, also where the driver gave ids. */
export function shownNames(idsOrNames: string[], { library }: Workspace): string {
  return namesOf(idsOrNames.map((id) => ({ name: nameOf(library, id) })));
}
