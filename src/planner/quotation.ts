import type { Entry } from '../lore/entry.js';
import type { Workspace } from '../research/workspace.js';
import { type Stretch, textOfStretch } from '../search/reading/read-on.js';
import { bold, literal } from '../text/markdown.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export function placeName({ name }: Entry, section = ''): string {
  return section ? `${name} › ${section}` : name;
}

/** Stretches of one section, quoted whole under their page and heading, each of `marks` in bold where it first stands. */
export function quotation({ sources }: Workspace, entry: Entry, stretches: Stretch[], marks: string[] = []): string {
  const citations = stretches.map((stretch) =>
    sources.citePassage(entry.title, stretch.passage, textOfStretch(stretch)),
  );
  const lines = withBold(stretches.map(textOfStretch).join('\n'), marks).split('\n');
  const heading = `*${literal(placeName(entry, stretches[0]?.passage.section))}*`;
  return `${heading}\n${lines.map((line) => `> ${line}`).join('\n')} ${citations.join('')}`;
}

function withBold(text: string, marks: string[]): string {
  const places = [...new Set(marks)]
    .filter((mark) => mark.trim() === mark && mark !== '' && !mark.includes('\n'))
    .flatMap((mark) => {
      let start = text.indexOf(mark);
      const isInWord = (): boolean => WORD_CHARACTER.test((text[start - 1] ?? '') + (text[start + mark.length] ?? ''));
      while (start >= 0 && isInWord()) start = text.indexOf(mark, start + 1);
      return start < 0 ? [] : { start, end: start + mark.length };
    })
    .sort((a, b) => a.start - b.start);
  let [written, at] = ['', 0];
  for (const { start, end } of places) {
    if (start < at) continue;
    written += literal(text.slice(at, start)) + bold(text.slice(start, end));
    at = end;
  }
  return written + literal(text.slice(at));
}
