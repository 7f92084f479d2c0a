import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import type { Answer } from '../../research/answer.js';
import type { Message } from '../message.js';
import { link, plain } from '../text/safe-text.js';
import { MESSAGE_LIMIT, splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId } from './controls.js';

const PAGE_LENGTH = MESSAGE_LIMIT - 50;
const LONGEST_QUOTE = 600;
const QUOTES_PER_EDGE = 2;

/** The words behind every line of the picture, then those behind every citation. Pages count from 0. */
export function sourcesPage(key: string, answer: Answer, wanted: number): Message {
  const pages = paginate(entriesOf(answer));
  if (pages.length <= 1) return { content: pages[0] ?? 'This answer has no sources.' };
  const page = Math.min(Math.max(0, wanted), pages.length - 1);
  const turn = buttonRow(
    button('Previous', customId('sources-page', key, page - 1), { disabled: page === 0 }),
    button('Next', customId('sources-page', key, page + 1), { disabled: page === pages.length - 1 }),
  );
  return { content: `${pages[page]}\n\n-# Page ${page + 1} of ${pages.length}`, controls: [turn] };
}

export function edgeWords({ nodes }: EntryGraph, edge: GraphEdge): string {
  const name = (id: string): string => `**${plain(nodes.find((node) => node.id === id)?.name ?? id, 80)}**`;
  const label = plain(edge.label, 80);
  const words =
    edge.type === 'role'
      ? `${name(edge.source)} and ${name(edge.target)} share a role: ${label}`
      : `${name(edge.source)}${label.endsWith(' of') ? ',' : ''} ${label} ${name(edge.target)}`;
  return edge.disputed ? `${words} (accounts differ)` : words;
}

function entriesOf({ figure: { graph }, sources }: Answer): string[] {
  const relations = graph.edges.map((edge) => {
    const quotes = edge.evidence.slice(0, QUOTES_PER_EDGE).map(({ quote, page, url, tradition }) => {
      const whose = tradition ? ` (according to ${plain(tradition, 80)})` : '';
      return `> ${plain(quote, LONGEST_QUOTE)} — ${link(page, url)}${whose}`;
    });
    return [edgeWords(graph, edge), ...quotes].join('\n');
  });
  const citations = sources.map(
    ({ number, title, url, quote }) => `**[${number}]** ${link(title, url)}\n> ${plain(quote, LONGEST_QUOTE)}`,
  );
  return [...titled('In the picture', relations), ...titled('Cited in the answer', citations)];
}

function titled(title: string, [first, ...rest]: string[]): string[] {
  return first ? [`### ${title}\n${first}`, ...rest] : [];
}

function paginate(entries: string[]): string[] {
  const pages: string[] = [];
  for (const entry of entries.flatMap((text) => splitMessage(text, PAGE_LENGTH))) {
    const joined = `${pages.at(-1)}\n\n${entry}`;
    if (pages.length > 0 && joined.length <= PAGE_LENGTH) pages[pages.length - 1] = joined;
    else pages.push(entry);
  }
  return pages;
}
