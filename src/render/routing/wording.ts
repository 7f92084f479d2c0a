import type { EntryGraph, Figure, GraphEdge } from '../../lore/graph.js';
import type { RelationType } from '../../lore/relation.js';
import { LINE_STYLES, wordsOnLine } from '../line-styles.js';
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
/** From this many lines on, words that all lines of a type share are said once, in the legend. */
const REPEATS: Partial<Record<RelationType, number>> = { role: 1, other: 5 };

export function wordingFor({ edges }: EntryGraph, shape: Figure['shape']): Wording {
  const isFull = shape === 'chain' || (shape === 'network' && edges.length <= FEW_LINES);
  const needsWords = ({ type }: GraphEdge): boolean => {
    const labels = edges.filter((edge) => edge.type === type).map(({ label }) => label);
    const repeats = REPEATS[type];
    return isFull || (repeats !== undefined && (labels.length < repeats || new Set(labels).size > 1));
  };
  const words = new Map(edges.filter(needsWords).map((edge) => [edge, wordsOf(wordsOnLine(edge))]));
  const widest = Math.max(0, ...[...words.values()].map((text) => text?.width ?? 0));
  return { of: (edge) => words.get(edge), isFull, widest };
}

/** What the legend says of a line that has no words of its own. */
export function legendWords({ type, label }: GraphEdge): string {
  const { name } = LINE_STYLES[type];
  return REPEATS[type] ? [name, label].filter(Boolean).join(': ') : name;
}

export function wordsOf(given: string): Text | undefined {
  const text = drawable(given.slice(0, WORDS.mostCharacters));
  const size = textWidth(text, 'bold', WORDS.size) > WORDS.width ? WORDS.leastSize : WORDS.size;
  return wrap(text, { face: 'bold', size }, WORDS.width, 1)[0];
}
