import { z } from 'zod';
import { UserError } from '../../base/errors.js';
import { describeEntry } from '../../lore/describe.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { foldName } from '../../text/names.js';
import { defineLookup } from './lookup.js';
import { deityLine, pageText, shownNames } from './reports.js';

const MOST_PASSAGES = 4;
const MOST_HEADINGS = 30;

export const readDeity = defineLookup({
  name: 'read_deity',
  description: 'Reads a deity’s opening and headings, or a section.',
  schema: z.object({ deity: z.string(), section: z.string().optional() }),

  describe: ({ deity, section }, workspace) =>
    `Reading about ${shownNames([deity], workspace)}${section ? ` (${section})` : ''}`,

  async find(args, workspace) {
    const deity = workspace.deity(args.deity);
    const all = await workspace.library.store.passages(deity.id);
    const headings = [...new Set(all.map(({ section }) => section))].filter(Boolean).slice(0, MOST_HEADINGS);
    const wanted = foldName(args.section ?? '');
    const passages = all.filter(({ section }) => (wanted ? foldName(section).includes(wanted) : section === ''));
    if (wanted && passages.length === 0) {
      throw new UserError(`The page on ${deity.name} has no such section. It has: ${headings.join(', ') || 'none'}.`);
    }
    return { deity, headings, passages: passages.slice(0, MOST_PASSAGES) };
  },

  report({ deity, headings, passages }, workspace) {
    const named = passages.flatMap(({ text }) => entriesNamedIn(workspace.library, text, deity));
    workspace.add([deity, ...named].map(({ id }) => id));
    const lines = [
      deityLine(deity, workspace),
      ...passages.map((passage) => `${workspace.sources.citePassage(deity.title, passage)} ${pageText(passage.text)}`),
      ...(headings.length > 0 ? [`Sections: ${pageText(headings.join('; '))}`] : []),
    ];
    return { text: lines.join('\n'), display: `${deity.name}: ${describeEntry(deity)}.` };
  },
});
