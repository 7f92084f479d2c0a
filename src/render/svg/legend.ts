import { RELATION_TYPES, type RelationType } from '../../lore/relation.js';
import type { Colouring } from '../colouring.js';
import { boxAround, type Point } from '../layout/geometry.js';
import type { Diagram } from '../layout/lay-out.js';
import { LINE_STYLES } from '../line-styles.js';
import { pantheonsAmong } from '../pantheons.js';
import type { Theme } from '../theme.js';
import { drawStrokes } from './draw-lines.js';
import { drawBox } from './shapes.js';

export interface LegendEntry {
  meaning: string;
  symbolWidth: number;
  /** Draws the symbol from the middle of its left edge. */
  symbol(at: Point): string;
}

const SAMPLE = { width: 70, closeness: 0.3 };
const SWATCH = { width: 34, height: 26, radius: 8 };

/** Only what is drawn and not already named on its line or card. */
export function legendOf({ lines, cards, panels }: Diagram, colouring: Colouring, theme: Theme): LegendEntry[] {
  const sample = (meaning: string, type: RelationType, disputed = false): LegendEntry => ({
    meaning,
    symbolWidth: SAMPLE.width,
    symbol: ({ x, y }) => {
      const points = [x, x + SAMPLE.width].map((end) => ({ x: end, y }));
      const { closeness } = SAMPLE;
      return drawStrokes([{ type, colour: theme.lines[type], disputed, closeness, points, underpasses: [] }], theme);
    },
  });
  const entries = RELATION_TYPES.flatMap((type) => {
    const ofType = lines.filter(({ edges }) => edges[0].type === type);
    const unnamed = ofType.find(({ isNamed }) => !isNamed);
    const { name } = LINE_STYLES[type];
    if (type !== 'role') return unnamed ? sample(name, type) : [];
    // A role on a line, such as "war", does not say what the line is. A role that all lines share stands here.
    return ofType.length > 0 ? sample(unnamed ? `${name}: ${unnamed.edges[0].label}` : name, type) : [];
  });
  const rarer = RELATION_TYPES.find((type) => lines.some(({ edges: [edge] }) => edge.disputed && edge.type === type));
  if (rarer) entries.push(sample('in some accounts', rarer, true));

  const unnamed = cards.filter(({ namesPantheon }) => !namesPantheon).map(({ node }) => node);
  const isMixed = pantheonsAmong(cards.map(({ node }) => node)).length > 1;
  const pantheons = pantheonsAmong(isMixed ? unnamed : [])
    .filter((name) => !panels.some(({ heading }) => heading.kind === 'pantheon' && heading.caption === name))
    .map((name) => ({ colour: colouring.ofPantheon(name), meaning: name }));
  const swatches = (colouring.steps.length > 0 ? colouring.steps : pantheons).map(
    ({ colour, meaning }): LegendEntry => ({
      meaning,
      symbolWidth: SWATCH.width,
      symbol: ({ x, y }) =>
        drawBox(
          boxAround({ x: x + SWATCH.width / 2, y }, SWATCH.width, SWATCH.height),
          SWATCH.radius,
          `fill="${colour}"`,
        ),
    }),
  );
  return [...entries, ...swatches];
}
