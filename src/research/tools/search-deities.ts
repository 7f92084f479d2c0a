import { z } from 'zod';
import { describeGroup } from '../../lore/describe.js';
import { describeExclusions } from '../../search/describe-exclusions.js';
import { type FoundDeity, findDeities } from '../../search/find-deities.js';
import { listDeities } from '../../search/list-deities.js';
import { capitalised, shortened } from '../../text/phrasing.js';
import type { Workspace } from '../workspace.js';
import { filterShape, toFilter } from './filter-arguments.js';
import { defineLookup } from './lookup.js';
import { citeMatch, deityLine, namesOf, pageText, relationLine } from './reports.js';

const DEFAULT_LIMITS = { search: 5, list: 10 };
const MOST_RESULTS = 40;
const MOST_QUOTED = 8;

export const searchDeities = defineLookup({
  name: 'search_deities',
  description: 'Finds deities by filters, best known first. Add an English query only for a name or a deed.',
  schema: z.object({ query: z.string().optional(), ...filterShape, limit: z.coerce.number().min(1).optional() }),

  describe(args, workspace) {
    const filter = toFilter(args, workspace);
    const group = describeGroup(filter) + describeExclusions(filter, workspace.library);
    return args.query
      ? `Searching ${group} for “${shortened(args.query, 120)}”`
      : `Looking for the best known ${group}`;
  },

  async find(args, workspace, signal): Promise<{ found: FoundDeity[]; isShort: boolean; group: string }> {
    const { library } = workspace;
    const filter = toFilter(args, workspace);
    const query = args.query?.trim();
    const limit = Math.min(Math.floor(args.limit ?? DEFAULT_LIMITS[query ? 'search' : 'list']), MOST_RESULTS);
    const found = query
      ? (await findDeities(library, query, filter, signal)).slice(0, limit)
      : (await listDeities(library, filter, limit)).map((deity) => ({ deity, score: deity.prominence }));
    return { found, isShort: !query && found.length < limit, group: describeGroup(filter) };
  },

  report({ found, isShort, group }, workspace) {
    const deities = found.map(({ deity }) => deity);
    workspace.add(deities.map(({ id }) => id));
    if (found.length === 0) {
      return {
        text: 'No deity matches. Drop a filter, or put the words in `query`.',
        display: `Found no such ${group}.`,
      };
    }
    const lines = found.map(
      (entry, rank) => deityLine(entry.deity, workspace) + (rank < MOST_QUOTED ? reason(entry, workspace) : ''),
    );
    if (isShort) lines.push(`The sources hold only these ${found.length}.`);
    return {
      text: lines.join('\n'),
      display: `${capitalised(group)} found${isShort ? ` (${found.length} in all)` : ''}: ${namesOf(deities)}.`,
    };
  },
});

function reason({ match, relative }: FoundDeity, workspace: Workspace): string {
  const link = relative?.chain.at(-1);
  if (link) return `\n  ${relationLine(link, workspace)}`;
  if (!match) return '';
  return `\n  ${citeMatch(match, workspace)} ${pageText(match.sentence)}`;
}
