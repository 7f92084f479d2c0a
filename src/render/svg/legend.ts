import { RELATION_TYPES, type RelationType } from '../../lore/relation.js';
import type { Colouring } from '../colouring.js';
import { labelAt } from '../layout/cards.js';
import { boxAround, type Point } from '../layout/geometry.js';
import type { Diagram } from '../layout/lay-out.js';
import { pantheonsAmong } from '../pantheons.js';
import { DOUBT, relationInWords } from '../routing/links.js';
import type { Theme } from '../theme.js';
import { pagelessPaint } from './draw-cards.js';
import { drawKnot, drawStrokes, drawWords } from './draw-lines.js';
import { drawBox } from './shapes.js';

export interface LegendEntry {
  meaning: string;
  symbolWidth: number;
  /** Draws the symbol from the middle of its left edge. */
  symbol(at: Point): string;
}

const SAMPLE_WIDTH = 62;
const SWATCH_WIDTH = 34;
const MEANINGS: Record<RelationType, string> = {
  parent: 'parent of',
  consort: 'consort',
  sibling: 'sibling',
  equivalent: 'equivalent',
  role: 'shared role',
  other: '',
};

/** Only what is drawn and not already named on its line or card. */
export function legendOf({ lines, cards, panels }: Diagram, colouring: Colouring, theme: Theme): LegendEntry[] {
  const stroke = ({ x, y }: Point, type: RelationType, disputed = false): string => {
    const points = [
      { x, y },
      { x: x + SAMPLE_WIDTH, y },
    ];
    return drawStrokes([{ type, colour: theme.lines[type], disputed, closeness: 0.4, points, underpasses: [] }], theme);
  };
  const sample = (meaning: string, symbol: LegendEntry['symbol']): LegendEntry => ({
    meaning,
    symbolWidth: SAMPLE_WIDTH,
    symbol,
  });
  const swatch = (meaning: string, paint: string): LegendEntry => ({
    meaning,
    symbolWidth: SWATCH_WIDTH,
    symbol: ({ x, y }) => drawBox(boxAround({ x: x + SWATCH_WIDTH / 2, y }, SWATCH_WIDTH, 26), 8, paint),
  });

  const entries = RELATION_TYPES.flatMap((type) => {
    const ofType = lines.filter(({ edges }) => edges[0].type === type);
    const unnamed = ofType.find(({ words, edges }) => !words?.text.startsWith(relationInWords(edges[0])));
    if (!MEANINGS[type] || !(unnamed || (type === 'role' && ofType.length > 0))) return [];
    const role = type === 'role' && unnamed && !unnamed.words ? `: ${unnamed.edges[0].label}` : '';
    return [sample(MEANINGS[type] + role, (at) => stroke(at, type))];
  });
  if (lines.some(({ edges }) => edges.length > 1)) {
    const knot = (at: Point): string => drawKnot({ x: at.x + 10, y: at.y }, theme.lines.parent, theme);
    entries.push(sample('child of both', (at) => stroke(at, 'parent') + knot(at)));
  }
  const disputed = lines.flatMap(({ edges }) => edges).filter((edge) => edge.disputed);
  const type = (['parent', 'consort', 'other'] as const).find((type) => disputed.some((edge) => edge.type === type));
  if (type) entries.push(sample('traditions differ', (at) => stroke(at, type, true)));
  const doubt = lines.find(({ words }) => words?.text === DOUBT);
  if (doubt?.words) {
    const { words, edges } = doubt;
    const symbol = ({ x, y }: Point): string =>
      drawWords(labelAt(words, { x: x + SWATCH_WIDTH / 2, y }), theme.lines[edges[0].type], theme);
    entries.push({ meaning: 'some say', symbolWidth: SWATCH_WIDTH, symbol });
  }
  if (cards.some(({ node }) => !node.hasPage)) entries.push(swatch('no page', pagelessPaint(theme)));
  if (new Set(lines.flatMap(({ edges }) => edges[0].distance ?? [])).size > 1) {
    const wedge = ({ x, y }: Point): string =>
      `<path d="M${x} ${y - 1}l${SAMPLE_WIDTH} -5v12l-${SAMPLE_WIDTH} -5z" fill="${theme.muted}"/>`;
    entries.push(sample('thicker: more alike', wedge));
  }
  const unnamed = cards.filter(({ namesPantheon }) => !namesPantheon).map(({ node }) => node);
  const pantheons = pantheonsAmong(unnamed).filter((name) => !panels.some(({ pantheon }) => pantheon === name));
  const colours =
    colouring.steps.length > 0
      ? colouring.steps
      : pantheons.map((name) => ({ colour: colouring.ofPantheon(name), meaning: name }));
  return [...entries, ...colours.map(({ colour, meaning }) => swatch(meaning, `fill="${colour}"`))];
}
