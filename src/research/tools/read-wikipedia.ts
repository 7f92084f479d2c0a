import { z } from 'zod';
import type { LivePage, LiveWiki } from '../../lore/live-wiki.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { foldName } from '../../text/names.js';
import { shortened } from '../../text/phrasing.js';
import { splitSentences } from '../../text/sentences.js';
import { defineLookup, type Lookup } from './lookup.js';
import { Misunderstanding } from './misunderstanding.js';
import { pageText, tellingLine } from './reports.js';

export interface LiveSection {
  title: string;
  headings: string[];
  section: LivePage['sections'][number];
}

const LONGEST_SECTION = 3000;
const MOST_HEADINGS = 30;

export function readWikipedia(wiki: LiveWiki): Lookup<{ title: string; section?: string }, LiveSection | undefined> {
  return defineLookup({
    name: 'read_wikipedia',
    description: 'Reads a live Wikipedia page’s opening, or a section.',
    failure: 'Wikipedia could not be read just now.',
    isSecondStep: true,
    schema: z.object({ title: z.string().min(1), section: z.string().optional() }),
    describe: ({ title, section }) =>
      `Reading “${shortened(title, 120)}” on Wikipedia${section ? ` (${section})` : ''}`,

    async find(args, workspace, signal) {
      const page = await workspace.remember(`page ${args.title}`, () => wiki.read(args.title, signal));
      if (!page) return undefined;
      const headings = page.sections
        .map(({ heading }) => heading)
        .filter(Boolean)
        .slice(0, MOST_HEADINGS);
      const section = page.sections.find(({ heading }) => foldName(heading).includes(foldName(args.section ?? '')));
      if (!section)
        throw new Misunderstanding('That page has no such section.', `It has: ${pageText(headings.join('; '))}`);
      return { title: page.title, headings, section: { ...section, text: shortened(section.text, LONGEST_SECTION) } };
    },

    report(found, workspace) {
      const { sources, library } = workspace;
      if (!found) return { text: 'Wikipedia has no page of that title.' };
      const { title, headings, section } = found;
      library.hasReadWikipedia = true;
      const own = workspace.entryTitled(title);
      workspace.add([...(own ? [own] : []), ...entriesNamedIn(library, section.text, own)].map(({ id }) => id));
      const citation = sources.cite({ title, url: section.url, quote: section.text }, section.heading);
      return {
        text: `${citation} ${pageText(section.text)}\nSections: ${pageText(headings.join('; '))}`,
        display: tellingLine(splitSentences(section.text)[0] ?? '', title),
      };
    },
  });
}
