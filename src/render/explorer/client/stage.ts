import type * as Graphology from 'graphology';
import type { Sigma as SigmaClass } from 'sigma';
import type * as Rendering from 'sigma/rendering';
import type { ExplorerData, ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import type { Selection } from './details.js';
import { byId } from './elements.js';

/** The libraries' browser builds, which run before this script. */
declare const graphology: typeof Graphology;
declare const Sigma: typeof SigmaClass & { rendering: typeof Rendering };

/** Keys are positions in the data. */
export type Stage = SigmaClass<ExplorerNode, ExplorerEdge>;

/** What the member has chosen. The stage reads it on each refresh. */
export interface View {
  hiddenCultures: Set<string>;
  hiddenRelations: Set<string>;
  selection?: Selection;
}

const DASH_LENGTHS: Record<string, number> = { sibling: 16, equivalent: 9, role: 3 };
const UNBROKEN = 20_000;
const FADED = 0.15;

/** Throws where the browser has no WebGL. */
export function createStage(data: ExplorerData, view: View): Stage {
  const graph = new graphology.MultiDirectedGraph<ExplorerNode, ExplorerEdge>();
  const { clientWidth, clientHeight } = byId('stage');
  const stretch = Math.min(2, Math.max(0.6, clientWidth / clientHeight || 1));
  for (const [index, node] of data.nodes.entries()) graph.addNode(index, Object.assign(node, { x: node.x * stretch }));
  for (const [index, edge] of data.edges.entries()) graph.addEdgeWithKey(index, edge.source, edge.target, edge);

  const isEdgeLit = (edge: ExplorerEdge): boolean => {
    const { selection } = view;
    if (selection?.kind === 'edge') return data.edges[selection.index] === edge;
    return !selection || edge.source === selection.index || edge.target === selection.index;
  };
  const isNodeLit = (node: ExplorerNode): boolean => {
    const index = data.nodes.indexOf(node);
    if (!view.selection || (view.selection.kind === 'node' && view.selection.index === index)) return true;
    return data.edges.some(
      (edge) => (edge.source === index || edge.target === index) && isEdgeShown(edge) && isEdgeLit(edge),
    );
  };
  const isNodeShown = (node: ExplorerNode | undefined): boolean => !!node && !view.hiddenCultures.has(node.pantheon);
  const isEdgeShown = ({ type, source, target }: ExplorerEdge): boolean =>
    !view.hiddenRelations.has(type) && isNodeShown(data.nodes[source]) && isNodeShown(data.nodes[target]);
  const isNamed = (node: ExplorerNode): boolean =>
    data.nodes.length <= 25 || data.focus.includes(data.nodes.indexOf(node));

  const { extremityArrow, layerDashed, pathCurved, pathLine } = Sigma.rendering;
  return new Sigma(graph, byId('stage'), {
    primitives: {
      edges: {
        paths: [pathLine(), pathCurved()],
        extremities: [extremityArrow({ lengthRatio: 4, widthRatio: 3.5 })],
        variables: { dash: { type: 'number', default: 1 } },
        layers: [
          layerDashed({
            dashSize: { attribute: 'dash', mode: 'pixels' },
            gapSize: { value: 5, mode: 'pixels' },
            align: 0,
            solidExtremities: true,
          }),
        ],
      },
    },
    styles: {
      nodes: {
        x: { attribute: 'x' },
        y: { attribute: 'y' },
        size: (node, { isHovered }) => node.size + (isHovered ? 2 : 0),
        color: { attribute: 'color' },
        opacity: (node) => (isNodeLit(node) ? 1 : FADED),
        visibility: (node) => (isNodeShown(node) ? 'visible' : 'hidden'),
        cursor: 'pointer',
        label: ({ name }) => (name.length > 32 ? `${name.slice(0, 31)}…` : name),
        labelColor: data.colours.text,
        labelBackgroundColor: `${data.colours.background}cc`,
        labelBackgroundPadding: 1,
        labelSize: 14,
        labelPosition: 'below',
        labelVisibility: (node, { isHovered }) => {
          if (!isHovered && !isNodeLit(node)) return 'hidden';
          return isHovered || isNamed(node) ? 'visible' : 'auto';
        },
      },
      edges: {
        size: (edge, { isHovered }) => edge.size + (isHovered ? 1.5 : 0),
        color: { attribute: 'color' },
        opacity: (edge, { isHovered }) => (isHovered ? 1 : isEdgeLit(edge) ? 0.8 : FADED / 2),
        visibility: (edge) => (isEdgeShown(edge) ? 'visible' : 'hidden'),
        cursor: 'pointer',
        head: ({ isDirected }) => (isDirected ? 'arrow' : 'none'),
        parallelPath: 'curved',
        dash: ({ type, disputed }) => DASH_LENGTHS[type] ?? (disputed ? 5 : UNBROKEN),
      },
    },
    settings: {
      enableEdgeEvents: true,
      enableNodeDrag: true,
      enableCameraRotation: false,
      autoRescale: 'once',
      itemSizesReference: 'screen',
      edgePickingPadding: 8,
      nodePickingPadding: 4,
      stagePadding: 48,
      labelGridCellSize: 70,
      labelRenderedSizeThreshold: 0,
      minCameraRatio: 0.05,
      maxCameraRatio: 3,
      allowInvalidContainer: true,
    },
  });
}
