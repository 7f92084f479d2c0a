import { groupBy } from '../base/group-by.js';
import type { FactChange } from './crawler.js';

/** The changed ties and roles as plain text: each under its entry, with its quote and link. */
export function factLines(facts: FactChange[]): string[] {
  return [...groupBy(facts, ({ entry }) => entry)].flatMap(([entry, changes]) => [
    entry,
    ...changes.flatMap(({ change, text, evidence: { quote, url } }) => [
      `  ${change === 'added' ? '+' : '-'} ${text}`,
      `    "${quote}" ${url}`,
    ]),
  ]);
}
