import { createHash } from 'node:crypto';
import type { APISelectMenuOption } from 'discord.js';
import { groupBy } from '../../base/group-by.js';
import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import type { Say } from '../locale/catalogue.js';
import type { ControlRow } from '../message.js';
import { customId, inEvenParts, MENU_SIZE, menuRow, rangeOf } from './controls.js';
import { edgeWords } from './sources.js';

/** What is picked: a line by its id, or else a range of lines by its number. */
export interface PickedLine {
  line?: string;
  range?: number;
}

/** It stays the same when other lines of the picture are hidden by a correction. */
export function lineId({ source, target, label }: GraphEdge): string {
  return createHash('sha256')
    .update(JSON.stringify([source, target, label]))
    .digest('base64url')
    .slice(0, 12);
}

/** A menu of the picture's lines, from A to Z. Where one cannot hold them, a menu above it picks the range. */
export function lineMenus(graph: EntryGraph, key: string, say: Say, picked: PickedLine = {}): ControlRow[] {
  const ranges = inEvenParts(lineOptions(graph, say, picked.line), MENU_SIZE);
  const at = picked.line ? ranges.findIndex((range) => range.some((option) => option.default)) : picked.range;
  const shown = ranges.length === 1 ? ranges[0] : ranges[at ?? -1];
  const choices = ranges.map((range, index) => ({
    label: rangeOf(range.map(({ name }) => ({ label: name }))),
    value: `${index}`,
    default: index === at,
  }));
  const lines = shown?.map(({ name: _, ...option }) => option);
  return [
    ...(ranges.length > 1 ? [menuRow(customId('source-range', key), say('findLine'), choices)] : []),
    ...(lines ? [menuRow(customId('source-line', key), say('pickLine'), lines)] : []),
  ];
}

/** A line is filed under its end that has fewer, so that a family is not all under the name at its centre. */
function lineOptions(graph: EntryGraph, say: Say, pickedId?: string): (APISelectMenuOption & { name: string })[] {
  const names = new Map(graph.nodes.map(({ id, name }) => [id, name]));
  const lineCounts = new Map<string, number>();
  for (const id of graph.edges.flatMap(({ source, target }) => [source, target])) {
    lineCounts.set(id, (lineCounts.get(id) ?? 0) + 1);
  }
  const options = [...new Map(linesWorthListing(graph).map((edge) => [lineId(edge), edge]))].map(([value, edge]) => {
    const ends = [edge.target, edge.source].sort((a, b) => (lineCounts.get(a) ?? 0) - (lineCounts.get(b) ?? 0));
    const [name = '', other = ''] = ends.map((id) => names.get(id) ?? id);
    const description = edgeWords(graph, edge, say, 'plain');
    return { name, label: `${name} — ${other}`, description, value, default: value === pickedId };
  });
  return options.sort((a, b) => a.label.localeCompare(b.label, 'en'));
}

/** Children of a drawn parent are joined through that parent. Past what two menus hold, the best known are kept. */
function linesWorthListing({ nodes, edges }: EntryGraph): GraphEdge[] {
  if (edges.length <= MENU_SIZE) return edges;
  const parentLines = groupBy(
    edges.filter(({ type }) => type === 'parent'),
    ({ target }) => target,
  );
  const parentsOf = (id: string): string[] => parentLines.get(id)?.map(({ source }) => source) ?? [];
  const isImplied = ({ type, source, target }: GraphEdge): boolean =>
    type === 'sibling' && parentsOf(source).some((parent) => parentsOf(target).includes(parent));
  const prominence = new Map(nodes.map((node) => [node.id, node.prominence]));
  const fameOf = ({ source, target }: GraphEdge): number =>
    (prominence.get(source) ?? 0) + (prominence.get(target) ?? 0);
  return edges
    .filter((edge) => !isImplied(edge))
    .sort((a, b) => fameOf(b) - fameOf(a))
    .slice(0, MENU_SIZE ** 2);
}
