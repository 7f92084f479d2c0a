import { z } from 'zod';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { splitSentences } from '../../text/sentences.js';
import type { Excerpt } from '../grounding/source-book.js';
import type { Workspace } from '../workspace.js';
import { defineLookup } from './lookup.js';
import { Misunderstanding } from './misunderstanding.js';
import { passageLine, tellingLine } from './reports.js';

const PASSAGES = 5;

export const readOn = defineLookup({
  name: 'read_on',
  description: 'Gives the passages that follow a result on its page. Use it where a story or a list breaks off.',
  schema: z.object({
    source: z.string().describe('The id of the result, such as s0a1b2.'),
    before: z.boolean().optional().catch(undefined).describe('Gives those that lead up to it instead.'),
  }),

  describe: ({ source, before }, workspace) =>
    `Reading ${before ? 'back' : 'on'} in ${excerptOf(source, workspace)?.title ?? 'the page'}`,

  async find({ source, before }, workspace): Promise<{ entry: Entry; passages: Passage[] }> {
    const excerpt = excerptOf(source, workspace);
    const entry = excerpt && workspace.entryTitled(excerpt.title);
    const all = entry ? await workspace.library.store.passages(entry.id) : [];
    const lastSentence = splitSentences(excerpt?.quote ?? '').at(-1) ?? '';
    const whole = all.findIndex(({ text }) => text.includes(excerpt?.quote ?? ''));
    const at = whole >= 0 ? whole : all.findIndex(({ text }) => text.includes(lastSentence));
    if (!entry || at < 0) {
      throw new Misunderstanding(
        'There is no passage to read on from.',
        'Give the id of a passage, or use read_deity.',
      );
    }
    // A quoted sentence may be only part of its passage.
    const own = all[at]?.text === excerpt?.quote ? 0 : 1;
    const passages = before
      ? all.slice(Math.max(0, at - PASSAGES), at + own)
      : all.slice(at + 1 - own, at + 1 + PASSAGES);
    return { entry, passages };
  },

  report({ entry, passages }, workspace) {
    const [first] = passages;
    if (!first) return { text: `The page on ${entry.name} has no more there.` };
    const named = passages.flatMap(({ text }) => entriesNamedIn(workspace.library, text, entry));
    workspace.add([entry, ...named].map(({ id }) => id));
    const lines = passages.map((passage) => passageLine(entry, passage, workspace));
    return { text: lines.join('\n'), display: tellingLine(splitSentences(first.text)[0] ?? '', entry.title) };
  },
});

function excerptOf(source: string, { sources }: Workspace): Excerpt | undefined {
  return sources.get(source.replace(/\W/g, ''));
}
