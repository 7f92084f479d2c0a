import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Figure } from '../../lore/graph.js';
import type { Relation } from '../../lore/relation.js';
import { buildGraph } from '../../search/graph/build-graph.js';
import type { Library } from '../../search/library/library.js';
import { unknownName } from '../../search/library/resolve-entry.js';
import { capitalised } from '../../text/phrasing.js';
import { Refusal } from '../refusal.js';
import { nearestFirst, tiesOf } from './ties.js';

/** As many as can be named on a phone; pressing the entry brings in more. */
const AROUND_AN_ENTRY = 14;
const MOST_NEIGHBOURS = 200;

export type EntryCard = Pick<Entry, 'id' | 'type' | 'title' | 'name'> & { description: string };

export function entryAt(library: Library, id: string): Entry {
  const entry = library.entry(id);
  if (!entry) throw new Refusal(404, unknownName(library, id));
  return entry;
}

export function cardOf(entry: Entry): EntryCard {
  const { id, type, title, name } = entry;
  return { id, type, title, name, description: capitalised(describeEntry(entry)) };
}

export function entryFigure(library: Library, id: string): Promise<Figure> {
  return neighboursFigure(library, id, AROUND_AN_ENTRY);
}

/** A lone entry makes no picture, so it is shown among its neighbours. */
export async function withCompany(library: Library, figure: Figure): Promise<Figure> {
  const [only, second] = figure.graph.nodes;
  return only && !second && library.entry(only.id) ? entryFigure(library, only.id) : figure;
}

/** The entry, then its neighbours, the nearest first. Among those only descent is drawn, or the lines would hide all. */
export async function neighboursFigure(library: Library, id: string, most = MOST_NEIGHBOURS): Promise<Figure> {
  const { name } = entryAt(library, id);
  const ids = [id, ...nearestFirst(await tiesOf(library, id)).slice(0, most)];
  const keep = ({ source, target, type }: Relation): boolean => source === id || target === id || type === 'parent';
  const graph = await buildGraph(library, ids, { keep });
  return { title: `Around ${name}`, graph, shape: 'network', focus: [id], credit: library.credit };
}
