import type { ExplorerNode } from '../explorer-data.js';
import type { Stage } from './stage.js';

const LONGEST_LABEL = 32;
/** In pixels, around each name. */
const LABEL_MARGIN = 3;
/** Square pixels of the stage for each name, beyond which the names hide the graph. */
const ROOM_PER_NAME = 5500;

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

export function labelOf({ name }: ExplorerNode): string {
  return name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
}

/**
 * Ids of those in sight whose names fit at this zoom, touching neither the name nor the node of one earlier in the
 * list. Sigma's own grid lets names overlap.
 */
export function namesThatFit(stage: Stage, nodes: ExplorerNode[], labelSize: number, font: string): Set<string> {
  const ruler = document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `${labelSize}px ${font}`;
  const { width, height } = stage.getDimensions();
  const sight = { x: width / 2, y: height / 2, halfWidth: width / 2, halfHeight: height / 2 };
  const taken: Box[] = [];
  const named = new Set<string>();
  for (const node of nodes) {
    if (named.size > (width * height) / ROOM_PER_NAME) break;
    const { x, y } = stage.graphToViewport(stage.getGraph().getNodeAttributes(node.id));
    const radius = stage.scaleSize(stage.getNodeDisplayData(node.id)?.size);
    const [halfWidth, halfHeight] = [(ruler?.measureText(labelOf(node)).width ?? 0) / 2 + LABEL_MARGIN, labelSize / 2];
    const own = [
      { x, y, halfWidth: radius, halfHeight: radius },
      { x, y: y + radius + LABEL_MARGIN + halfHeight, halfWidth, halfHeight },
    ];
    if (!own.some((box) => touch(box, sight)) || own.some((box) => taken.some((other) => touch(box, other)))) continue;
    taken.push(...own);
    named.add(node.id);
  }
  return named;
}

function touch(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}
