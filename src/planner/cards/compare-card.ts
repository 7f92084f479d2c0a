import { UsageError } from '../../base/errors.js';
import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { ComparisonCell, ComparisonTable } from '../../lore/graph.js';
import type { Relation } from '../../lore/relation.js';
import { areSameFigure } from '../../lore/same-figure.js';
import type { Answer } from '../../research/answer.js';
import type { Draft } from '../../research/planner.js';
import { Workspace } from '../../research/workspace.js';
import type { Library } from '../../search/library/library.js';
import type { Subject } from '../../search/library/pageless.js';
import { resolveSubject, whereNamed } from '../../search/library/resolve-subject.js';
import { blockQuote, bold, literal, paragraphs } from '../../text/markdown.js';
import { capitalised, listOf, withArticle } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { tellLink } from '../kin/tell-chain.js';
import { cardAnswer } from './card-answer.js';
import { type Comparison, type ComparisonRow, compareEntries, type Trait } from './compare-entries.js';
import type { SentenceOnBoth } from './sentences-on-both.js';

const MOST = { traits: 5, ties: 2, contrasts: 3 };

export async function compareCard(library: Library, firstName: string, secondName: string): Promise<Answer> {
  const workspace = new Workspace(library);
  const [first, second] = [await resolveSubject(library, firstName), await resolveSubject(library, secondName)];
  if (first.id === second.id) throw new UsageError(`Both names mean ${first.name}. Name two to compare.`);
  const title = `${first.name} and ${second.name} compared`;
  return cardAnswer(workspace, await tellComparison(workspace, first, second), { title, focus: [first.id, second.id] });
}

/** Two entries side by side, in words and as a table to draw. */
export async function tellComparison(workspace: Workspace, first: Subject, second: Subject): Promise<Draft> {
  const comparison = await compareEntries(workspace.library, first, second);
  const { rows } = comparison;
  const ties = comparison.ties.slice(0, MOST.ties).map((tie) => ({ tie, words: tellTie(tie, first, workspace) }));
  const sameness = areSameFigure(first, second)
    ? [`${literal(first.name)} and ${literal(second.name)} are one figure`]
    : [];
  const shared = inCommon(rows);
  const text = paragraphs(
    [
      ...[first, second].map((subject) => describe(subject, workspace)),
      ...sameness.map((words) => `${words}.`),
      ...ties.map(({ tie, words }) => `${words} ${workspace.sources.citeRelation(tie)}.`),
    ].join(' '),
    tellSentences(comparison, workspace),
    rows
      .filter(({ heading }) => heading !== 'Culture')
      .map((row) => tellRow(row, comparison.entries, workspace))
      .join('\n'),
    shared.length > 0
      ? `${bold('In common:')} ${literal(shared.join('; '))}.`
      : ties.length + sameness.length === 0 && 'My sources give them nothing in common.',
  );
  const links = [...sameness, ...ties.map(({ words }) => words)].map((words) => words.replace(/\\(.)/g, '$1'));
  const ids = [first.id, second.id];
  workspace.add(ids);
  return { text, ids, sketch: { shape: 'comparison', table: tableOf(comparison, links), keep: () => true } };
}

function describe(subject: Subject, { sources }: Workspace): string {
  if (subject.namedOn)
    return `${bold(subject.name)} has no page in my sources, but is ${literal(whereNamed(subject))}.`;
  return `${bold(subject.name)} is ${withArticle(describeEntry(subject))} ${sources.citeDeity(subject)}.`;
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

function tableOf({ entries: [a, b], rows }: Comparison, links: string[]): ComparisonTable {
  const cell = (traits: Trait[]): ComparisonCell => ({
    items: traits.slice(0, MOST.traits).map(({ text, isShared }) => ({ text: capitalised(text), isShared })),
    unshown: Math.max(0, traits.length - MOST.traits),
  });
  return {
    subjects: [
      { id: a.id, name: a.name },
      { id: b.id, name: b.name },
    ],
    rows: rows.map(({ heading, sides }) => ({ heading, cells: [cell(sides[0]), cell(sides[1])] })),
    links,
  };
}
