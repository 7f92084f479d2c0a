import type * as Graphology from 'graphology';
import type { Sigma as SigmaClass } from 'sigma';
import type * as Rendering from 'sigma/rendering';
import type { ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import { labelOf, namesThatFit } from './declutter.js';
import { currentTheme } from './theme.js';
import { shapeOf, type View } from './view.js';

/** The libraries' browser builds, which run before this script. */
declare const graphology: typeof Graphology;
declare const Sigma: typeof SigmaClass & { rendering: typeof Rendering };

export type Stage = SigmaClass<ExplorerNode, ExplorerEdge>;

const DASH_LENGTHS: Record<string, number> = { sibling: 16, equivalent: 9, role: 3 };
const UNBROKEN = 20_000;
const FADED = 0.35;
/** Square pixels that a node wants to itself. With less, nodes and lines shrink, down to `SMALLEST_SCALE`. */
const ROOM_PER_NODE = 20_000;
const SMALLEST_SCALE = 0.22;
/** Nodes shrink less than lines do, to stay large enough to press. */
const NODE_SHRINKING = 0.7;
/** Words along the lines are legible up to this many lines. */
const FEW_EDGES = 30;
/** Names are chosen again once the camera has rested this long, since that redraws everything. */
const REST_MS = 80;

/** Throws where the browser has no WebGL. `sharesPage` leaves the wheel and one finger to scroll the page. */
export function createStage(container: HTMLElement, view: View, sharesPage: boolean): Stage {
  const { clientWidth, clientHeight } = container;
  const stretch = Math.min(2, Math.max(0.6, clientWidth / clientHeight || 1));
  for (const node of view.nodes.values()) node.x *= stretch;
  const graph = new graphology.MultiDirectedGraph<ExplorerNode, ExplorerEdge>();
  mirror(view, graph);

  const { colours } = view.data;
  const scale = (): number =>
    Math.max(SMALLEST_SCALE, Math.min(1, Math.sqrt((clientWidth * clientHeight) / view.nodes.size / ROOM_PER_NODE)));
  const restingOpacity = (): number => (view.isDense ? 0.36 : 0.7);
  const isNarrow = clientWidth < 500;
  const labelSize = isNarrow || view.nodes.size > 25 ? 13 : 15;
  const labelFont = getComputedStyle(container).fontFamily;
  let named = new Set<string>();

  const { extremityArrow, layerDashed, pathCurved, pathLine, sdfCircle, sdfDiamond, sdfSquare } = Sigma.rendering;
  const stage: Stage = new Sigma(graph, container, {
    primitives: {
      nodes: { shapes: [sdfCircle(), sdfDiamond(), sdfSquare()] },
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
        shape: shapeOf,
        size: (node, { isHovered }) => node.size * scale() ** NODE_SHRINKING + (isHovered ? 2 : 0),
        color: ({ colour }) => colour[currentTheme()],
        opacity: (node) => (view.lightsNode(node) ? 1 : FADED),
        visibility: (node) => (view.showsNode(node) ? 'visible' : 'hidden'),
        cursor: 'pointer',
        label: labelOf,
        labelColor: (node) => (view.lightsNode(node) ? colours.text : colours.muted)[currentTheme()],
        labelBackgroundColor: () => `${colours.background[currentTheme()]}cc`,
        labelBackgroundPadding: 1,
        labelSize,
        labelFont,
        backdropVisibility: (node) => ((view.selection ? view.isChosen(node) : node.standsOut) ? 'visible' : 'hidden'),
        backdropArea: 'node',
        backdropColor: () => colours.background[currentTheme()],
        backdropBorderColor: () => colours.text[currentTheme()],
        backdropBorderWidth: 1.5,
        backdropPadding: 3,
        backdropShadowBlur: 0,
        labelPosition: 'below',
        labelVisibility: ({ id }, { isHovered }) => (isHovered || named.has(id) ? 'visible' : 'hidden'),
      },
      edges: {
        size: (edge, { isHovered }) =>
          edge.size * scale() + (isHovered ? 1.5 : view.selection && view.lightsEdge(edge) ? 0.5 : 0),
        color: ({ type }) => colours.lines[type][currentTheme()],
        opacity: (edge, { isHovered }) =>
          isHovered ? 1 : !view.selection ? restingOpacity() : view.lightsEdge(edge) ? 0.9 : restingOpacity() / 4,
        visibility: (edge) => (view.showsEdge(edge) ? 'visible' : 'hidden'),
        cursor: 'pointer',
        head: ({ isDirected }) => (isDirected ? 'arrow' : 'none'),
        label: ({ words }) => words,
        labelColor: ({ type }) => colours.lines[type][currentTheme()],
        labelSize: 13,
        labelFont,
        labelPosition: 'above',
        labelVisibility: (edge, { isHovered }) =>
          isHovered || (view.lightsEdge(edge) && (view.selection || (!isNarrow && view.edges.size <= FEW_EDGES)))
            ? 'visible'
            : 'hidden',
        parallelPath: 'curved',
        dash: ({ type, disputed }) => DASH_LENGTHS[type] ?? (disputed ? 5 : UNBROKEN),
      },
    },
    settings: {
      enableEdgeEvents: true,
      renderEdgeLabels: true,
      enableNodeDrag: true,
      enableCameraRotation: false,
      gestureTarget: sharesPage ? 'shared' : 'graph',
      itemSizesReference: 'screen',
      minEdgeThickness: 0.8,
      edgePickingPadding: 8,
      nodePickingPadding: 4,
      stagePadding: isNarrow ? 40 : 52,
      labelRenderedSizeThreshold: 0,
      minCameraRatio: 0.05,
      maxCameraRatio: 6,
      allowInvalidContainer: true,
    },
  });
  // Fixed, so that nothing jumps when a node is dragged or added.
  stage.setCustomBBox({ x: [0, stretch], y: [0, 1] });

  function chooseNames(): void {
    const shown = view.rankedNodes().filter((node) => view.showsNode(node));
    const dimmed = view.isDense ? [] : shown.filter((node) => !view.lightsNode(node));
    const fitting = namesThatFit(
      stage,
      [...shown.filter((node) => view.lightsNode(node)), ...dimmed],
      labelSize,
      labelFont,
    );
    if (fitting.size === named.size && [...fitting].every((id) => named.has(id))) return;
    named = fitting;
    stage.refresh({ schedule: true });
  }
  let resting: ReturnType<typeof setTimeout> | undefined;
  stage.on('afterRender', () => {
    clearTimeout(resting);
    resting = setTimeout(chooseNames, REST_MS);
  });
  stage.refresh({ schedule: true });
  return stage;
}

/** Gives Sigma's graph the view's nodes and edges, and no others. */
export function mirror(view: View, graph: ReturnType<Stage['getGraph']>): void {
  for (const id of graph.filterEdges((id) => !view.edges.has(id))) graph.dropEdge(id);
  for (const id of graph.filterNodes((id) => !view.nodes.has(id))) graph.dropNode(id);
  for (const [id, node] of view.nodes) if (!graph.hasNode(id)) graph.addNode(id, node);
  for (const [id, edge] of view.edges) if (!graph.hasEdge(id)) graph.addEdgeWithKey(id, edge.source, edge.target, edge);
}
