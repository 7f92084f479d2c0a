import type { Themed } from '../explorer-data.js';
import type { Sign } from './signs.js';
import { shapeOf, type View } from './view.js';

const SHAPE_NAMES = [
  ['diamond', 'hero or creature'],
  ['square', 'group, place or thing'],
] as const;

export interface LegendItem {
  words: string;
  sign?: Sign;
  /** Where the item can be hidden: the view's list, and its name in that. */
  toggle?: { hidden: Set<string>; value: string };
}

/** Each kind of line and each culture in the graph, and then what its colours and shapes mean. */
export function legendOf(view: View): LegendItem[] {
  const [nodes, edges] = [[...view.nodes.values()], [...view.edges.values()]];
  const { steps, lines } = view.data;
  const entries = nodes.filter(({ hasPage }) => hasPage);
  const dot = (colour: Themed): Sign => ({ shape: 'circle', colour });
  const cultures = [...new Map(entries.map((node) => [node.pantheon, node.colour]))].map(([pantheon, colour]) => ({
    words: pantheon || 'Others',
    sign: steps.some((step) => step.colour.dark === colour.dark) ? undefined : dot(colour),
    toggle: { hidden: view.hiddenCultures, value: pantheon },
  }));
  const items: (LegendItem | false)[] = [
    ...Object.entries(lines)
      .filter(([type]) => edges.some((edge) => edge.type === type))
      .map(([value, sign]) => ({
        words: sign.name || 'other ties',
        sign,
        toggle: { hidden: view.hiddenRelations, value },
      })),
    ...(cultures.length > 1 || view.hiddenCultures.size > 0 ? cultures : []),
    ...steps.map(({ colour, meaning }) => ({ words: meaning, sign: dot(colour) })),
    ...SHAPE_NAMES.map(
      ([shape, words]) => entries.some((node) => shapeOf(node) === shape) && { words, sign: { shape } },
    ),
    entries.length < nodes.length && { words: 'no page', sign: { shape: 'circle', isHollow: true } },
    edges.some(({ disputed }) => disputed) && { words: 'rarer account', sign: { stroke: 'dashed', arrows: 'none' } },
  ];
  return items.filter((item) => item !== false);
}
