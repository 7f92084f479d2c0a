import { groupBy } from '../../base/group-by.js';
import { byProminence, type Entry } from '../../lore/entry.js';
import type { Figure } from '../../lore/graph.js';
import { cultureLabel, cultureTag, pantheonOf, toTag, withWiderCultures } from '../../lore/vocabulary.js';
import { buildGraph } from '../../search/graph/build-graph.js';
import type { Catalog } from '../../search/library/catalog.js';
import type { Library } from '../../search/library/library.js';
import { Refusal } from '../refusal.js';

/** The layout's cost grows with the square of the number of nodes. */
export const MOST_DRAWN = 800;

export interface Pantheon {
  culture: string;
  name: string;
  /** The most prominent first, like `others`, the entries of every other type. */
  deities: Entry[];
  others: Entry[];
}

const known = new WeakMap<Catalog, Pantheon[]>();

/** Those with a deity, the largest first. */
export function pantheonsOf({ catalog }: Library): Pantheon[] {
  const pantheons = known.get(catalog) ?? gather([...catalog.byId.values()]);
  known.set(catalog, pantheons);
  return pantheons;
}

/** By its tag, or by any name of its culture or of one within it. */
export function findPantheon(library: Library, typed: string): Pantheon | undefined {
  const tags = [typed, toTag(typed), pantheonOf(withWiderCultures([cultureTag(typed) ?? typed]))];
  return tags.map((tag) => pantheonsOf(library).find(({ culture }) => culture === tag)).find(Boolean);
}

export function pantheonAt(library: Library, culture: string): Pantheon {
  const pantheon = findPantheon(library, culture);
  if (!pantheon) throw new Refusal(404, 'The index has no such pantheon.');
  return pantheon;
}

export async function pantheonFigure(library: Library, culture: string): Promise<Figure> {
  const { name, deities } = pantheonAt(library, culture);
  const ids = deities.slice(0, MOST_DRAWN).map(({ id }) => id);
  const graph = await buildGraph(library, ids);
  return { title: `The ${name} pantheon`, graph, shape: 'network', focus: [], credit: library.credit };
}

function gather(entries: Entry[]): Pantheon[] {
  const placed = entries.filter(({ cultures }) => cultures.length > 0).sort(byProminence);
  return [...groupBy(placed, ({ cultures }) => pantheonOf(cultures))]
    .map(([culture, members]) => ({
      culture,
      name: cultureLabel(culture),
      deities: members.filter(({ type }) => type === 'deity'),
      others: members.filter(({ type }) => type !== 'deity'),
    }))
    .filter(({ deities }) => deities.length > 0)
    .sort((a, b) => b.deities.length - a.deities.length);
}
