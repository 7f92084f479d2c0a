import type { ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import { byId } from './elements.js';
import type { Stage } from './stage.js';
import type { View } from './view.js';

const LONGEST_LABEL = 32;
/** In pixels, around each name. */
const LABEL_MARGIN = 3;
/** Square pixels of the stage for each name, beyond which the names hide the graph. */
const ROOM_PER_NAME = 5500;
/** In pixels. Among many, only the names of nodes at least `notableNode` in size stay large. */
const LETTERS = { large: 16, small: 13, notableNode: 18 };
const FEW_NAMES = 20;
/** Of the words along a line, in pixels. */
export const WORDS_SIZE = 13;
/** Sigma writes them in no other. */
const WORDS_FONT = 'sans-serif';
/** Pixels of a line that its words cannot have: its ends' nodes and its arrowhead. */
const LINE_ENDS = 76;

type Side = 'above' | 'below';

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

/** Which names are written and where, and which lines carry their words. Sigma's own grid lets them overlap. */
export class Names {
  /** By the id of each node that is named. */
  sides = new Map<string, Side>();
  /** Ids of lines. */
  worded = new Set<string>();
  readonly #ruler = document.createElement('canvas').getContext('2d');

  constructor(
    private readonly view: View,
    readonly font: string,
    private readonly isNarrow: boolean,
  ) {}

  labelOf({ name }: ExplorerNode): string {
    return name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
  }

  sizeOf({ size }: ExplorerNode): number {
    const isLarge = !this.isNarrow && (this.view.nodes.size <= FEW_NAMES || size >= LETTERS.notableNode);
    return isLarge ? LETTERS.large : LETTERS.small;
  }

  /** Names those in sight that fit at this zoom, touching neither the name nor the node of a more notable one. */
  choose(stage: Stage): { hasChanged: boolean } {
    const { width, height } = stage.getDimensions();
    const sight = { x: width / 2, y: height / 2, halfWidth: width / 2, halfHeight: height / 2 };
    const taken = [boxOnStage(byId('zoom'))];
    const isFree = (box: Box): boolean => !taken.some((other) => touch(box, other));
    const sides = new Map<string, Side>();
    for (const node of this.#candidates()) {
      if (sides.size > (width * height) / ROOM_PER_NAME) break;
      const radius = stage.scaleSize(stage.getNodeDisplayData(node.id)?.size);
      const disc = { ...placeOn(stage, node.id), halfWidth: radius, halfHeight: radius };
      if (!touch(disc, sight) || !isFree(disc)) continue;
      const side = sidesInOrder(stage, node.id).find((each) => isFree(this.#boxOf(node, disc, each)));
      if (!side) continue;
      taken.push(disc, this.#boxOf(node, disc, side));
      sides.set(node.id, side);
    }
    const worded = new Set<string>();
    for (const edge of this.#wordyLines()) {
      const boxes = this.#boxesAlong(stage, edge);
      if (!boxes?.every(isFree)) continue;
      taken.push(...boxes);
      worded.add(edge.id);
    }
    const hasChanged = JSON.stringify([...sides, ...worded]) !== JSON.stringify([...this.sides, ...this.worded]);
    Object.assign(this, { sides, worded });
    return { hasChanged };
  }

  #wordyLines(): ExplorerEdge[] {
    const { view } = this;
    if (view.isDense && !view.selection) return [];
    return [...view.edges.values()].filter((edge) => edge.words && view.showsEdge(edge) && view.lightsEdge(edge));
  }

  /** The words may slant, so they are a row of small squares. Undefined where the line is too short for them. */
  #boxesAlong(stage: Stage, { source, target, words }: ExplorerEdge): Box[] | undefined {
    const [from, to] = [placeOn(stage, source), placeOn(stage, target)];
    const [length, width] = [Math.hypot(to.x - from.x, to.y - from.y), this.#widthOf(words, WORDS_SIZE, WORDS_FONT)];
    if (length < width + LINE_ENDS) return undefined;
    return Array.from({ length: Math.ceil(width / WORDS_SIZE) }, (_, index) => {
      const along = 0.5 + ((index + 0.5) * WORDS_SIZE - width / 2) / length;
      const [x, y] = [from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)];
      return { x, y, halfWidth: WORDS_SIZE / 2, halfHeight: WORDS_SIZE / 2 };
    });
  }

  #widthOf(text: string, size: number, font = this.font): number {
    if (this.#ruler) this.#ruler.font = `${size}px ${font}`;
    return this.#ruler?.measureText(text).width ?? 0;
  }

  #candidates(): ExplorerNode[] {
    const { view } = this;
    const shown = view.rankedNodes().filter((node) => view.showsNode(node));
    const dimmed = view.isDense ? [] : shown.filter((node) => !view.lightsNode(node));
    return [...shown.filter((node) => view.lightsNode(node)), ...dimmed];
  }

  #boxOf(node: ExplorerNode, disc: Box, side: Side): Box {
    const halfWidth = this.#widthOf(this.labelOf(node), this.sizeOf(node)) / 2 + LABEL_MARGIN;
    const halfHeight = this.sizeOf(node) / 2 + 1;
    const away = disc.halfHeight + LABEL_MARGIN + halfHeight;
    return { x: disc.x, y: disc.y + (side === 'below' ? away : -away), halfWidth, halfHeight };
  }
}

/** First the side whose steepest line is the flatter, since a steep line runs through the name. */
function sidesInOrder(stage: Stage, id: string): Side[] {
  const own = placeOn(stage, id);
  const falls = stage.getGraph().mapNeighbors(id, (neighbour) => {
    const { x, y } = placeOn(stage, neighbour);
    return Math.sin(Math.atan2(y - own.y, x - own.x));
  });
  return Math.max(0, ...falls) > -Math.min(0, ...falls) ? ['above', 'below'] : ['below', 'above'];
}

function boxOnStage({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): Box {
  const [halfWidth, halfHeight] = [offsetWidth / 2, offsetHeight / 2];
  return { x: offsetLeft + halfWidth, y: offsetTop + halfHeight, halfWidth, halfHeight };
}

function placeOn(stage: Stage, id: string): { x: number; y: number } {
  return stage.graphToViewport(stage.getGraph().getNodeAttributes(id));
}

function touch(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}
