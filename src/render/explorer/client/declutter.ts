import type { ExplorerNode } from '../explorer-data.js';
import type { Stage } from './stage.js';

const LONGEST_LABEL = 32;
export const LABEL_FONT = 'system-ui, sans-serif';

export function labelOf({ name }: ExplorerNode): string {
  return name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
}

/** Those whose names fit at this zoom without touching one earlier in the list. Sigma's own grid lets names overlap. */
export function namesThatFit(stage: Stage, nodes: ExplorerNode[], labelSize: number): Set<ExplorerNode> {
  const ruler = document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `${labelSize}px ${LABEL_FONT}`;
  const placed = new Map<ExplorerNode, { x: number; y: number; half: number }>();
  for (const node of nodes) {
    const { x, y: centre } = stage.graphToViewport(node);
    const y = centre + stage.scaleSize(node.size);
    const half = (ruler?.measureText(labelOf(node)).width ?? 0) / 2 + 2;
    const isClear = [...placed.values()].every(
      (other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > labelSize + 1,
    );
    if (isClear) placed.set(node, { x, y, half });
  }
  return new Set(placed.keys());
}
