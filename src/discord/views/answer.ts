import type { APIEmbed } from 'discord.js';
import { type EntryGraph, isWorthDrawing } from '../../lore/graph.js';
import type { Picture } from '../../render/renderer.js';
import type { Answer, Confidence } from '../../research/answer.js';
import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { clip, oneLine } from '../text/clip.js';
import { defuse, isWebAddress, link, linkTo, plain } from '../text/safe-text.js';
import { MESSAGE_LIMIT, splitMessage } from '../text/split-message.js';
import { asSpoiler } from '../text/spoiler.js';
import { tablesToLists } from '../text/tables.js';
import { type AnswerControls, answerControls } from './answer-controls.js';
import { citeByPage, citedPages } from './citations.js';
import { edgeWords } from './sources.js';

/** An embed's description holds 4,096 characters, the image's credit among them. */
const LONGEST_SOURCE_LIST = 3400;
/** A few lines on a phone. */
const MOST_LINKS = 12;
const LONGEST_NOTE = 400;
const LONGEST_ALT_TEXT = 1024;
const EDGES_IN_WORDS = 12;
/** A quoted line that is too long for the item of a list, with more of the quotation after it. */
const QUOTED_PARAGRAPH = /^> .{200,}\n(?=> \S)/gm;
/** The text says when it is unsure, so the embed only turns from gold to grey and does not say it again. */
const COLOURS: Record<Confidence, number> = { sure: 0xd9a441, unsure: 0x99aab5, none: 0x99aab5 };

export interface AnswerView extends AnswerControls {
  heading: string;
  picture?: Picture;
  /** Shown after the answer's own. */
  notes: string[];
  attribution: string;
  /** The question hid some of its words, which the answer would give away. */
  hasSpoiler?: boolean;
}

/** The first message has the picture and the controls, and the last has the sources. Nearly always they are one. */
export function answerMessages(view: AnswerView): Message[] {
  const { heading, answer, picture, say } = view;
  const hidden = view.hasSpoiler ? asSpoiler : (text: string): string => text;
  const hasEmbed = !view.leftOut.has('embed') && answer.sources.length > 0;
  const sources = hidden(sourceList(answer, say));
  const lacksPicture = !picture && isWorthDrawing(answer.figure);
  const lines = [
    heading,
    hidden(shownText(answer.text, answer)),
    lacksPicture ? hidden(graphInWords(answer.figure.graph, say)) : '',
    ...answer.notes.map((note) => hidden(smallPrint(note))),
    ...view.notes.map(smallPrint),
    ...(hasEmbed ? [] : [sources, smallPrint(view.attribution)]),
  ];
  const parts = splitMessage(lines.filter(Boolean).join('\n'));
  return parts.map((content, index) => ({
    content: withParagraphGaps(content),
    ...(index === 0 && { controls: answerControls(view), file: picture && upload(picture, view) }),
    ...(index === parts.length - 1 && hasEmbed && { embeds: [embedOf(view, sources)] }),
  }));
}

/** What the Show all button opens: the rest of a long list, and the pages that it cites. */
export function moreParagraphs(answer: Answer, say: Say): string[] {
  return [shownText(answer.more ?? answer.text, answer), sourceList(answer, say, answer.more)].filter(Boolean);
}

/** Who wrote the answer, and from what. */
export function attributionLine({ driver, model = '', figure, sources, cached }: Answer, say: Say): string {
  const name = driver === 'gemini' ? `Gemini (${model})` : model;
  const author = driver === 'rules' ? say('withoutModel') : say('byModel', { model: name });
  const credit = sources.length > 0 || isWorthDrawing(figure) ? ` · ${figure.credit}` : '';
  return `${cached ? say('answeredBefore', { author }) : author}${credit}`;
}

function shownText(markdown: string, { sources }: Answer): string {
  return citeByPage(tablesToLists(defuse(markdown)).trim(), citedPages(sources));
}

/** Discord runs the lines of a quotation together, which on a phone is a wall of text. */
function withParagraphGaps(content: string): string {
  const spaced = content.replace(QUOTED_PARAGRAPH, '$&> \n');
  return spaced.length <= MESSAGE_LIMIT ? spaced : content;
}

function smallPrint(note: string): string {
  return `-# ${plain(note, LONGEST_NOTE)}`;
}

function upload({ png, altText }: Picture, { hasSpoiler }: AnswerView): Message['file'] {
  return { name: `${hasSpoiler ? 'SPOILER_' : ''}graph.png`, data: png, description: clip(altText, LONGEST_ALT_TEXT) };
}

/** The only links in a reply: one for each page that the text cites. What does not fit is under the Sources button. */
function sourceList(answer: Answer, say: Say, text = answer.text): string {
  const pages = citedPages(answer.sources).filter(({ sources }) =>
    sources.some(({ number }) => text.includes(`[${number}]`)),
  );
  const shown = pages.slice(0, MOST_LINKS).map(({ number, title, url }) => `[${number}]\u00a0${link(title, url)}`);
  while (shown.join(' · ').length > LONGEST_SOURCE_LIST) shown.pop();
  const count = pages.length - shown.length;
  return [...shown, ...(count > 0 ? [say('moreUnderSources', { count })] : [])].join(' · ');
}

/** Discord cannot make a thumbnail a link, so the link to its file page stands beside it. */
function embedOf({ answer, attribution, hasSpoiler, leftOut, say }: AnswerView, sources: string): APIEmbed {
  const { image, confidence } = answer;
  const isShown = image && [image.url, image.pageUrl].every(isWebAddress) && !hasSpoiler && !leftOut.has('thumbnail');
  return {
    color: COLOURS[confidence],
    description: isShown ? `${sources}\n${linkTo(say('imageCredit'), image.pageUrl)}` : sources || undefined,
    thumbnail: isShown ? { url: image.url } : undefined,
    footer: { text: clip(oneLine(attribution), LONGEST_NOTE) },
  };
}

function graphInWords(graph: EntryGraph, say: Say): string {
  if (graph.edges.length === 0) return '';
  const lines = graph.edges.slice(0, EDGES_IN_WORDS).map((edge) => `- ${edgeWords(graph, edge, say)}`);
  const count = graph.edges.length - lines.length;
  const rest = count > 0 ? [`- ${say('moreUnderSources', { count })}`] : [];
  return ['', `**${say('relations')}**`, ...lines, ...rest].join('\n');
}
