import { crc32 } from 'node:zlib';
import { groupBy } from '../base/group-by.js';
import type { EntryGraph, GraphNode } from '../lore/graph.js';
import { sortBy } from './collections.js';
import { degreesOf } from './measures.js';
import { pantheonName } from './pantheons.js';
import type { PictureOptions } from './renderer.js';
import { mix, type Theme } from './theme.js';

export interface Colouring {
  of(node: GraphNode): string;
  ofPantheon(name: string): string;
  /** What each colour in use stands for, when that is a number of connections. */
  steps: { colour: string; meaning: string }[];
}

/** Those that meet most often in a picture, in the order of a theme's colours. */
const MAIN_PANTHEONS = 'Greek Roman Norse Hindu Egyptian Mesopotamian Celtic Japanese Canaanite Chinese'.split(' ');

/** The same in every picture. Any other pantheon has a duller blend of two of the colours, chosen by its name. */
export function pantheonColour(name: string, theme: Theme): string {
  if (!name) return theme.neutral;
  const main = theme.pantheons[MAIN_PANTHEONS.indexOf(name)];
  if (main) return main;
  const lot = crc32(name);
  const hue = (turn: number): string => theme.pantheons[turn % theme.pantheons.length] ?? theme.neutral;
  return mix(mix(hue(lot), hue(lot >>> 8), 0.7), theme.neutral, 0.65);
}

export function colouringFor(graph: EntryGraph, theme: Theme, colourBy: PictureOptions['colourBy']): Colouring {
  const entries = graph.nodes.filter((node) => node.hasPage);
  const ofPantheon = (name: string): string => pantheonColour(name, theme);
  const degrees = degreesOf(graph);
  const degreeOf = (node: GraphNode): number => degrees.get(node.id) ?? 0;
  const levels = sortBy(new Set(entries.map(degreeOf)), (degree) => degree);
  const isByConnections = colourBy === 'connections';

  const top = Math.min(theme.connections.length - 1, (levels.at(-1) ?? 0) - (levels[0] ?? 0));
  const ofDegree = (degree: number): string =>
    theme.connections[Math.round((levels.indexOf(degree) * top) / Math.max(1, levels.length - 1))] ?? theme.neutral;
  const steps = [...groupBy(isByConnections ? levels : [], ofDegree)].map(([colour, counts]) => ({
    colour,
    meaning: linksInWords(counts),
  }));
  const of = (node: GraphNode): string => {
    if (!node.hasPage) return theme.neutral;
    return isByConnections ? ofDegree(degreeOf(node)) : ofPantheon(pantheonName(node));
  };
  return { of, ofPantheon, steps };
}

function linksInWords(counts: number[]): string {
  if (counts.length > 1) return `${counts[0]}–${counts.at(-1)} links`;
  return counts[0] === 0 ? 'no link' : counts[0] === 1 ? '1 link' : `${counts[0]} links`;
}
