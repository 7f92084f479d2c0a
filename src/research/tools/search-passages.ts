import { z } from 'zod';
import { type FoundPassage, findPassages } from '../../search/find-passages.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { shortened } from '../../text/phrasing.js';
import { wordList } from './lenient-arguments.js';
import { defineLookup } from './lookup.js';
import { knownEntries } from './read-name.js';
import { namesOf, pageText, shownNames, tellingLine } from './reports.js';

const PASSAGES = 5;

export const searchPassages = defineLookup({
  name: 'search_passages',
  description:
    'Finds the passages that answer a question about a story or a fact. It also finds names that have no page.',
  schema: z.object({
    query: z.string().min(1).describe('A whole question, in English.'),
    deities: wordList.optional().describe('Searches only their pages.'),
  }),

  describe({ query, deities }, workspace) {
    const where = deities?.length ? `what is written of ${shownNames(deities, workspace)}` : 'the sources';
    return `Searching ${where} for “${shortened(query, 120)}”`;
  },

  async find({ query, deities: names = [] }, workspace, signal): Promise<FoundPassage[]> {
    const { library } = workspace;
    const pages = knownEntries(names, workspace, 'I searched every page');
    // Someone with no page may be told of anywhere.
    const unknown = names.filter((name) => pages.length < names.length && workspace.remarks.has(name));
    const filter = { ids: unknown.length === 0 && pages.length > 0 ? pages.map(({ id }) => id) : undefined };
    const text = [query, ...unknown.filter((name) => !query.includes(name))].join(' ');
    return (await findPassages(library, { text, filter, signal })).slice(0, PASSAGES);
  },

  report(found, workspace) {
    const [best] = found;
    if (!best) return { text: 'No passage matches. Try other words.', display: 'Found nothing on that.' };
    const named = found.flatMap(({ passage, entry }) => entriesNamedIn(workspace.library, passage.text, entry));
    workspace.add([...found.map(({ entry }) => entry), ...named].map(({ id }) => id));
    const lines = found.map(({ passage, entry }) => {
      const place = [entry.title, passage.section].filter(Boolean).join(', ');
      return `${workspace.sources.citePassage(entry.title, passage)} ${pageText(place)}: ${pageText(passage.text)}`;
    });
    const pages = namesOf([...new Set(found.map(({ entry }) => entry))]);
    const display =
      best.confidence === 'none'
        ? `No sentence clearly answers that. The nearest pages: ${pages}.`
        : `${best.confidence === 'sure' ? '' : 'Nothing answers that clearly. The nearest: '}${tellingLine(best.sentence, best.entry.title)}`;
    return { text: lines.join('\n'), display };
  },
});
