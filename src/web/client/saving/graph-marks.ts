import { groupBy } from '../../../base/group-by.js';
import { DASH } from '../../../render/explorer/client/looks.js';
import { labelOffset, liftOfWords, WORDS_SIZE } from '../../../render/explorer/client/names.js';
import type { Stage } from '../../../render/explorer/client/stage.js';
import { inTheme } from '../../../render/explorer/client/theme.js';
import { shapeOf, type View } from '../../../render/explorer/client/view.js';
import type { ExplorerEdge, ExplorerNode } from '../../../render/explorer/explorer-data.js';
import type { Point } from '../../../render/layout/geometry.js';
import type { Shape, Words } from './marks.js';

/** An arrowhead's length and half its width, in widths of its line. */
const ARROW = { length: 4, halfWidth: 1.8 };
/** Sigma fades a line's sides, so it looks this share of its size. */
const INKED = 0.65;
/** How far apart the lines of one pair bend, as a share of their length. */
const BEND = 0.3;

export interface LineLooks extends Pick<ExplorerEdge, 'arrows'> {
  colour: string;
  width: number;
  opacity?: number;
  dash?: number;
  bend?: number;
}

/** All that the stage shows, where it shows it, moved by `offset`. */
export function graphMarks(stage: Stage, view: View, offset: Point): (Shape | Words)[] {
  const discOf = (id: string): Point & { radius: number } => {
    const { x, y } = stage.graphToViewport(stage.getGraph().getNodeAttributes(id));
    return { x: x + offset.x, y: y + offset.y, radius: stage.scaleSize(stage.getNodeDisplayData(id)?.size) };
  };

  function edgeMarks(edge: ExplorerEdge, place: number, peers: ExplorerEdge[]): (Shape | Words)[] {
    const { size = 1, opacity, labelVisibility } = stage.getEdgeDisplayData(edge.id) ?? {};
    const [from, to, style] = [discOf(edge.source), discOf(edge.target), view.data.lines[edge.type]];
    const bend = view.isDense ? 0 : BEND * (place - (peers.length - 1) / 2) * (edge.source < edge.target ? 1 : -1);
    const dash = style.stroke === 'dotted' ? DASH.dotted : edge.disputed ? DASH.rarer : undefined;
    const looks = { colour: inTheme(style.colour), width: stage.scaleSize(size) * INKED, arrows: edge.arrows };
    const line = lineMarks(towards(from, to, from.radius), towards(to, from, to.radius), {
      ...looks,
      opacity,
      dash,
      bend,
    });
    if (labelVisibility !== 'visible') return line;
    const [middle, { angle, ...lift }] = [beside(from, to, bend / 2), liftOfWords(from, to)];
    const [x, y] = [middle.x + lift.x, middle.y + lift.y];
    return [...line, { text: edge.words, x, y, angle, size: WORDS_SIZE, colour: looks.colour, align: 'middle' }];
  }

  function nodeMarks(node: ExplorerNode): (Shape | Words)[] {
    const drawn = stage.getNodeDisplayData(node.id);
    const [disc, { text, background }] = [discOf(node.id), view.data.colours];
    const [outline, colour] = [outlineOf(shapeOf(node), disc, disc.radius), inTheme(node.colour)];
    const paint = node.hasPage ? { fill: colour } : { fill: inTheme(background), stroke: colour, width: 1.5 };
    const marks: (Shape | Words)[] = [{ path: outline, ...paint, opacity: drawn?.opacity }];
    if (view.isRinged(node)) {
      marks.push({ path: outlineOf(shapeOf(node), disc, disc.radius + 4), stroke: inTheme(text), width: 1.5 });
    }
    if (drawn?.labelVisibility !== 'visible') return marks;
    const { label, labelSize: size = WORDS_SIZE, labelPosition: side = 'below', labelColor } = drawn;
    const away = labelOffset(side, disc.radius, 0, size / 2);
    const align = away.x === 0 ? 'middle' : away.x > 0 ? 'start' : 'end';
    const place = { x: disc.x + away.x, y: disc.y + away.y };
    return [...marks, { text: label ?? '', ...place, size, align, colour: labelColor ?? inTheme(text) }];
  }

  const edges = [...view.edges.values()].filter((edge) => view.showsEdge(edge));
  const pairs = groupBy(edges, ({ source, target }) => JSON.stringify([source, target].sort()));
  const marks = [
    ...[...pairs.values()].flatMap((peers) => peers.flatMap(edgeMarks)),
    ...[...view.nodes.values()].filter((node) => view.showsNode(node)).flatMap(nodeMarks),
  ];
  return [...marks.filter((mark) => 'path' in mark), ...marks.filter((mark) => 'text' in mark)];
}

export function lineMarks(from: Point, to: Point, looks: LineLooks): Shape[] {
  const { colour, width, opacity, dash, arrows, bend = 0 } = looks;
  const [control, size] = [beside(from, to, bend), Math.max(1.2, width)];
  const neckOf = (tip: Point): Point => towards(tip, control, size * ARROW.length);
  const tips: Point[] = { none: [], target: [to], both: [from, to] }[arrows];
  const [start = from, end = to] = [from, to].map((each) => (tips.includes(each) ? neckOf(each) : each));
  const heads = tips.map((tip) => {
    const [neck, share] = [neckOf(tip), ARROW.halfWidth / ARROW.length];
    const [across, up] = [(tip.y - neck.y) * share, (neck.x - tip.x) * share];
    const corners = [1, -1].map((side) => at({ x: neck.x + side * across, y: neck.y + side * up }));
    return { path: `M${at(tip)}L${corners.join('L')}z`, fill: colour, opacity };
  });
  const path = `M${at(start)}Q${at(control)} ${at(end)}`;
  return [{ path, stroke: colour, width, opacity, dash: dash ? [dash, DASH.gap] : undefined }, ...heads];
}

export function outlineOf(shape: ReturnType<typeof shapeOf>, { x, y }: Point, radius: number): string {
  const [r, side] = [radius.toFixed(1), radius * 1.6];
  const left = at({ x: x - radius, y });
  if (shape === 'diamond') return `M${left}l${r} -${r}l${r} ${r}l-${r} ${r}z`;
  if (shape === 'square') return `M${at({ x: x - side / 2, y: y - side / 2 })}h${side}v${side}h-${side}z`;
  return `M${left}a${r} ${r} 0 0 0 ${2 * Number(r)} 0a${r} ${r} 0 0 0 -${2 * Number(r)} 0z`;
}

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Off the middle of a line, by a share of its length. */
function beside(from: Point, to: Point, share: number): Point {
  return { x: (from.x + to.x) / 2 - (to.y - from.y) * share, y: (from.y + to.y) / 2 + (to.x - from.x) * share };
}

function at({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}
