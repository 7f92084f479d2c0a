import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import { type Answer, quotesOf } from '../../research/answer.js';
import type { Say } from '../locale/catalogue.js';
import { link, plain } from '../text/safe-text.js';
import { citedPages } from './citations.js';

const LONGEST_QUOTE = 600;
const LONGEST_NAME = 80;
const QUOTES_PER_EDGE = 2;

/** The words behind every citation, then those behind every line of the picture. */
export function sourceParagraphs({ figure: { graph }, sources }: Answer, say: Say): string[] {
  const citations = citedPages(sources).flatMap(({ number, sources: sections }) =>
    sections.map((source) => {
      const quotes = quotesOf(source).map((quote) => `> ${plain(quote, LONGEST_QUOTE)}`);
      return [`**[${number}]** ${link(withSection(source.title, source.url), source.url)}`, ...quotes].join('\n');
    }),
  );
  const relations = graph.edges.map((edge) => {
    const quotes = edge.evidence.slice(0, QUOTES_PER_EDGE).map(({ quote, page, url, tradition }) => {
      const whose = tradition ? ` (${say('accordingTo', { tradition: plain(tradition, LONGEST_NAME) })})` : '';
      return `> ${plain(quote, LONGEST_QUOTE)} — ${link(page, url)}${whose}`;
    });
    return [edgeWords(graph, edge, say), ...quotes].join('\n');
  });
  const paragraphs = [...titled(say('citedInTheAnswer'), citations), ...titled(say('inThePicture'), relations)];
  return paragraphs.length > 0 ? paragraphs : [say('noSources')];
}

export function edgeWords({ nodes }: EntryGraph, edge: GraphEdge, say: Say): string {
  const name = (id: string): string => `**${plain(nodes.find((node) => node.id === id)?.name ?? id, LONGEST_NAME)}**`;
  const label = plain(edge.label, LONGEST_NAME);
  const words =
    edge.type === 'role'
      ? say('shareARole', { one: name(edge.source), other: name(edge.target), role: label })
      : `${name(edge.source)}${label.endsWith(' of') ? ',' : ''} ${label} ${name(edge.target)}`;
  return edge.disputed ? `${words} (${say('accountsDiffer')})` : words;
}

function withSection(title: string, url: string): string {
  // Read as a query, a bad escape is kept and does not throw.
  const section = new URLSearchParams(`s=${url.split('#')[1]?.replaceAll('&', '%26') ?? ''}`).get('s');
  return section ? `${title} › ${section.replaceAll('_', ' ')}` : title;
}

function titled(title: string, [first, ...rest]: string[]): string[] {
  return first ? [`### ${title}\n${first}`, ...rest] : [];
}
