import type { AncientSource, Attribution } from '../../lore/ancient-source.js';
import { type Passage, passageId } from '../../lore/passage.js';
import { estimateTokens } from '../../text/estimate-tokens.js';
import { splitSentences } from '../../text/sentences.js';
import { attributionsOf } from '../citing/attributions.js';
import type { Article, Paragraph } from './article.js';
import { sectionUrl } from './section-url.js';

/** MiniLM's window, less its two special tokens and a margin for the estimate. */
const WINDOW = 240;
/** Below this, a passage takes in the next paragraph too. */
const SMALL = 90;

interface Piece {
  text: string;
  tokens: number;
}

interface CitedSentence {
  text: string;
  sources: AncientSource[];
}

/** Each section is cut by itself, so that an edit to one leaves the text of the others' passages as it was. */
export function toPassages(article: Article, entry: { id: string; url: string }): Passage[] {
  const parts = article.sections.map(({ heading, paragraphs }) => ({
    section: heading,
    url: sectionUrl(entry.url, heading),
    paragraphs: paragraphs.map(({ text }) => splitSentences(text)),
    cited: citedSentences(paragraphs),
  }));
  const infobox = {
    section: 'Infobox',
    url: entry.url,
    paragraphs: article.infobox.map(({ text }) => [text]),
    cited: [],
  };
  parts.splice(parts[0]?.section === '' ? 1 : 0, 0, infobox);
  return parts
    .flatMap(({ section, url, paragraphs, cited }) => {
      const room = Math.max(WINDOW / 2, WINDOW - estimateTokens(`${article.title}: ${section}.`));
      return pack(paragraphs, room).map((text) => {
        const attributions = attributionsIn(text, cited);
        return { section, text, url, ...(attributions.length > 0 && { attributions }) };
      });
    })
    .map((passage, position) => ({ id: passageId(entry.id, position), entryId: entry.id, position, ...passage }));
}

function citedSentences(paragraphs: Paragraph[]): CitedSentence[] {
  return paragraphs.flatMap((paragraph) =>
    attributionsOf(paragraph).map(({ start, end, sources }) => ({ text: paragraph.text.slice(start, end), sources })),
  );
}

function attributionsIn(passage: string, cited: CitedSentence[]): Attribution[] {
  return cited.flatMap(({ text, sources }) => {
    const start = passage.indexOf(text);
    return start < 0 ? [] : { start, end: start + text.length, sources };
  });
}

function pack(paragraphs: string[][], room: number): string[] {
  const passages: Piece[] = [];
  for (const piece of paragraphs.flatMap((sentences) => cutParagraph(sentences, room))) {
    const last = passages.at(-1);
    const isEitherSmall = last && Math.min(last.tokens, piece.tokens) < SMALL;
    if (isEitherSmall && last.tokens + piece.tokens <= room) append(last, piece, '\n');
    else passages.push(piece);
  }
  return passages.map(({ text }) => text);
}

/** Cuts a long paragraph into even runs of sentences, so that no stray sentence is left over. */
function cutParagraph(sentences: string[], room: number): Piece[] {
  const pieces = sentences.map(measure).flatMap((piece) => (piece.tokens > room ? cutSentence(piece, room) : piece));
  const total = pieces.reduce((sum, { tokens }) => sum + tokens, 0);
  return fill(pieces, room, total / Math.ceil(total / room));
}

function cutSentence({ text }: Piece, room: number): Piece[] {
  const clauses = text.split(/(?<=[,;]) /).map(measure);
  const words = (clause: Piece): Piece[] => (clause.text.match(/\S{1,60}/gu) ?? []).map(measure);
  return fill(
    clauses.flatMap((clause) => (clause.tokens > room ? words(clause) : clause)),
    room,
  );
}

function fill(pieces: Piece[], room: number, enough = room): Piece[] {
  const runs: Piece[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && last.tokens < enough && last.tokens + piece.tokens <= room) append(last, piece, ' ');
    else runs.push(piece);
  }
  return runs;
}

function append(run: Piece, piece: Piece, separator: string): void {
  run.text += separator + piece.text;
  run.tokens += piece.tokens;
}

function measure(text: string): Piece {
  return { text, tokens: estimateTokens(text) };
}
