import type { Point } from '../../layout/geometry.js';
import type { ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import { byId } from './elements.js';
import { type Box, seatNames, touch } from './seat-names.js';
import type { Stage } from './stage.js';
import type { View } from './view.js';

const LONGEST_LABEL = 32;
/** In pixels, around each name. */
const LABEL_MARGIN = 3;
/** Between a node and its name, as Sigma sets it. */
const LABEL_GAP = 5;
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

type Side = 'above' | 'below' | 'right' | 'left';

/** Which names are written and where, and which lines carry their words. Sigma's own grid lets them overlap. */
export class Names {
  /** By the id of each node that is named. */
  sides = new Map<string, Side>();
  /** Ids of lines. */
  worded = new Set<string>();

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

  /** Names those in sight that fit at this zoom: wholly on the stage, and off the name and node of a better known one. */
  choose(stage: Stage): { hasChanged: boolean } {
    const { width, height } = stage.getDimensions();
    const sight = { x: width / 2, y: height / 2, halfWidth: width / 2, halfHeight: height / 2 };
    const buttons = boxOnStage(byId('zoom'));
    const candidates = this.#candidates().flatMap((node) => {
      const disc = discOf(stage, node.id);
      if (!touch(disc, sight)) return [];
      const places = sidesInOrder(stage, node.id).map((side) => ({ side, ...this.#boxOf(node, disc, side) }));
      return { id: node.id, disc, places: places.filter((place) => isWithin(place, sight)) };
    });
    const seats = [...seatNames(candidates, [buttons], Math.ceil((width * height) / ROOM_PER_NAME))];
    const sides = new Map(seats.map(([{ id }, { side }]) => [id, side]));
    const taken = [buttons, ...seats.flatMap(([{ disc }, seat]) => [disc, seat])];
    const isFree = (box: Box): boolean => isWithin(box, sight) && !taken.some((other) => touch(box, other));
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
    const [length, width] = [Math.hypot(to.x - from.x, to.y - from.y), widthOf(words, WORDS_SIZE, WORDS_FONT)];
    if (length < width + LINE_ENDS) return undefined;
    const lift = liftOfWords(from, to);
    return Array.from({ length: Math.ceil(width / WORDS_SIZE) }, (_, index) => {
      const along = 0.5 + ((index + 0.5) * WORDS_SIZE - width / 2) / length;
      const [x, y] = [from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)];
      return { x: x + lift.x, y: y + lift.y, halfWidth: WORDS_SIZE / 2, halfHeight: WORDS_SIZE / 2 };
    });
  }

  #candidates(): ExplorerNode[] {
    const { view } = this;
    const shown = view.rankedNodes().filter((node) => view.showsNode(node));
    const dimmed = view.isDense ? [] : shown.filter((node) => !view.lightsNode(node));
    return [...shown.filter((node) => view.lightsNode(node)), ...dimmed];
  }

  #boxOf(node: ExplorerNode, disc: Box, side: Side): Box {
    const halfWidth = widthOf(this.labelOf(node), this.sizeOf(node), this.font) / 2;
    const halfHeight = this.sizeOf(node) / 2;
    const away = labelOffset(side, disc.halfWidth, halfWidth, halfHeight);
    return { x: disc.x + away.x, y: disc.y + away.y, halfWidth: halfWidth + LABEL_MARGIN, halfHeight: halfHeight + 1 };
  }
}

let ruler: CanvasRenderingContext2D | null | undefined;
/** Every name in sight is measured whenever the camera rests. */
const widths = new Map<string, number>();

export function widthOf(text: string, size: number, font: string): number {
  const key = `${size} ${font} ${text}`;
  const known = widths.get(key);
  if (known !== undefined) return known;
  ruler ??= document.createElement('canvas').getContext('2d');
  if (ruler) ruler.font = `${size}px ${font}`;
  const width = ruler?.measureText(text).width ?? 0;
  // Until the font has come, the width is that of its stand-in.
  if (document.fonts.status === 'loaded') widths.set(key, width);
  return width;
}

/** From a line to the middle of the words above it, and their slant. */
export function liftOfWords(from: Point, to: Point): Point & { angle: number } {
  const [angle, lift] = [Math.atan((to.y - from.y) / (to.x - from.x)), WORDS_SIZE * 0.8];
  return { x: lift * Math.sin(angle), y: -lift * Math.cos(angle), angle };
}

/** From the middle of a node to the middle of its name. */
export function labelOffset(side: string, radius: number, halfWidth: number, halfHeight: number): Point {
  const sign = side === 'above' || side === 'left' ? -1 : 1;
  const isBeside = side === 'left' || side === 'right';
  const away = sign * (radius + LABEL_GAP + (isBeside ? halfWidth : halfHeight));
  return isBeside ? { x: away, y: 0 } : { x: 0, y: away };
}

/** First the side whose steepest line is the flatter, since a steep line runs through the name. */
function sidesInOrder(stage: Stage, id: string): Side[] {
  const own = placeOn(stage, id);
  const falls = stage.getGraph().mapNeighbors(id, (neighbour) => {
    const { x, y } = placeOn(stage, neighbour);
    return Math.sin(Math.atan2(y - own.y, x - own.x));
  });
  const isAboveClearer = Math.max(0, ...falls) > -Math.min(0, ...falls);
  return isAboveClearer ? ['above', 'below', 'right', 'left'] : ['below', 'above', 'right', 'left'];
}

function boxOnStage({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): Box {
  const [halfWidth, halfHeight] = [offsetWidth / 2, offsetHeight / 2];
  return { x: offsetLeft + halfWidth, y: offsetTop + halfHeight, halfWidth, halfHeight };
}

function discOf(stage: Stage, id: string): Box {
  const radius = stage.scaleSize(stage.getNodeDisplayData(id)?.size);
  return { ...placeOn(stage, id), halfWidth: radius, halfHeight: radius };
}

function placeOn(stage: Stage, id: string): Point {
  return stage.graphToViewport(stage.getGraph().getNodeAttributes(id));
}

function isWithin(inner: Box, outer: Box): boolean {
  const [across, up] = [Math.abs(inner.x - outer.x), Math.abs(inner.y - outer.y)];
  return across + inner.halfWidth <= outer.halfWidth && up + inner.halfHeight <= outer.halfHeight;
}
