import type { Figure, GraphEdge } from '../../lore/graph.js';
import type { Arrangement } from '../layout/plan.js';
import { wordsOnLine } from '../line-styles.js';
import { drawable } from '../text/drawable.js';
import { textWidth } from '../text/fonts.js';
import { type Text, wrap } from '../text/wrap.js';

export interface Wording {
  /** The words that must stand on an edge's line, where the legend does not say it all. */
  of(edge: GraphEdge): Text | undefined;
  /** True when there is room to name every relation on its line. */
  isFull: boolean;
  widest: number;
}

const WORDS = { size: 29, leastSize: 24, width: 300, mostCharacters: 80 };
/** Up to this many lines each say what they are, and the picture needs no legend. */
const FEW_LINES = 4;

export function wordingFor({ graph: { edges }, trunk }: Arrangement, { shape, focus }: Figure): Wording {
  const isFull = shape === 'chain' || (shape === 'network' && edges.length <= FEW_LINES);
  const roles = new Set(edges.filter(({ type }) => type === 'role').map(({ label }) => label));
  const joinsSubjects = ({ source, target }: GraphEdge): boolean =>
    focus.length === 2 && focus.includes(source) && focus.includes(target);
  const needsWords = (edge: GraphEdge): boolean =>
    isFull ||
    (joinsSubjects(edge) && !['parent', 'consort'].includes(edge.type)) ||
    edge.type === 'other' ||
    (edge.type === 'role' && roles.size > 1) ||
    !!trunk?.edges.includes(edge);
  const words = new Map(edges.filter(needsWords).map((edge) => [edge, wordsOf(wordsOnLine(edge))]));
  const widest = Math.max(0, ...[...words.values()].map((text) => text?.width ?? 0));
  return { of: (edge) => words.get(edge), isFull, widest };
}

export function wordsOf(given: string): Text | undefined {
  const text = drawable(given.slice(0, WORDS.mostCharacters));
  const size = textWidth(text, 'bold', WORDS.size) > WORDS.width ? WORDS.leastSize : WORDS.size;
  return wrap(text, { face: 'bold', size }, WORDS.width, 1)[0];
}
