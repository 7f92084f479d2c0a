import type { StylesDeclaration } from 'sigma/types';
import type { ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import { type Names, WORDS_SIZE } from './names.js';
import { inTheme } from './theme.js';
import { shapeOf, type View } from './view.js';

/** Square pixels that a node wants to itself. With less, nodes and lines shrink, and with more they grow. */
const ROOM_PER_NODE = 16_000;
const SCALE = { least: 0.25, most: 1.6 };
/** Nodes change less than lines do, to stay large enough to press. */
const NODE_SCALING = 0.7;
const FADED_NODE = 0.35;
/** Many lines are fainter, or they would hide the names. */
const LINE_OPACITY = { few: 0.75, many: 0.36, lit: 0.95, shareWhenUnlit: 0.3 };
/** In pixels. Sigma dashes every line, so an unbroken one is a single dash longer than any screen. */
export const DASH = { dotted: 3, rarer: 9, gap: 5, unbroken: 20_000 };
/** Stands in for the pictures' double line. */
const DOUBLE_WIDTH = 1.7;
const HOVER_GROWTH = 2;

type Looks = StylesDeclaration<ExplorerNode, ExplorerEdge, object, object, object, object, { dash: number }>;

/** How Sigma draws each node and line. It asks again at every refresh. `area` is the stage's, in square pixels. */
export function looksOf(view: View, names: Names, area: number): Looks {
  const { colours, lines } = view.data;
  const shownIf = (isShown: boolean): 'visible' | 'hidden' => (isShown ? 'visible' : 'hidden');
  const scale = (): number =>
    Math.max(SCALE.least, Math.min(SCALE.most, Math.sqrt(area / view.nodes.size / ROOM_PER_NODE)));

  function lineOpacity(edge: ExplorerEdge): number {
    const resting = view.isDense ? LINE_OPACITY.many : LINE_OPACITY.few;
    if (!view.selection) return resting;
    return view.lightsEdge(edge) ? LINE_OPACITY.lit : resting * LINE_OPACITY.shareWhenUnlit;
  }

  return {
    nodes: {
      x: { attribute: 'x' },
      y: { attribute: 'y' },
      shape: shapeOf,
      size: (node, { isHovered }) => node.size * scale() ** NODE_SCALING + (isHovered ? HOVER_GROWTH : 0),
      // One with no page is hollow, as in the pictures: its outline is the backdrop's.
      color: ({ colour, hasPage }) => inTheme(hasPage ? colour : colours.background),
      opacity: (node) => (view.lightsNode(node) ? 1 : FADED_NODE),
      visibility: (node) => shownIf(view.showsNode(node)),
      cursor: 'pointer',
      backdropVisibility: (node) => shownIf(view.isRinged(node) || !node.hasPage),
      backdropArea: 'node',
      backdropColor: () => inTheme(colours.background),
      backdropBorderColor: (node) => inTheme(view.isRinged(node) ? colours.text : node.colour),
      backdropBorderWidth: 1.5,
      backdropPadding: ({ hasPage }) => (hasPage ? 3 : 1),
      backdropShadowBlur: 0,
      label: (node) => names.labelOf(node),
      labelColor: (node) => inTheme(view.lightsNode(node) ? colours.text : colours.muted),
      labelBackgroundColor: () => `${inTheme(colours.background)}a0`,
      labelBackgroundPadding: 1,
      labelSize: (node) => names.sizeOf(node),
      labelFont: names.font,
      labelPosition: ({ id }) => names.sides.get(id) ?? 'below',
      labelVisibility: ({ id }, { isHovered }) => shownIf(isHovered || names.sides.has(id)),
    },
    edges: {
      size: ({ size, type }, { isHovered }) =>
        size * Math.min(1, scale()) * (lines[type].stroke === 'double' ? DOUBLE_WIDTH : 1) +
        (isHovered ? HOVER_GROWTH : 0),
      color: ({ type }) => inTheme(lines[type].colour),
      opacity: (edge, { isHovered }) => (isHovered ? 1 : lineOpacity(edge)),
      visibility: (edge) => shownIf(view.showsEdge(edge)),
      cursor: 'pointer',
      head: ({ arrows }) => (arrows === 'none' ? 'none' : 'arrow'),
      tail: ({ arrows }) => (arrows === 'both' ? 'arrow' : 'none'),
      ...(!view.isDense && { parallelPath: 'curved' }),
      dash: ({ type, disputed }) =>
        lines[type].stroke === 'dotted' ? DASH.dotted : disputed ? DASH.rarer : DASH.unbroken,
      label: ({ words }) => words,
      labelColor: ({ type }) => inTheme(lines[type].colour),
      labelSize: WORDS_SIZE,
      labelPosition: 'above',
      labelVisibility: ({ id }, { isHovered }) => shownIf(isHovered || names.worded.has(id)),
    },
  };
}
