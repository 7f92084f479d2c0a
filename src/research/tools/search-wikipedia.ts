import { z } from 'zod';
import type { LiveWiki } from '../../lore/live-wiki.js';
import { shortened } from '../../text/phrasing.js';
import { defineLookup, type Lookup } from './lookup.js';
import { namesOf, pageText } from './reports.js';

export function searchWikipedia(wiki: LiveWiki): Lookup<{ query: string }, { title: string; snippet: string }[]> {
  return defineLookup({
    name: 'search_wikipedia',
    description:
      'Searches live Wikipedia for titles. Use it only when the other tools find nothing, then read_wikipedia to get text that can be cited.',
    failure: 'Wikipedia could not be searched just now.',
    isSecondStep: true,
    schema: z.object({ query: z.string().min(1) }),
    describe: ({ query }) => `Searching Wikipedia for “${shortened(query, 120)}”`,
    find: ({ query }, _, signal) => wiki.search(query, signal),
    report(results) {
      if (results.length === 0) return { text: 'Wikipedia has no such page.' };
      return {
        text: results.map(({ title, snippet }) => `${pageText(title)}: ${pageText(snippet)}`).join('\n'),
        display: `Wikipedia has pages on ${namesOf(results.map(({ title }) => ({ name: title })))}.`,
      };
    },
  });
}
