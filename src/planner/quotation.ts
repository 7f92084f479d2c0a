import type { Entry } from '../lore/entry.js';
import type { Workspace } from '../research/workspace.js';
import { type Stretch, textOfStretch } from '../search/reading/read-on.js';
import { bold, literal } from '../text/markdown.js';

/** Stretches of one section, quoted whole under their page and heading. `marked` writes a line as Markdown. */
export function quotation(
  { sources }: Workspace,
  entry: Entry,
  stretches: Stretch[],
  marked: (line: string) => string = literal,
): string {
  const section = stretches[0]?.passage.section;
  const lines = stretches.flatMap((stretch) => textOfStretch(stretch).split('\n'));
  const citations = stretches.map((stretch) =>
    sources.citePassage(entry.title, stretch.passage, textOfStretch(stretch)),
  );
  const heading = `${bold(entry.name)}${section ? ` › ${literal(section)}` : ''}`;
  return `${heading}\n${lines.map((line) => `> ${marked(line)}`).join('\n')} ${citations.join('')}`;
}
