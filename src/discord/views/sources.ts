import { type AncientSource, citeAncient, tellerOf } from '../../lore/ancient-source.js';
import type { Evidence } from '../../lore/evidence.js';
import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import { type Answer, quotesOf, type Source } from '../../research/answer.js';
import type { Say } from '../locale/catalogue.js';
import { link, plain } from '../text/safe-text.js';
import { citedPages } from './citations.js';

const LONGEST_QUOTE = 600;
const LONGEST_NAME = 80;
const LONGEST_ATTRIBUTION = 300;
const QUOTES_PER_EDGE = 2;

/** The words behind every citation, then those behind every line of the picture. */
export function sourceParagraphs({ figure: { graph }, sources }: Answer, say: Say): string[] {
  const citations = citedPages(sources).flatMap(({ number, sources: sections }) =>
    sections.map((source) => citation(number, source, say)),
  );
  const relations = graph.edges.map((edge) => {
    const quotes = edge.evidence.slice(0, QUOTES_PER_EDGE).map((evidence) => evidenceLines(evidence, say));
    return [edgeWords(graph, edge, say), ...quotes].join('\n');
  });
  const paragraphs = [...titled(say('citedInTheAnswer'), citations), ...titled(say('inThePicture'), relations)];
  return paragraphs.length > 0 ? paragraphs : [say('noSources')];
}

/** All the words behind one line of the picture. */
export function lineParagraphs(graph: EntryGraph, edge: GraphEdge, say: Say): string[] {
  const [first = '', ...rest] = edge.evidence.map((evidence) => evidenceLines(evidence, say));
  return [`${edgeWords(graph, edge, say)}\n${first}`, ...rest];
}

/** A menu shows its words as they are, so there they are `plain`. */
export function edgeWords(
  { nodes }: EntryGraph,
  edge: GraphEdge,
  say: Say,
  form: 'markdown' | 'plain' = 'markdown',
): string {
  const written = (text: string, mark = ''): string =>
    form === 'plain' ? text : mark + plain(text, LONGEST_NAME) + mark;
  const name = (id: string): string => written(nodes.find((node) => node.id === id)?.name ?? id, '**');
  const label = written(edge.label);
  const words =
    edge.type === 'role'
      ? say('shareARole', { one: name(edge.source), other: name(edge.target), role: label })
      : `${name(edge.source)}${label.endsWith(' of') ? ',' : ''} ${label} ${name(edge.target)}`;
  return edge.disputed ? `${words} (${say('accountsDiffer')})` : words;
}

function citation(number: number, source: Source, say: Say): string {
  const quotes = quotesOf(source).flatMap((quote) => {
    const ancient = source.attributions?.find((attribution) => attribution.quote === quote)?.ancientSources;
    return [`> ${plain(quote, LONGEST_QUOTE)}`, ...attributionLines(ancient, say)];
  });
  return [`**[${number}]** ${link(withSection(source.title, source.url), source.url)}`, ...quotes].join('\n');
}

function evidenceLines({ quote, page, url, tradition, ancientSources = [] }: Evidence, say: Say): string {
  const isNamedBelow = ancientSources.some((source) => tellerOf(source) === tradition);
  const whose =
    tradition && !isNamedBelow ? ` (${say('accordingTo', { tradition: plain(tradition, LONGEST_NAME) })})` : '';
  return [
    `> ${plain(quote, LONGEST_QUOTE)} — ${link(page, url)}${whose}`,
    ...attributionLines(ancientSources, say),
  ].join('\n');
}

/** It is the page that names them: we have not read the ancient text. */
function attributionLines(sources: AncientSource[] | undefined, say: Say): string[] {
  if (!sources?.length) return [];
  return [`-# ${say('pageCites', { texts: plain(sources.map(citeAncient).join('; '), LONGEST_ATTRIBUTION) })}`];
}

function withSection(title: string, url: string): string {
  // Read as a query, a bad escape is kept and does not throw.
  const section = new URLSearchParams(`s=${url.split('#')[1]?.replaceAll('&', '%26') ?? ''}`).get('s');
  return section ? `${title} › ${section.replaceAll('_', ' ')}` : title;
}

function titled(title: string, [first, ...rest]: string[]): string[] {
  return first ? [`### ${title}\n${first}`, ...rest] : [];
}
