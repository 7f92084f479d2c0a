import type { EntryGraph, Figure, GraphEdge } from '../../lore/graph.js';
import { RELATION_TYPES, relationKey } from '../../lore/relation.js';
import { roleLabel } from '../../lore/vocabulary.js';
import { colouringFor } from '../colouring.js';
import { sentenceOf } from '../describe.js';
import { LINE_STYLES, wordsOnLine } from '../line-styles.js';
import { closenessScale, degreesOf } from '../measures.js';
import { pantheonName } from '../pantheons.js';
import type { PictureOptions } from '../renderer.js';
import { THEMES, type Theme } from '../theme.js';
import { wellFormed } from '../well-formed.js';
import type { ExplorerData, Themed } from './explorer-data.js';
import { placeNodes } from './spread-out.js';

/** Quotes are most of the data's weight, so each line of a graph with more lines than `CROWDED` gets one. */
const QUOTES = { usual: 3, crowded: 1 };
const CROWDED = 300;
/** Up to this many lines, even those that the legend explains carry their words. */
const ALL_WORDED = 7;
/** Where more than this stand out, none does. */
const MOST_STANDING_OUT = 3;
/** In pixels: the radius of a node, by its ties and its fame, and the width of a line, by how alike its ends are. */
const NODE_SIZE = { least: 6, forTies: 1.6, forFame: 10, most: 26 };
const LINE_WIDTH = { least: 2.6, range: 2 };

/** The whole graph: the explorer has room for what the picture leaves out. */
export function explorerDataOf(figure: Figure, options: PictureOptions): ExplorerData {
  const graph = wellFormed(figure.graph);
  const data = unplacedDataOf(figure, options);
  const places = placeNodes(
    { ...figure, graph },
    data.nodes.map(({ size }) => size),
  );
  return { ...data, nodes: data.nodes.map((node, index) => ({ ...node, ...places[index] })) };
}

/** With every node at the origin. It takes no time, and serves where the nodes join a graph that is already drawn. */
export function unplacedDataOf(figure: Figure, { colourBy }: PictureOptions): ExplorerData {
  const graph = wellFormed(figure.graph);
  const [dark, light] = [colouringFor(graph, THEMES.dark, colourBy), colouringFor(graph, THEMES.light, colourBy)];
  // Siblings would outnumber every other tie of a large brood.
  const degrees = degreesOf({ ...graph, edges: graph.edges.filter(({ type }) => type !== 'sibling') });
  const isFew = (ids: string[] = []): boolean => ids.length > 0 && ids.length <= MOST_STANDING_OUT;
  const standingOut = [figure.answerIds, figure.focus].find(isFew) ?? [];
  return {
    title: figure.title,
    credit: figure.credit,
    nodes: graph.nodes.map((node) => ({
      id: node.id,
      type: node.type,
      name: node.name,
      pantheon: pantheonName(node),
      roles: node.roles.map(roleLabel),
      summary: node.summary,
      url: node.url,
      hasPage: node.hasPage,
      standsOut: standingOut.includes(node.id),
      prominence: node.prominence,
      x: 0,
      y: 0,
      size: sizeOf(degrees.get(node.id) ?? 0, node.prominence),
      colour: { dark: dark.of(node), light: light.of(node) },
    })),
    edges: edgesOf(graph, figure.shape),
    steps: dark.steps.map(({ colour, meaning }, index) => ({
      colour: { dark: colour, light: light.steps[index]?.colour ?? colour },
      meaning,
    })),
    lines: Object.fromEntries(
      RELATION_TYPES.map((type) => [type, { ...LINE_STYLES[type], colour: themed((theme) => theme.lines[type]) }]),
    ) as ExplorerData['lines'],
    colours: {
      text: themed((theme) => theme.text),
      muted: themed((theme) => theme.muted),
      background: themed((theme) => theme.background),
    },
  };
}

function sizeOf(ties: number, prominence: number): number {
  const { least, forTies, forFame, most } = NODE_SIZE;
  return Math.min(most, least + forTies * Math.sqrt(ties) + forFame * prominence ** 3);
}

function edgesOf({ nodes, edges }: EntryGraph, shape: Figure['shape']): ExplorerData['edges'] {
  const closenessOf = closenessScale(edges);
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  const wordsOf = (edge: GraphEdge): string => {
    const isInLegend = edge.type !== 'role' && edge.type !== 'other' && edge.qualifiers.length === 0;
    return isInLegend && shape !== 'chain' && edges.length > ALL_WORDED ? '' : wordsOnLine(edge);
  };
  return edges.map((edge) => ({
    id: relationKey(edge),
    source: edge.source,
    target: edge.target,
    type: edge.type,
    fact: sentenceOf(edge, names),
    words: wordsOf(edge),
    evidence: edge.evidence.slice(0, edges.length > CROWDED ? QUOTES.crowded : QUOTES.usual),
    size: LINE_WIDTH.least + LINE_WIDTH.range * closenessOf(edge),
    arrows: LINE_STYLES[edge.type].arrows,
    disputed: edge.disputed,
  }));
}

function themed(colourIn: (theme: Theme) => string): Themed {
  return { dark: colourIn(THEMES.dark), light: colourIn(THEMES.light) };
}
