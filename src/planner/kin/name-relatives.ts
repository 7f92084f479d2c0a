import { SOME_ACCOUNTS } from '../../lore/evidence.js';
import type { Hop } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import { cultureLabel } from '../../lore/vocabulary.js';
import type { Workspace } from '../../research/workspace.js';
import { nameOf, pluralName, type Relative } from '../../search/graph/relative.js';
import { blockQuote, bold, literal } from '../../text/markdown.js';
import { listOf } from '../../text/phrasing.js';

/** A run of names in a sentence reads well up to here; more go in a list. */
export const MOST_IN_A_SENTENCE = 4;
/** A list that fits a phone's screen, and what is shown of a longer one. */
const LONGEST_WHOLE_LIST = 16;
const BEST_KNOWN = 10;
const MOST_QUOTES = 2;
/** A line of an infobox, a table or a list, which does not say whom it is about. */
const BARE_LINE = /^[\w ]{3,30}(?:\(s\))?: |^[^.]*$/;

/** Names in a sentence, with their citations, and with the way to each where that is not plain or already `said`. */
export function named(
  relatives: Relative[],
  path: Hop[],
  workspace: Workspace,
  unnamed = 0,
  said: string[] = [],
): string {
  const addresses = relatives.map(addressesOf);
  const asides = relatives.map((relative) => asideOf(relative, path, workspace, said));
  const entries = relatives.map(({ name }, at) => {
    // A run of names from one source is cited once, at its end, and whose version it is said once.
    if (addresses[at] === addresses[at + 1]) return bold(name) + (asides[at] === asides[at + 1] ? '' : asides[at]);
    const start = addresses.findLastIndex((address, before) => before < at && address !== addresses[at]) + 1;
    return `${bold(name)}${asides[at]} ${citationsOf(relatives.slice(start, at + 1), workspace)}`;
  });
  return listOf(unnamed > 0 ? [...entries, `${unnamed} more`] : entries);
}

export interface Roll {
  /** The lines, each opening with a bullet. */
  lines: string;
  /** Set where all have one source, which the lines then leave for their heading to cite. */
  citation: string;
  shown: Relative[];
  rest: Relative[];
}

/** A list, a name a line. Of a long one, the best known. */
export function rollOf(relatives: Relative[], path: Hop[], workspace: Workspace): Roll {
  const isLong = relatives.length > LONGEST_WHOLE_LIST;
  const shown = isLong ? bestKnown(relatives, BEST_KNOWN) : relatives;
  const citations = shown.map((relative) => citationsOf([relative], workspace));
  const citation = new Set(shown.map(addressesOf)).size === 1 ? ` ${citationsOf(shown, workspace)}` : '';
  const lines = shown.map(
    (relative, at) =>
      `- ${bold(relative.name)}${asideOf(relative, path, workspace)}${citation ? '' : ` ${citations[at]}`}`,
  );
  return { lines: lines.join('\n'), citation, shown, rest: relatives.filter((one) => !shown.includes(one)) };
}

/** Being well attested matters too: a famous name on one stray sentence should not head a list. */
export function bestKnown(relatives: Relative[], most: number): Relative[] {
  const fame = ({ deity, support }: Relative): number => (deity?.prominence ?? 0) * Math.min(1, support / 2);
  return relatives.toSorted((a, b) => fame(b) - fame(a)).slice(0, most);
}

/** For `more`: those whom an answer only counts, under a heading. */
export function theRest(heading: string, relatives: Relative[]): string | undefined {
  const names = relatives.map(({ name }) => name).sort((a, b) => a.localeCompare(b));
  return names.length > 0 ? `${bold(heading)}\n${literal(names.join(', '))}` : undefined;
}

export function quotesOf(relations: Relation[], { sources }: Workspace, most = MOST_QUOTES): string[] {
  const evidence = relations.flatMap((relation) => relation.evidence.slice(0, 1));
  const quotes = evidence.map((item) => {
    const page = BARE_LINE.test(item.quote) ? `(on the page “${literal(item.page)}”) ` : '';
    return blockQuote(item.quote, page + sources.citeEvidence(item));
  });
  return [...new Set(quotes)].slice(0, most);
}

export function citationsOf(relatives: Relative[], { sources }: Workspace): string {
  return [...new Set(relatives.flatMap(({ chain }) => chain.map((link) => sources.citeRelation(link))))].join('');
}

function addressesOf({ chain }: Relative): string {
  return chain.map(({ evidence }) => evidence[0]?.url).join();
}

/** A group takes "the", unless it is a pair that goes by its two names. */
export function nameInSentence(id: string, workspace: Workspace): string {
  const name = nameOf(workspace.library, id);
  return workspace.library.entry(id)?.type === 'group' && !name.includes(' and ') ? groupName(id, workspace) : name;
}

/** "the Titans", for a group or a kind of creature. */
export function groupName(id: string, { library }: Workspace): string {
  const entry = library.entry(id);
  return `the ${(entry ? pluralName(entry) : nameOf(library, id)).replace(/^the /i, '')}`;
}

/** Whose version it is, where every quote hedges it. */
export function traditionOf({ evidence }: Relation): string | undefined {
  return evidence.every(({ tradition }) => tradition) ? evidence[0]?.tradition : undefined;
}

function asideOf(
  { deity, chain, isRival }: Relative,
  path: Hop[],
  { library }: Workspace,
  said: string[] = [],
): string {
  const [first, second] = chain;
  const last = chain.at(-1);
  const hop = path.at(-1);
  const [culture] = deity?.cultures ?? [];
  const between = first && [first.source, first.target].find((id) => second?.source === id || second?.target === id);
  const sorts = path.length === 1 && !second && !hop?.qualifier ? (first?.qualifiers ?? []) : [];
  const tradition = last && traditionOf(last);
  // Rivals are introduced as other accounts, so only a named source adds anything.
  const isSaid = isRival && tradition === SOME_ACCOUNTS;
  const asides = [
    hop?.link === 'equivalent' && culture && cultureLabel(culture),
    path.length > 1 && between && `through ${nameOf(library, between)}`,
    sorts.includes('lover') && 'a lover',
    sorts.includes('half') && 'half-sibling',
    sorts.includes('twin') && 'twin',
    tradition && !isSaid && `in ${tradition}`,
  ].filter((aside) => aside && !said.includes(aside));
  return asides.length > 0 ? ` (${literal(asides.join(', '))})` : '';
}
