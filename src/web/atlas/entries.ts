import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import type { Figure } from '../../lore/graph.js';
import { pagelessName, type Relation } from '../../lore/relation.js';
import { buildGraph } from '../../search/graph/build-graph.js';
import type { Library } from '../../search/library/library.js';
import type { Subject } from '../../search/library/pageless.js';
import { bearersOf, unknownName } from '../../search/library/resolve-entry.js';
import { resolveSubject, whereNamed } from '../../search/library/resolve-subject.js';
import type { Suggestion } from '../../search/library/suggest-names.js';
import { foldName } from '../../text/names.js';
import { capitalised } from '../../text/phrasing.js';
import { Refusal } from '../refusal.js';
import { nearestFirst, tiesOf } from './ties.js';

/** As many as can be named on a phone; pressing the entry brings in more. */
const AROUND_AN_ENTRY = 14;
const MOST_NEIGHBOURS = 200;

export type EntryCard = Pick<Suggestion, 'id' | 'type' | 'title' | 'name' | 'matchedAlias'> & {
  description: string;
  hasPage: boolean;
};

/** Takes a name or a title too, and so the id that an entry had in the starter set. It guesses nothing. */
export function entryAt(library: Library, id: string): Entry {
  const entry = library.entry(id) ?? bearersOf(library, id)[0];
  if (!entry) throw new Refusal(404, unknownName(library, id));
  return entry;
}

/** As `entryAt`, for someone with no page too. */
export async function subjectAt(library: Library, id: string): Promise<Subject> {
  if (pagelessName(id)) return resolveSubject(library, id);
  const known = library.entry(id) ?? bearersOf(library, id)[0];
  return known ?? (await library.catalog.pageless()).names.exact(foldName(id))[0] ?? entryAt(library, id);
}

export function requireTwo(first: Entry, second: Entry): void {
  if (first.id === second.id) throw new Refusal(400, `Both names mean ${first.name}. Name two to compare.`);
}

export function cardOf(entry: Suggestion): EntryCard {
  const { id, type, title, name, namedOn, matchedAlias } = entry;
  const description = capitalised(namedOn ? whereNamed(entry) : describeEntry(entry));
  return { id, type, title, name, description, hasPage: !namedOn, matchedAlias };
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
export async function neighboursFigure(library: Library, typed: string, most = MOST_NEIGHBOURS): Promise<Figure> {
  const { id, name } = await subjectAt(library, typed);
  const ids = [id, ...nearestFirst(await tiesOf(library, id)).slice(0, most)];
  const keep = ({ source, target, type }: Relation): boolean => source === id || target === id || type === 'parent';
  const graph = await buildGraph(library, ids, { keep });
  return { title: `Around ${name}`, graph, shape: 'network', focus: [id], credit: library.credit };
}
