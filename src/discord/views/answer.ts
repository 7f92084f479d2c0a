import type { EntryGraph } from '../../lore/graph.js';
import type { Picture } from '../../render/renderer.js';
import type { Answer, Source } from '../../research/answer.js';
import { ACCENT_COLOUR, type ControlRow, type Message } from '../message.js';
import { clip, oneLine } from '../text/clip.js';
import { defuse, link, linkTo, plain } from '../text/safe-text.js';
import { MESSAGE_LIMIT, splitMessage } from '../text/split-message.js';
import { tablesToLists } from '../text/tables.js';
import { button, buttonRow, customId, deityMenus, linkButton } from './controls.js';
import { edgeWords } from './sources.js';

const LONGEST_SOURCE_LIST = 3500;
const EDGES_IN_WORDS = 12;

export interface AnswerView {
  /** Of the saved answer. */
  key: string;
  heading: string;
  answer: Answer;
  picture?: Picture;
  /** Shown after the answer's own. */
  notes: string[];
  attribution: string;
  explorerUrl?: string;
  mayEmbed: boolean;
}

/** The first message has the picture and the controls, and the last has the sources. Nearly always they are one. */
export function answerMessages(view: AnswerView): Message[] {
  const { heading, answer, picture } = view;
  const hasEmbed = view.mayEmbed && answer.sources.length > 0;
  const notes = [...answer.notes, ...(picture?.leftOut ? [picture.leftOut] : []), ...view.notes];
  const body = tablesToLists(defuse(answer.text)).trim();
  const textWith = (words: string, sources = ''): string =>
    [
      heading,
      words,
      picture ? '' : graphInWords(answer.figure.graph),
      ...notes.map(smallPrint),
      ...(hasEmbed ? [] : [sources, smallPrint(view.attribution)]),
    ]
      .filter(Boolean)
      .join('\n');
  // Addresses count towards a message's length, so citations are links only where that costs no second message.
  const linked = textWith(linkCitations(body, answer.sources));
  const isLinked = linked.length <= MESSAGE_LIMIT;
  const sources = sourceList(answer.sources, { numbered: !isLinked });
  const parts = isLinked ? [linked] : splitMessage(textWith(body, sources));
  const embed = { color: ACCENT_COLOUR, description: sources, footer: { text: clip(oneLine(view.attribution), 400) } };

  return parts.map((content, index) => ({
    content,
    ...(index === 0 && { controls: controlsOf(view), file: picture && upload(picture) }),
    ...(index === parts.length - 1 && hasEmbed && { embeds: [embed] }),
  }));
}

function smallPrint(note: string): string {
  return `-# ${plain(note, 400)}`;
}

function upload({ png, altText }: Picture): Message['file'] {
  return { name: 'graph.png', data: png, description: clip(altText, 1024) };
}

function linkCitations(text: string, sources: Source[]): string {
  return text.replace(/\[(\d+)\]/g, (citation, number) => {
    const source = sources.find((candidate) => candidate.number === Number(number));
    return source ? linkTo(citation, source.url) : citation;
  });
}

/** One link for each page, to the section where only one is cited. What does not fit is under the Sources button. */
function sourceList(sources: Source[], { numbered }: { numbered: boolean }): string {
  const pageOf = (url: string): string => url.replace(/#.*/, '');
  const firsts = sources.filter(
    ({ url }, at) => sources.findIndex((other) => pageOf(other.url) === pageOf(url)) === at,
  );
  const entries = firsts.map(({ title, url }) => {
    const cited = sources.filter((source) => pageOf(source.url) === pageOf(url));
    const page = link(title, cited.every((source) => source.url === url) ? url : pageOf(url));
    return numbered ? `[${cited.map(({ number }) => number).join(', ')}]\u00a0${page}` : page;
  });
  const shown = [...entries];
  while (shown.join(' · ').length > LONGEST_SOURCE_LIST) shown.pop();
  const rest = entries.length - shown.length;
  return [...shown, ...(rest > 0 ? [`and ${rest} more under **Sources**`] : [])].join(' · ');
}

function graphInWords(graph: EntryGraph): string {
  if (graph.edges.length === 0) return '';
  const lines = graph.edges.slice(0, EDGES_IN_WORDS).map((edge) => `- ${edgeWords(graph, edge)}`);
  const rest = graph.edges.length - lines.length;
  return ['', '**Relations**', ...lines, ...(rest > 0 ? [`- and ${rest} more under **Sources**`] : [])].join('\n');
}

function controlsOf({ key, answer, explorerUrl }: AnswerView): ControlRow[] {
  const { nodes, edges } = answer.figure.graph;
  const buttons = [button('Follow up', customId('follow-up', key), { primary: true })];
  if (edges.length + answer.sources.length > 0) buttons.push(button('Sources', customId('sources', key)));
  if (nodes.length > 0) {
    buttons.push(explorerUrl ? linkButton('Explore', explorerUrl) : button('Explore', customId('explore', key)));
  }
  return [buttonRow(...buttons), ...deityMenus(nodes)];
}
