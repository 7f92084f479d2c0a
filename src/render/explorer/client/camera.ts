import type { Stage } from './stage.js';

const GLIDE_MS = 350;

/** Brings the first frame into view, and any node that now lies outside it. */
export function fitEverything(stage: Stage): void {
  const frame = stage.getCustomBBox() ?? stage.getBBox();
  const extentAlong = (axis: 'x' | 'y'): { middle: number; growth: number } => {
    const values = [...frame[axis], ...stage.getGraph().mapNodes((_, node) => node[axis])];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, growth: (most - least) / (frame[axis][1] - frame[axis][0]) };
  };
  const [across, up] = [extentAlong('x'), extentAlong('y')];
  const middle = stage.graphToFramedGraph({ x: across.middle, y: up.middle });
  glide(stage, { ...middle, ratio: Math.max(across.growth, up.growth) });
}

/** Only where the reader has zoomed in, and so may not have the node in sight. */
export function lookAt(stage: Stage, id: string): void {
  if (stage.getCamera().ratio < 1) glide(stage, stage.graphToFramedGraph(stage.getGraph().getNodeAttributes(id)));
}

function glide(stage: Stage, to: { x: number; y: number; ratio?: number }): void {
  const duration = matchMedia('(prefers-reduced-motion: reduce)').matches ? 1 : GLIDE_MS;
  void stage.getCamera().animate(to, { duration });
}
