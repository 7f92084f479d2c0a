import { z } from 'zod';
import { describeGroup } from '../../lore/describe.js';
import { describeExclusions } from '../../search/describe-exclusions.js';
import { type FoundDeity, findDeities } from '../../search/find-deities.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import { listDeities } from '../../search/list-deities.js';
import { shortened } from '../../text/phrasing.js';
import type { Workspace } from '../workspace.js';
import { filterShape, toFilter } from './filter-arguments.js';
import { defineLookup } from './lookup.js';
import { citeMatch, deityLine, namesOf, pageText, tellingLine } from './reports.js';

const DEFAULT_LIMITS = { search: 5, list: 10 };
const MOST_RESULTS = 40;
const MOST_QUOTED = 8;

export const searchDeities = defineLookup({
  name: 'search_deities',
  description:
    'Lists gods, or entries of other types, by culture, role and gender, the best known first. Each filter matches any ' +
    'of its words, so make one call for each culture that has a count of its own.',
  schema: z.object({
    query: z.string().optional().describe('In English, and only to find someone by a name, a look or a deed.'),
    ...filterShape,
    limit: z.coerce.number().min(1).optional(),
  }),

  describe(args, workspace) {
    const filter = toFilter(args, workspace);
    const group = describeGroup(filter) + describeExclusions(filter, workspace.library);
    const among = group === describeGroup({}) ? 'the sources' : group;
    return args.query
      ? `Searching ${among} for “${shortened(args.query, 120)}”`
      : `Looking for the best known ${group}`;
  },

  async find(args, workspace, signal): Promise<{ found: FoundDeity[]; isShort: boolean; group: string }> {
    const { library } = workspace;
    const filter = toFilter(args, workspace);
    const query = args.query?.trim();
    const limit = Math.min(Math.floor(args.limit ?? DEFAULT_LIMITS[query ? 'search' : 'list']), MOST_RESULTS);
    const found = query
      ? (await findDeities(library, query, filter, signal, limit)).slice(0, limit)
      : (await listDeities(library, filter, limit)).map((deity) => ({ deity }));
    return { found, isShort: !query && found.length < limit, group: describeGroup(filter) };
  },

  report({ found, isShort, group }, workspace) {
    const deities = found.map(({ deity }) => deity);
    workspace.add(deities.map(({ id }) => id));
    if (found.length === 0) {
      return {
        text: 'Nobody matches. Drop a filter, or put the words in `query`.',
        display: `Found no such ${group}.`,
      };
    }
    const lines = found.map((one, rank) => deityLine(one.deity, workspace) + reason(one, rank, workspace));
    const telling = found
      .slice(0, 1)
      .flatMap(({ match }) =>
        match && match.confidence !== 'none' ? tellingLine(match.sentence, match.entry.title) : [],
      );
    if (isShort) lines.push(`The sources hold no more than ${found.length}.`);
    return {
      text: lines.join('\n'),
      display: [`Found ${isShort ? `only ${found.length}: ` : ''}${namesOf(deities)}.`, ...telling].join('\n'),
    };
  },
});

function reason({ deity, match }: FoundDeity, rank: number, workspace: Workspace): string {
  if (rank >= MOST_QUOTED) return '';
  if (!match) return `\n  ${pageText(deity.summary)}`;
  workspace.add(entriesNamedIn(workspace.library, match.sentence, deity).map(({ id }) => id));
  return `\n  ${citeMatch(match, workspace)} ${pageText(match.entry.title)}: ${pageText(match.sentence)}`;
}
