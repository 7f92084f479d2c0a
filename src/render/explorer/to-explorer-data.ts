import type { Figure } from '../../lore/graph.js';
import { isDirected } from '../../lore/relation.js';
import { roleLabel } from '../../lore/vocabulary.js';
import { colouringFor } from '../colouring.js';
import { sentenceOf } from '../describe.js';
import { isImplied } from '../layout/thin-graph.js';
import { closenessScale, degreesOf } from '../measures.js';
import { pantheonName } from '../pantheons.js';
import type { PictureOptions } from '../renderer.js';
import { THEMES } from '../theme.js';
import { wellFormed } from '../well-formed.js';
import type { ExplorerData } from './explorer-data.js';
import { inGenerations, spreadOut } from './spread-out.js';

const MAX_QUOTES = 3;

/** The whole graph: the explorer has room for what the picture leaves out. */
export function explorerDataOf(figure: Figure, { colourBy, ...options }: PictureOptions): ExplorerData {
  const theme = THEMES[options.theme ?? 'dark'];
  const graph = wellFormed(figure.graph);
  const colouring = colouringFor(graph, theme, colourBy);
  const degrees = degreesOf({ ...graph, edges: graph.edges.filter((edge) => !isImplied(edge, graph.edges)) });
  const [root] = figure.focus.filter((id) => degrees.has(id));
  const places = figure.shape === 'family' && root ? inGenerations(graph, root) : spreadOut(graph);
  const closenessOf = closenessScale(graph.edges);
  const names = new Map(graph.nodes.map(({ id, name }) => [id, name]));
  const ids = [...names.keys()];
  const compactness = graph.nodes.length > 40 ? 0.6 : 1;
  return {
    nodes: graph.nodes.map((node, index) => ({
      name: node.name,
      pantheon: pantheonName(node),
      roles: node.roles.map(roleLabel),
      summary: node.summary,
      url: node.url,
      hasPage: node.hasPage,
      ...(places[index] ?? { x: 0, y: 0 }),
      size: compactness * Math.min(24, 7 + 3 * Math.sqrt(degrees.get(node.id) ?? 0)),
      color: colouring.of(node),
    })),
    edges: graph.edges.map((edge) => ({
      source: ids.indexOf(edge.source),
      target: ids.indexOf(edge.target),
      type: edge.type,
      fact: sentenceOf(edge, names),
      words: edge.type === 'role' || edge.type === 'other' ? edge.label : '',
      evidence: edge.evidence.slice(0, MAX_QUOTES),
      size: compactness * (2.6 + 2.8 * closenessOf(edge)),
      color: theme.lines[edge.type],
      isDirected: isDirected(edge),
      disputed: edge.disputed,
    })),
    focus: figure.focus.map((id) => ids.indexOf(id)).filter((index) => index >= 0),
    steps: colouring.steps,
    colours: { text: theme.text, background: theme.background },
  };
}
