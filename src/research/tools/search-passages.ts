import { z } from 'zod';
import type { Entry } from '../../lore/entry.js';
import { type FoundPassage, findPassages } from '../../search/find-passages.js';
import { keywordsOf } from '../../search/keywords-of.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { readTerms } from '../../search/terms/read-terms.js';
import { shortened } from '../../text/phrasing.js';
import { wordList } from './lenient-arguments.js';
import { defineLookup } from './lookup.js';
import { knownEntries } from './read-name.js';
import { pageText, shownNames, tellingLine } from './reports.js';

export interface PassageOfPage extends FoundPassage {
  deity: Entry;
}

const PASSAGES = 5;
const LINES_SHOWN = 2;

export const searchPassages = defineLookup({
  name: 'search_passages',
  description:
    'Finds the passages that answer a question about a story or a fact. It also finds names that have no page.',
  purpose: 'I need the passages that tell of this.',
  schema: z.object({
    query: z.string().min(1).describe('A whole question, in English.'),
    deities: wordList.optional().describe('Searches only their pages.'),
  }),

  describe({ query, deities }, workspace) {
    const where = deities?.length ? `what is written of ${shownNames(deities, workspace)}` : 'the sources';
    return `Searching ${where} for “${shortened(query, 120)}”`;
  },

  async find({ query, deities: names = [] }, workspace, signal): Promise<PassageOfPage[]> {
    const { library } = workspace;
    const pages = knownEntries(names, workspace, 'I searched every page');
    // Someone with no page may be told of anywhere.
    const unknown = names.filter((name) => pages.length < names.length && workspace.remarks.has(name));
    const filter = { ids: unknown.length === 0 && pages.length > 0 ? pages.map(({ id }) => id) : undefined };
    const text = [query, ...unknown.filter((name) => !query.includes(name))].join(' ');
    const keywords = keywordsOf(await readTerms(library, text));
    const found = await findPassages(library, { text, keywords, filter, signal });
    return found.slice(0, PASSAGES).flatMap((match) => {
      const deity = library.entry(match.passage.entryId);
      return deity ? { ...match, deity } : [];
    });
  },

  report(found, workspace) {
    if (found.length === 0) return { text: 'No passage matches. Try other words.', display: 'Found nothing on that.' };
    const named = found.flatMap(({ passage, deity }) => entriesNamedIn(workspace.library, passage.text, deity));
    workspace.add([...found.map(({ deity }) => deity), ...named].map(({ id }) => id));
    const lines = found.map(({ passage, deity }) => {
      const place = [deity.title, passage.section].filter(Boolean).join(', ');
      return `${workspace.sources.citePassage(deity.title, passage)} ${pageText(place)}: ${pageText(passage.text)}`;
    });
    const telling = found.slice(0, LINES_SHOWN).map(({ sentence, deity }) => tellingLine(sentence, deity.title));
    return { text: lines.join('\n'), display: telling.join('\n') };
  },
});
