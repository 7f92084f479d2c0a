import type { APIEmbed } from 'discord.js';
import type { DeityGraph } from '../../lore/graph.js';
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
  const { heading, answer, picture, mayEmbed } = view;
  const notes = [...answer.notes, ...(picture?.leftOut ? [picture.leftOut] : []), ...view.notes];
  const body = tablesToLists(defuse(answer.text)).trim();
  const after = [
    picture ? '' : graphInWords(answer.figure.graph),
    ...notes.map((note) => `-# ${plain(note, 400)}`),
    ...(mayEmbed ? [] : [sourceList(answer.sources), `-# ${plain(view.attribution, 400)}`]),
  ];
  const textWith = (words: string): string => [heading, words, ...after].filter(Boolean).join('\n');
  // Addresses count towards a message's length, so citations are links only where that costs no second message.
  const linked = textWith(linkCitations(body, answer.sources));
  const parts = linked.length <= MESSAGE_LIMIT ? [linked] : splitMessage(textWith(body));

  return parts.map((content, index) => ({
    content,
    ...(index === 0 && { controls: controlsOf(view), file: picture && upload(picture) }),
    ...(index === parts.length - 1 && mayEmbed && { embeds: [sourcesEmbed(view)] }),
  }));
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

function sourcesEmbed({ answer, attribution }: AnswerView): APIEmbed {
  const footer = { text: clip(oneLine(attribution), 400) };
  return { color: ACCENT_COLOUR, description: sourceList(answer.sources) || undefined, footer };
}

/** Citations of one place share a link. What does not fit is under the Sources button. */
function sourceList(sources: Source[]): string {
  const places = sources.filter((source, index) => sources.findIndex(({ url }) => url === source.url) === index);
  const entries = places.map(({ title, url }) => {
    const numbers = sources.filter((source) => source.url === url).map((source) => source.number);
    return `[${numbers.join(', ')}]\u00a0${link(title, url)}`;
  });
  const shown = [...entries];
  while (shown.join(' · ').length > LONGEST_SOURCE_LIST) shown.pop();
  const rest = entries.length - shown.length;
  return [...shown, ...(rest > 0 ? [`and ${rest} more under **Sources**`] : [])].join(' · ');
}

function graphInWords(graph: DeityGraph): string {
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
