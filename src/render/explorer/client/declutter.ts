import type { ExplorerNode } from '../explorer-data.js';
import type { Stage } from './stage.js';

const LONGEST_LABEL = 32;
/** In pixels, around each name. */
const LABEL_MARGIN = 4;

export function labelOf({ name }: ExplorerNode): string {
  return name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
}

/** Ids of those whose names fit at this zoom without touching one earlier in the list. Sigma lets names overlap. */
export function namesThatFit(stage: Stage, nodes: ExplorerNode[], labelSize: number, font: string): Set<string> {
  const ruler = document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `${labelSize}px ${font}`;
  const placed: { id: string; x: number; y: number; half: number }[] = [];
  for (const node of nodes) {
    const { x, y: centre } = stage.graphToViewport(stage.getGraph().getNodeAttributes(node.id));
    const y = centre + stage.scaleSize(stage.getNodeDisplayData(node.id)?.size);
    const half = (ruler?.measureText(labelOf(node)).width ?? 0) / 2 + LABEL_MARGIN;
    const isClear = placed.every(
      (other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > labelSize + LABEL_MARGIN,
    );
    if (isClear) placed.push({ id: node.id, x, y, half });
  }
  return new Set(placed.map(({ id }) => id));
}
