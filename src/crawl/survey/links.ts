import type { PageFacts } from '../reading/judge-page.js';
import { leaveOut } from './bounds.js';
import type { Run } from './run.js';

/** The links of these entries that are not yet `taken`, the most linked first. They are added to `taken`. */
export function chooseLinks(run: Run, entries: PageFacts[], taken: Set<string>): string[] {
  const linkers = new Map<string, number>();
  for (const { leads } of entries)
    for (const target of leads) if (!taken.has(target)) linkers.set(target, (linkers.get(target) ?? 0) + 1);
  const ranked = [...linkers].sort(([, a], [, b]) => b - a).map(([target]) => target);
  const room = run.bounds.links - taken.size;
  leaveOut(run.leftOut, 'links', ranked.slice(room));
  const chosen = ranked.slice(0, room);
  for (const target of chosen) taken.add(target);
  return chosen;
}
