import type { PreparedCall } from '../agent/prepared.js';
import type { MadeLookup } from './gathering.js';
import { CITATION } from './grounding/citations.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import { pageText } from './tools/reports.js';
import { searchPassages } from './tools/search-passages.js';

const MOST_EXTRA_EXCERPTS = 20;

/**
 * What the look-ups reported, with any further excerpt that the draft cites. The draft's own words are left out: where
 * the planner misread the question, they would lead the model astray.
 */
export function firstObservation({ workspace, interpretation }: Run, made: MadeLookup[], draft: Draft): PreparedCall[] {
  const { sources } = workspace;
  const shown = made.flatMap(({ sourceIds }) => sourceIds.flatMap((id) => sources.get(id) ?? []));
  const cited = new Set([...draft.text.matchAll(CITATION)].map(([, id = '']) => id));
  const excerpts = [...cited].flatMap((id) => {
    const excerpt = sources.get(id);
    if (!excerpt || shown.some(({ quote }) => quote.includes(excerpt.quote))) return [];
    return `[${id}] ${pageText(excerpt.title)}: ${pageText(excerpt.quote)}`;
  });
  const text = excerpts.slice(0, MOST_EXTRA_EXCERPTS).join('\n');
  return text ? [...made, { name: searchPassages.name, args: { query: interpretation.standalone }, text }] : made;
}
