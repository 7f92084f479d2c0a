import type { PreparedCall } from '../agent/prepared.js';
import { isRecord } from '../text/find-json.js';
import { CITATION } from './grounding/citations.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import { THOUGHT } from './tools/lenient-arguments.js';
import { pageText } from './tools/reports.js';
import { searchPassages } from './tools/search-passages.js';

const MOST_EXTRA_EXCERPTS = 20;

/**
 * What the planner's tools reported, each passage once, with any further excerpt that its draft cites. The draft's own
 * words are left out: where the planner misread the question, they would lead the model astray.
 */
export function firstObservation(
  { workspace, interpretation }: Run,
  made: PreparedCall[],
  draft: Draft,
): PreparedCall[] {
  const seen = new Set<string>();
  const isNew = (line: string): boolean => !line.startsWith('[') || (!seen.has(line) && Boolean(seen.add(line)));
  const calls = made.map(({ name, args, text }) => ({
    name,
    args: isRecord(args) ? { ...args, [THOUGHT]: undefined } : args,
    text: text.split('\n').filter(isNew).join('\n') || 'The same passages again.',
  }));

  const shown = calls.map(({ text }) => text).join('\n');
  const unseen = [...new Set([...draft.text.matchAll(CITATION)].map(([, id = '']) => id))].filter(
    (id) => !shown.includes(id),
  );
  const excerpts = unseen.slice(0, MOST_EXTRA_EXCERPTS).flatMap((id) => {
    const excerpt = workspace.sources.get(id);
    const isWithinShown = !excerpt || shown.includes(pageText(excerpt.quote).slice(1, -1));
    return isWithinShown ? [] : `[${id}] ${pageText(excerpt.title)}: ${pageText(excerpt.quote)}`;
  });
  if (excerpts.length === 0) return calls;
  return [
    ...calls,
    { name: searchPassages.name, args: { query: interpretation.standalone }, text: excerpts.join('\n') },
  ];
}
