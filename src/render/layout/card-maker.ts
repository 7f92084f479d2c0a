import { groupBy } from '../../base/group-by.js';
import type { Figure, GraphNode } from '../../lore/graph.js';
import { pantheonName } from '../pantheons.js';
import { type Card, EMPHASIS_GROWTH, makeCard } from './cards.js';
import { PHONE } from './columns.js';
import { emphasisIn } from './emphasis.js';
import type { Point } from './geometry.js';
import type { Arrangement, Section } from './plan.js';

export interface CardMaker {
  at(node: GraphNode, centre: Point): Card;
  /** Of the tallest card, without what emphasis adds. */
  height: number;
}

/** A pantheon with this share of the cards is named once, in the legend. */
const MAJORITY = 0.7;
/** With fewer cards, each names its own pantheon. */
const LEAST_CARDS_FOR_LEGEND = 6;

/** Decides what each card of one picture says, and how large it is. */
export function cardMaker(figure: Figure, plan: Arrangement, widths: { column: number; card: number }): CardMaker {
  const { graph, memberships = [] } = plan;
  const emphasisOf = emphasisIn(graph, figure);
  const namedElsewhere = pantheonsNamedOnce(plan);
  const at: CardMaker['at'] = (node, centre) =>
    makeCard(node, centre, {
      width: widths.card + ((frameOf(node, plan)?.area.columns ?? 0) > 1 ? widths.column : 0),
      emphasis: emphasisOf(node.id) === 'none' && frameOf(node, plan) ? 'filled' : emphasisOf(node.id),
      namesPantheon: !namedElsewhere.includes(pantheonName(node)),
      note: memberships.some(({ source, disputed }) => disputed && source === node.id) ? 'in some lists' : undefined,
      hasSummary: graph.nodes.length === 1,
      isForPhone: graph.nodes.length <= PHONE.nodes,
    });
  const heights = graph.nodes
    .map((node) => at(node, { x: 0, y: 0 }))
    .map(({ box, emphasis }) => box.height - (emphasis === 'none' ? 0 : EMPHASIS_GROWTH));
  return { at, height: Math.max(...heights) };
}

/** The frame that this card heads. It has the first row to itself, and so room for a long name. */
function frameOf({ id }: GraphNode, { sections }: Arrangement): Section | undefined {
  return sections.find(({ heading }) => heading.kind === 'group' && heading.groupId === id);
}

/** Pantheons that a panel or the legend names for all their cards, so that none need repeat it. */
function pantheonsNamedOnce({ graph, sections }: Arrangement): string[] {
  const entries = graph.nodes.filter(({ hasPage }) => hasPage);
  const majority = [...groupBy(entries, pantheonName)].filter(
    ([, { length }]) => length > entries.length * MAJORITY && entries.length >= LEAST_CARDS_FOR_LEGEND,
  );
  const captions = sections.flatMap(({ heading }) => (heading.kind === 'pantheon' ? heading.caption : []));
  return [...captions, ...majority.map(([name]) => name)];
}
