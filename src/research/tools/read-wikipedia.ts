import { z } from 'zod';
import { UserError } from '../../base/errors.js';
import type { LivePage, LiveWiki } from '../../lore/live-wiki.js';
import { foldName } from '../../text/names.js';
import { shortened } from '../../text/phrasing.js';
import { defineLookup, type Lookup } from './lookup.js';
import { pageText } from './reports.js';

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
      if (!section) throw new UserError(`That page has no such section. It has: ${headings.join(', ') || 'none'}.`);
      return { title: page.title, headings, section: { ...section, text: shortened(section.text, LONGEST_SECTION) } };
    },

    report(found, { sources, library }) {
      if (!found) return { text: 'Wikipedia has no page of that title.' };
      const { title, headings, section } = found;
      library.hasReadWikipedia = true;
      const citation = sources.cite({ title, url: section.url, quote: section.text });
      return {
        text: `${citation} ${pageText(section.text)}\nSections: ${pageText(headings.join('; '))}`,
        display: `Read ${section.heading ? `“${section.heading}” in` : 'the opening of'} “${title}”.`,
      };
    },
  });
}
