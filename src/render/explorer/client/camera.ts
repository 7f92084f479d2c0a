import { animateNodes } from 'sigma/utils';
import type { Stage } from './stage.js';
import type { View } from './view.js';

const GLIDE_MS = 450;

/** Ends the nodes' glide, if one is under way. */
let stopGliding = (): void => {};

/** Moves what is drawn to where the view now has it. */
export function glideNodes(stage: Stage, view: View): void {
  const graph = stage.getGraph();
  const moved = [...view.nodes.values()].filter(({ id, x, y }) => {
    const drawn = graph.getNodeAttributes(id);
    return drawn.x !== x || drawn.y !== y;
  });
  const places = Object.fromEntries(moved.map(({ id, x, y }) => [id, { x, y }]));
  stopGliding();
  stopGliding = animateNodes(graph, places, { duration: glideMs() });
}

/** Brings the frame into view, and any node that lies outside it. */
export function fitEverything(stage: Stage, { nodes, width }: View): void {
  const extentAlong = (axis: 'x' | 'y', frame: number): { middle: number; growth: number } => {
    const values = [0, frame, ...[...nodes.values()].map((node) => node[axis])];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, growth: (most - least) / frame };
  };
  const [across, up] = [extentAlong('x', width), extentAlong('y', 1)];
  const middle = stage.graphToFramedGraph({ x: across.middle, y: up.middle });
  glide(stage, { ...middle, ratio: Math.max(across.growth, up.growth) });
}

/** Only where the reader has zoomed in, and so may not have the node in sight. */
export function lookAt(stage: Stage, id: string): void {
  if (stage.getCamera().ratio < 1) glide(stage, stage.graphToFramedGraph(stage.getGraph().getNodeAttributes(id)));
}

function glide(stage: Stage, to: { x: number; y: number; ratio?: number }): void {
  void stage.getCamera().animate(to, { duration: glideMs() });
}

function glideMs(): number {
  return matchMedia('(prefers-reduced-motion: reduce)').matches ? 1 : GLIDE_MS;
}
