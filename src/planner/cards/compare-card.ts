import { UsageError } from '../../base/errors.js';
import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { ComparisonCell, ComparisonTable } from '../../lore/graph.js';
import type { Relation } from '../../lore/relation.js';
import { areSameFigure } from '../../lore/same-figure.js';
import type { Answer } from '../../research/answer.js';
import type { Draft } from '../../research/planner.js';
import { Workspace } from '../../research/workspace.js';
import { nameOf } from '../../search/graph/relative.js';
import type { Library } from '../../search/library/library.js';
import type { Subject } from '../../search/library/pageless.js';
import { hasNoPage, resolveSubject } from '../../search/library/resolve-subject.js';
import { blockQuote, bold, literal, paragraphs } from '../../text/markdown.js';
import { displayName } from '../../text/names.js';
import { capitalised, listOf, withArticle } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { tellLink, tellSameness } from '../kin/tell-chain.js';
import { cardAnswer } from './card-answer.js';
import { type Comparison, type ComparisonRow, compareEntries, type Trait } from './compare-entries.js';
import type { SentenceOnBoth } from './sentences-on-both.js';

const MOST = { traits: 5, ties: 2, contrasts: 3 };

export async function compareCard(library: Library, firstName: string, secondName: string): Promise<Answer> {
  const workspace = new Workspace(library);
  const [first, second] = [await resolveSubject(library, firstName), await resolveSubject(library, secondName)];
  if (first.id === second.id) throw new UsageError(`Both names mean ${first.name}. Name two to compare.`);
  const title = `${nameOf(library, first.id)} and ${nameOf(library, second.id)} compared`;
  return cardAnswer(workspace, await tellComparison(workspace, first, second), { title, focus: [first.id, second.id] });
}

/** Two entries side by side, in words and as a table to draw. */
export async function tellComparison(workspace: Workspace, a: Subject, b: Subject): Promise<Draft> {
  const { library, sources } = workspace;
  const comparison = await compareEntries(library, a, b);
  const shown = (subject: Subject): Subject => ({ ...subject, name: nameOf(library, subject.id) });
  const [first, second] = [shown(a), shown(b)];
  const isSamenessUntold = areSameFigure(a, b) && !comparison.ties.some(({ kind }) => kind === 'equivalent');
  const links = [
    ...(isSamenessUntold ? [{ words: tellSameness(a, b), citation: sources.citeDeity(a) + sources.citeDeity(b) }] : []),
    ...comparison.ties.map((tie) => ({ words: tellTie(tie, first, workspace), citation: sources.citeRelation(tie) })),
  ].slice(0, MOST.ties);
  const opening = [
    describe(first, workspace),
    describe(second, workspace),
    ...links.map(({ words, citation }) => `${words} ${citation}.`),
  ];
  const rows = comparison.rows.filter(({ heading }) => heading !== 'Culture');
  const shared = inCommon(comparison.rows);
  // Of someone with no page too little is known to say that they share nothing.
  const areApart = links.length === 0 && !first.namedOn && !second.namedOn;
  const text = paragraphs(
    opening.join(' '),
    tellSentences(comparison, workspace),
    rows.map((row) => tellRow(row, [first, second], workspace)).join('\n'),
    shared.length > 0
      ? `${bold('In common:')} ${literal(shared.join('; '))}.`
      : areApart && 'My sources give them nothing in common.',
  );
  const table: ComparisonTable = {
    subjects: [
      { id: first.id, name: first.name },
      { id: second.id, name: second.name },
    ],
    rows: comparison.rows.map(({ heading, sides }) => ({ heading, cells: [cellOf(sides[0]), cellOf(sides[1])] })),
    links: links.map(({ words }) => words.replace(/\\(.)/g, '$1')),
  };
  const ids = [first.id, second.id];
  workspace.add(ids);
  return { text, ids, sketch: { shape: 'comparison', table, keep: () => true } };
}

function describe(subject: Subject, { sources }: Workspace): string {
  if (subject.namedOn) return `${bold(subject.name)} ${literal(hasNoPage(subject))}.`;
  const description = describeEntry(subject);
  const told = subject.type === 'group' ? `(${description})` : `is ${withArticle(description)}`;
  return `${bold(subject.name)} ${told} ${sources.citeDeity(subject)}.`;
}

function tellTie(tie: Relation, { id }: Entry, workspace: Workspace): string {
  return tellLink(tie, tie.target === id ? id : tie.source, workspace);
}

/** Where no sentence contrasts them, each page's own first one is the best that the sources have. */
function tellSentences({ entries, sentences }: Comparison, { sources }: Workspace): string {
  const quote = ({ entry, passage, sentence }: SentenceOnBoth): string =>
    blockQuote(sentence, sources.citePassage(entry.title, passage, sentence));
  const contrasts = sentences.filter(({ isContrast }) => isContrast).slice(0, MOST.contrasts);
  if (contrasts.length > 0) return `How their pages contrast them:\n${paragraphs(...contrasts.map(quote))}`;
  const openings = entries.flatMap((entry) => {
    const [opening] = splitSentences(entry.summary);
    return opening && opening !== sentences[0]?.sentence ? blockQuote(opening, sources.citeDeity(entry)) : [];
  });
  return paragraphs(...openings, ...sentences.slice(0, 1).map(quote));
}

function tellRow({ heading, sides }: ComparisonRow, entries: Entry[], { sources }: Workspace): string {
  const told = entries.map((entry, at) => {
    const all = sides[at] ?? [];
    const traits = all.slice(0, MOST.traits);
    const citations = traits.map(({ evidence }) =>
      evidence ? sources.citeEvidence(evidence) : sources.citeDeity(entry),
    );
    const rest = all.length > traits.length ? ` and ${all.length - traits.length} more` : '';
    const names = traits.map(({ text }) => text).join(', ');
    return `${literal(entry.name)}: ${names ? `${literal(names)} ${citations.join('')}${rest}` : 'none given'}`;
  });
  return `- ${bold(heading)} · ${told.join(' · ')}`;
}

/** "war and courage (roles)", for each row in which the two agree on something. */
function inCommon(rows: ComparisonRow[]): string[] {
  return rows.flatMap(({ heading, sides: [traits] }) => {
    const shared = traits.filter(({ isShared }) => isShared).map(({ text }) => text);
    return shared.length > 0 ? `${listOf(shared)} (${heading.toLowerCase()})` : [];
  });
}

/** A gloss in brackets is left to the text, as a cell has little room. */
function cellOf(traits: Trait[]): ComparisonCell {
  const items = traits
    .slice(0, MOST.traits)
    .map(({ text, isShared }) => ({ text: capitalised(displayName(text)), isShared }));
  return { items, unshown: traits.length - items.length };
}
