import { UsageError } from '../../base/errors.js';
import { groupBy } from '../../base/group-by.js';
import { cultureLabel, cultureTag, findCultures, toTag } from '../../lore/vocabulary.js';
import { listOf, shortened } from '../../text/phrasing.js';
import type { Library } from './library.js';

const LONGEST_SHOWN = 60;
const MOST_SUGGESTED = 6;

/** The tag for "Norse", "vikings" or "Greek mythology". It throws unless the index holds that culture. */
export function cultureNamed(library: Library, typed: string): string {
  const text = shortened(typed.trim(), LONGEST_SHOWN);
  const tags = [cultureTag(text), toTag(text), findCultures(text)[0]?.tag];
  const held = tags.find((tag) => tag && library.catalog.cultures.has(tag));
  if (held) return held;
  const largest = culturesHeld(library).slice(0, MOST_SUGGESTED).map(cultureLabel);
  throw new UsageError(`My sources hold no culture called “${text}”. Try ${listOf(largest, 'or')}.`);
}

/** Tags, the culture with the most entries first. */
export function culturesHeld({ catalog }: Library): string[] {
  const tags = [...catalog.byId.values()].flatMap(({ cultures }) => cultures);
  return [...groupBy(tags, (tag) => tag)].sort(([, a], [, b]) => b.length - a.length).map(([tag]) => tag);
}
