import type { GraphEdge } from '../../lore/graph.js';
import { sortBy } from '../collections.js';
import type { Card, Label } from '../layout/cards.js';
import { centreOf, type Point, stepsBetween } from '../layout/geometry.js';
import type { Panel } from '../layout/table.js';
import { axesAt, pointOf } from './grid.js';
import { type Connector, descentLink, ownLink } from './links.js';
import { placeWords } from './place-words.js';
import { addRoute, addToStem, createRouter, type Router, setWords } from './router.js';
import { type Wording, wordsOf } from './wording.js';

export interface Line {
  /** One edge, or the two from a couple to their child, in which case the line starts on the couple's own. */
  edges: [GraphEdge, ...GraphEdge[]];
  /** Its ends and corners, joined by level and upright strokes. */
  points: Point[];
  /** True when an arrow's tip is the first point and not the last. */
  isReversed: boolean;
  /** Lines with the same key may share a trunk. */
  bundle?: string;
  /** Where it passes beneath another line. */
  underpasses: Point[];
  /** What the relation is, or else whose account. */
  words?: Label;
  /** True when its words say what the relation is. */
  isNamed: boolean;
}

const MAX_ATTEMPTS = 4;
/** Earlier lines get the straighter courses. Partners come early, as their children hang from their line. */
const ORDER = { consort: 0, parent: 1, sibling: 2, equivalent: 2, other: 3, role: 3 };

/** Lines that avoid every card, caption and word. An edge for which there is no room gets no line. */
export function routeLinks(given: Connector[], cards: Card[], panels: Panel[], wording: Wording): Line[] {
  const centres = new Map(cards.map(({ node, box }) => [node.id, centreOf(box)]));
  const lengthOf = ({ from, to }: Connector): number => {
    const [a, b] = [centres.get(from), centres.get(to)];
    return a && b ? stepsBetween(a, b) + Math.abs(a.y - b.y) : 0;
  };
  const turnOf = ({ edges: [{ type, disputed }], sharesWords }: Connector): number =>
    sharesWords ? -1 : 2 * ORDER[type] + (disputed && type !== 'consort' ? 1 : 0);
  const shortestFirst = sortBy(given, lengthOf);
  const couplesFirst = sortBy(
    shortestFirst.filter(({ isAside }) => !isAside),
    ({ couple }) => (couple ? 0 : 1),
  );
  let links = sortBy(couplesFirst, turnOf);

  const attempts: { router: Router; failed: Connector[] }[] = [];
  while (attempts.length < MAX_ATTEMPTS && attempts.at(-1)?.failed.length !== 0) {
    const router = createRouter(cards, panels);
    // Words that find no room at first are given the first pick, before a looping line is considered.
    const failed = links.filter((link) => !route(router, link, wording, attempts.length > 0));
    attempts.push({ router, failed });
    links = sortBy(links, (link) => (link.sharesWords || (failed.includes(link) && !link.couple) ? 0 : 1));
  }
  const router = sortBy(attempts, ({ failed }) => failed.length)[0]?.router;
  if (!router) return [];
  const asides = shortestFirst.filter(({ isAside }) => isAside);
  const hasLine = (id: string): boolean =>
    router.routes.some(({ link }) => link.edges.some(({ source, target }) => source === id || target === id));
  for (const link of asides.filter((aside) => !route(router, aside, wording, false))) {
    if (!hasLine(link.from) || !hasLine(link.to)) route(router, { ...link, isAside: false }, wording, true);
  }
  nameTraditions(router);
  return toLines(router, wording);
}

function route(router: Router, link: Connector, wording: Wording, mayLoop: boolean): boolean {
  const text = wording.of(link.edges[0]);
  if (link.sharesWords && text) return addToStem(router, link, text) || addRoute(router, ownLink(link.edges[0]), text);
  if (addRoute(router, link, text, mayLoop)) return true;
  return link.couple !== undefined && link.edges.filter((edge) => !addRoute(router, descentLink(edge))).length === 0;
}

/** Says whose version a disputed line is, where there is room left. */
function nameTraditions(router: Router): void {
  for (const route of router.routes) {
    const evidence = route.link.edges.filter(({ disputed }) => disputed).flatMap((edge) => edge.evidence);
    const source = evidence.find(({ tradition }) => tradition && /^\p{Lu}/u.test(tradition))?.tradition;
    const text = source && !route.words ? wordsOf(source) : undefined;
    const words = text && !text.text.endsWith('…') && placeWords(router.grid, route.cells, text, router.taken, 1);
    if (words) setWords(router, route, words);
  }
}

function toLines({ grid, routes }: Router, wording: Wording): Line[] {
  const passes = new Map<number, number>();
  return routes.map((route) => {
    const { cells, from, to, link, words } = route;
    const corners: Point[] = [];
    const underpasses: Point[] = [];
    for (const [index, cell] of cells.entries()) {
      const [axis = 0, secondAxis] = axesAt(cells, index);
      const earlier = passes.get(cell);
      if (secondAxis !== undefined) corners.push(pointOf(grid, cell));
      else if (earlier === undefined) passes.set(cell, axis);
      else if (earlier !== axis && index > 0) underpasses.push(pointOf(grid, cell));
    }
    return {
      edges: link.edges,
      points: [from, ...corners, to],
      isReversed: link.isReversed ?? false,
      bundle: link.bundle,
      underpasses,
      words,
      isNamed: wording.of(link.edges[0]) !== undefined,
    };
  });
}
