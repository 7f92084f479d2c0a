import { randomUUID } from 'node:crypto';
import { createDice } from '../../base/dice.js';
import { UsageError } from '../../base/errors.js';
import { describeGroup } from '../../lore/describe.js';
import { ENTRY_TYPES, type Entry, type EntryFilter, type EntryType, matchesFilter } from '../../lore/entry.js';
import type { Answer } from '../../research/answer.js';
import type { CardRequest } from '../../research/card-table.js';
import { cultureNamed } from '../../search/library/culture-named.js';
import type { Library } from '../../search/library/library.js';
import { listOf, shortened } from '../../text/phrasing.js';
import { cardOf } from './entry-card.js';

/** So that the least known are drawn too, though seldom. */
const LEAST_WEIGHT = 0.05;
/** A page with fewer passages is a stub, and the shorter it is, the likelier it gives way to the next one drawn. */
const ENOUGH_PASSAGES = 5;
const DRAWN_AT_ONCE = 8;
const EVERYDAY_TYPES: Record<string, EntryType> = { god: 'deity', hero: 'figure', monster: 'creature', myth: 'story' };

export async function randomCard(library: Library, request: Extract<CardRequest, { kind: 'random' }>): Promise<Answer> {
  const { culture, type, seed, notIds } = request;
  if (seed !== undefined && !Number.isInteger(seed)) throw new UsageError('The seed must be a whole number.');
  const filter = {
    cultures: culture === undefined ? [] : [cultureNamed(library, culture)],
    types: type === undefined ? [] : [typeNamed(type)],
    notIds,
  };
  return cardOf(library, await drawEntry(library, filter, seed));
}

/** One entry by lot, leaning to those with something to tell. `notIds` gives way when it leaves nobody. */
export async function drawEntry(
  library: Library,
  filter: EntryFilter,
  seed: number | string = randomUUID(),
): Promise<Entry> {
  const fitting = [...library.catalog.byId.values()].filter(
    (entry) => !entry.isOverview && matchesFilter(entry, { ...filter, notIds: [] }),
  );
  const used = new Set(filter.notIds);
  const fresh = fitting.filter(({ id }) => !used.has(id));
  const dice = createDice(seed);
  // Ordering by a lot raised to 1 / weight draws each in proportion to its weight.
  const drawn = (fresh.length > 0 ? fresh : fitting)
    .map((entry) => ({ entry, rank: dice.fraction() ** (1 / (LEAST_WEIGHT + entry.prominence)) }))
    .sort((a, b) => b.rank - a.rank)
    .slice(0, DRAWN_AT_ONCE)
    .map(({ entry }) => entry);
  for (const entry of drawn) {
    const { length } = await library.store.passages(entry.id);
    if (dice.fraction() < (length / ENOUGH_PASSAGES) ** 2) return entry;
  }
  if (drawn[0]) return drawn[0];
  throw new UsageError(`My sources hold no ${describeGroup(filter)}. Try another culture or type.`);
}

function typeNamed(typed: string): EntryType {
  const word = typed.trim().toLowerCase();
  const type = Object.hasOwn(EVERYDAY_TYPES, word) ? EVERYDAY_TYPES[word] : ENTRY_TYPES.find((one) => one === word);
  if (type) return type;
  throw new UsageError(`“${shortened(typed, 40)}” is no type of entry. Choose ${listOf([...ENTRY_TYPES], 'or')}.`);
}
