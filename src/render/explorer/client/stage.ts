import type * as Graphology from 'graphology';
import type { Sigma as SigmaClass } from 'sigma';
import type * as Rendering from 'sigma/rendering';
import type { ExplorerData, ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import { LABEL_FONT, labelOf, namesThatFit } from './declutter.js';
import { byId } from './elements.js';
import { MANY_EDGES, type View } from './view.js';

/** The libraries' browser builds, which run before this script. */
declare const graphology: typeof Graphology;
declare const Sigma: typeof SigmaClass & { rendering: typeof Rendering };

/** Keys are positions in the data. */
export type Stage = SigmaClass<ExplorerNode, ExplorerEdge>;

const DASH_LENGTHS: Record<string, number> = { sibling: 16, equivalent: 9, role: 3 };
const UNBROKEN = 20_000;
const FADED = 0.2;

/** Throws where the browser has no WebGL. */
export function createStage(data: ExplorerData, view: View): Stage {
  const graph = new graphology.MultiDirectedGraph<ExplorerNode, ExplorerEdge>();
  const { clientWidth, clientHeight } = byId('stage');
  const stretch = Math.min(2, Math.max(0.6, clientWidth / clientHeight || 1));
  const isNarrow = clientWidth < 500;
  const labelSize = isNarrow || data.nodes.length > 25 ? 13 : 16;
  for (const [index, node] of data.nodes.entries()) {
    graph.addNode(index, Object.assign(node, { x: node.x * stretch, size: node.size * (isNarrow ? 0.65 : 1) }));
  }
  for (const [index, edge] of data.edges.entries()) graph.addEdgeWithKey(index, edge.source, edge.target, edge);
  const restingOpacity = data.edges.length > MANY_EDGES ? 0.3 : 0.8;
  const hasRoomForWords = !isNarrow && data.edges.length <= 30;
  let named = new Set<ExplorerNode>();

  const { extremityArrow, layerDashed, pathCurved, pathLine } = Sigma.rendering;
  const stage: Stage = new Sigma(graph, byId('stage'), {
    primitives: {
      edges: {
        paths: [pathLine(), pathCurved()],
        extremities: [extremityArrow({ lengthRatio: 5, widthRatio: 4.5 })],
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
        opacity: (node) => (view.lightsNode(node) ? 1 : FADED),
        visibility: (node) => (view.showsNode(node) ? 'visible' : 'hidden'),
        cursor: 'pointer',
        label: labelOf,
        labelColor: data.colours.text,
        labelBackgroundColor: `${data.colours.background}cc`,
        labelBackgroundPadding: 1,
        labelSize,
        labelFont: LABEL_FONT,
        backdropVisibility: (node) => (view.isChosen(node) ? 'visible' : 'hidden'),
        backdropArea: 'node',
        backdropColor: data.colours.background,
        backdropBorderColor: data.colours.text,
        backdropBorderWidth: 2,
        backdropPadding: 5,
        backdropShadowBlur: 0,
        labelPosition: 'below',
        labelVisibility: (node, { isHovered }) => (isHovered || named.has(node) ? 'visible' : 'hidden'),
      },
      edges: {
        size: (edge, { isHovered }) => edge.size * (isNarrow ? 0.7 : 1) + (isHovered ? 1.5 : 0),
        color: { attribute: 'color' },
        opacity: (edge, { isHovered }) =>
          isHovered ? 1 : !view.selection ? restingOpacity : view.lightsEdge(edge) ? 0.9 : restingOpacity / 8,
        visibility: (edge) => (view.showsEdge(edge) ? 'visible' : 'hidden'),
        cursor: 'pointer',
        head: ({ isDirected }) => (isDirected ? 'arrow' : 'none'),
        label: ({ words }) => words,
        labelColor: { attribute: 'color' },
        labelSize: 13,
        labelFont: LABEL_FONT,
        labelPosition: 'above',
        labelVisibility: (edge, { isHovered }) =>
          isHovered || (view.lightsEdge(edge) && (view.selection || hasRoomForWords)) ? 'visible' : 'hidden',
        parallelPath: 'curved',
        dash: ({ type, disputed }) => DASH_LENGTHS[type] ?? (disputed ? 5 : UNBROKEN),
      },
    },
    settings: {
      enableEdgeEvents: true,
      renderEdgeLabels: true,
      enableNodeDrag: true,
      enableCameraRotation: false,
      autoRescale: 'once',
      itemSizesReference: 'screen',
      edgePickingPadding: 8,
      nodePickingPadding: 4,
      stagePadding: isNarrow ? 36 : 56,
      labelRenderedSizeThreshold: 0,
      minCameraRatio: 0.05,
      maxCameraRatio: 3,
      allowInvalidContainer: true,
    },
  });

  const weightOf = (node: ExplorerNode): number => (view.isChosen(node) ? Number.MAX_VALUE : node.size);
  stage.on('afterRender', () => {
    const lit = graph.mapNodes((_, node) => node).filter((node) => view.showsNode(node) && view.lightsNode(node));
    const fitting = namesThatFit(
      stage,
      lit.sort((a, b) => weightOf(b) - weightOf(a)),
      labelSize,
    );
    if (fitting.size === named.size && [...fitting].every((node) => named.has(node))) return;
    named = fitting;
    requestAnimationFrame(() => stage.refresh());
  });
  return stage;
}
