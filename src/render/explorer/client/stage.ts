import { MultiDirectedGraph } from 'graphology';
import { Sigma } from 'sigma';
import { extremityArrow, layerDashed, pathCurved, pathLine, sdfCircle, sdfDiamond, sdfSquare } from 'sigma/rendering';
import type { ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import { DASH, looksOf } from './looks.js';
import { Names } from './names.js';
import type { View } from './view.js';

export type Stage = Sigma<ExplorerNode, ExplorerEdge>;

export interface DrawnStage {
  stage: Stage;
  /** Call it after any change of the view. */
  repaint(): void;
}

/** The layout is square, and is stretched to the stage's shape within these bounds. */
const STRETCH = { least: 0.6, most: 2 };
/** In pixels: a phone held upright. */
const NARROW = 500;
/** Pixels round the frame, for the outermost names. A dense graph names few of its outermost. */
const PADDING = { wide: 56, narrow: 40, dense: 28 };
/** Names are chosen again once the camera has rested this long, since that redraws everything. */
const REST_MS = 80;

/** Throws where the browser has no WebGL. `sharesPage` leaves the wheel and one finger to scroll the page. */
export function createStage(container: HTMLElement, view: View, sharesPage: boolean): DrawnStage {
  const { clientWidth, clientHeight } = container;
  view.width = Math.min(STRETCH.most, Math.max(STRETCH.least, clientWidth / clientHeight || 1));
  for (const node of view.nodes.values()) node.x *= view.width;
  const graph = new MultiDirectedGraph<ExplorerNode, ExplorerEdge>();
  mirror(view, graph);

  const isNarrow = clientWidth < NARROW;
  const names = new Names(view, getComputedStyle(container).fontFamily, isNarrow);

  const stage: Stage = new Sigma(graph, container, {
    primitives: {
      nodes: { shapes: [sdfCircle(), sdfDiamond(), sdfSquare()] },
      edges: {
        // Allowing any line to bend nearly doubles the cost of drawing them all.
        paths: view.isDense ? [pathLine()] : [pathLine(), pathCurved()],
        extremities: [extremityArrow({ lengthRatio: 5, widthRatio: 4.5 })],
        variables: { dash: { type: 'number', default: 1 } },
        layers: [
          layerDashed({
            dashSize: { attribute: 'dash', mode: 'pixels' },
            gapSize: { value: DASH.gap, mode: 'pixels' },
            align: 0,
            solidExtremities: true,
          }),
        ],
      },
    },
    styles: looksOf(view, names, clientWidth * clientHeight),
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
      stagePadding: view.isDense ? PADDING.dense : isNarrow ? PADDING.narrow : PADDING.wide,
      labelRenderedSizeThreshold: 0,
      minCameraRatio: 0.05,
      maxCameraRatio: 6,
      allowInvalidContainer: true,
    },
  });
  // Fixed, so that nothing jumps when a node is dragged or added.
  stage.setCustomBBox({ x: [0, view.width], y: [0, 1] });

  let resting: ReturnType<typeof setTimeout> | undefined;
  stage.on('afterRender', () => {
    clearTimeout(resting);
    resting = setTimeout(() => names.choose(stage).hasChanged && stage.refresh({ schedule: true }), REST_MS);
  });
  function repaint(): void {
    names.choose(stage);
    stage.refresh({ schedule: true });
  }
  return { stage, repaint };
}

/** Gives Sigma's graph the view's nodes and edges, and no others. Nodes are copied, so that they can glide. */
export function mirror(view: View, graph: ReturnType<Stage['getGraph']>): void {
  const chosen = view.selection?.node?.id;
  const { x, y } = chosen && graph.hasNode(chosen) ? graph.getNodeAttributes(chosen) : {};
  // Newcomers set out from the node that was pressed.
  const from = x === undefined || y === undefined ? {} : { x, y };
  for (const id of graph.filterEdges((id) => !view.edges.has(id))) graph.dropEdge(id);
  for (const id of graph.filterNodes((id) => !view.nodes.has(id))) graph.dropNode(id);
  for (const [id, node] of view.nodes) if (!graph.hasNode(id)) graph.addNode(id, { ...node, ...from });
  for (const [id, edge] of view.edges) if (!graph.hasEdge(id)) graph.addEdgeWithKey(id, edge.source, edge.target, edge);
}
