import { z } from 'zod';
import type { Entry } from '../../lore/entry.js';
import { type FoundPassage, findPassages } from '../../search/find-passages.js';
import { keywordsOf } from '../../search/keywords-of.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { readTerms } from '../../search/terms/read-terms.js';
import { counted } from '../../text/counted.js';
import { shortened } from '../../text/phrasing.js';
import { wordList } from './filter-arguments.js';
import { defineLookup } from './lookup.js';
import { namesOf, pageText, shownNames } from './reports.js';

export interface PassageOfPage extends FoundPassage {
  deity: Entry;
}

const PASSAGES = 5;

export const searchPassages = defineLookup({
  name: 'search_passages',
  description: 'Finds passages on a story or fact (English query).',
  schema: z.object({ query: z.string().min(1), deities: wordList.optional() }),

  describe({ query, deities }, workspace) {
    const where = deities?.length ? `what is written of ${shownNames(deities, workspace)}` : 'the sources';
    return `Searching ${where} for “${shortened(query, 120)}”`;
  },

  async find({ query, deities }, workspace, signal): Promise<PassageOfPage[]> {
    const { library } = workspace;
    const filter = { ids: deities?.map((name) => workspace.deity(name).id) };
    const keywords = keywordsOf(await readTerms(library, query));
    const found = await findPassages(library, { text: query, keywords, filter, signal });
    return found.slice(0, PASSAGES).flatMap((match) => {
      const deity = library.entry(match.passage.entryId);
      return deity ? { ...match, deity } : [];
    });
  },

  report(found, workspace) {
    if (found.length === 0) return { text: 'No passage matches. Try other words.', display: 'Found nothing on that.' };
    const pages = [...new Set(found.map(({ deity }) => deity))];
    const named = found.flatMap(({ passage, deity }) => entriesNamedIn(workspace.library, passage.text, deity));
    workspace.add([...pages, ...named].map(({ id }) => id));
    const lines = found.map(
      ({ passage, deity }) =>
        `${workspace.sources.citePassage(deity.title, passage)} ${deity.title}: ${pageText(passage.text)}`,
    );
    return { text: lines.join('\n'), display: `Read ${counted(found.length, 'passage')} on ${namesOf(pages)}.` };
  },
});
