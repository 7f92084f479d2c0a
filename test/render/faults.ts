import { grow, overlaps } from '../../src/render/layout/geometry.js';
import { plateOf } from '../../src/render/routing/place-words.js';

const HALF_WIDEST_LINE = 7;

const contains = (outer, inner) =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

const pairs = (items) => items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b]));

const strokesOf = ({ points }) =>
  points.slice(1).map((to, index) => {
    const from = points[index];
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
    return { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height };
  });

const touches = (box, point) => contains(grow(box, 0.01), { ...point, width: 0, height: 0 });

/** Everything that is wrong with a composed picture's geometry, in words. */
export function faultsOf(picture) {
  const { diagram } = picture;
  return [
    ...textFaults(picture),
    ...diagram.lines.flatMap((line) => lineFaults(line, diagram)),
    ...frameFaults(diagram),
  ];
}

/** Where the picture tells another story than the graph, in words. */
export function storyFaultsOf({ diagram: { cards, lines } }, { edges }) {
  const boxes = new Map(cards.map(({ node, box }) => [node.id, box]));
  const drawn = lines.flatMap((line) => line.edges);
  const isUsualParent = ({ type, disputed }) => type === 'parent' && !disputed;
  const descents = edges.filter(
    ({ kind, source, target }) => kind === 'parent' && boxes.has(source) && boxes.has(target),
  );
  const isInCycle = (edge) => {
    // A usual parent is not excused by a cycle that only a rarer account closes.
    const rivals = isUsualParent(edge) ? edges.filter(isUsualParent) : edges.filter(({ kind }) => kind === 'parent');
    const reached = new Set([edge.target]);
    for (const id of reached) for (const { source, target } of rivals) if (source === id) reached.add(target);
    return reached.has(edge.source);
  };
  return [
    ...descents
      .filter((edge) => (isUsualParent(edge) || drawn.includes(edge)) && !isInCycle(edge))
      .flatMap((edge) => {
        const [parent, child] = [boxes.get(edge.source), boxes.get(edge.target)];
        return [
          ...(parent.y + parent.height < child.y ? [] : [`${edge.source} is not above its child ${edge.target}`]),
          ...(drawn.includes(edge) ? [] : [`${edge.source} has no line to its child ${edge.target}`]),
        ];
      }),
    ...lines.flatMap(({ edges: [first, second] }) =>
      second && first.disputed !== second.disputed ? `${first.target} has one line for two accounts` : [],
    ),
  ];
}

function frameFaults({ panels, cards, memberships }) {
  return panels
    .filter(({ heading }) => heading.kind === 'group')
    .flatMap(({ box, heading: { groupId } }) =>
      cards.flatMap(({ node: { id }, box: card }) => {
        const belongs = id === groupId || memberships.some(({ source, target }) => source === id && target === groupId);
        if (belongs) return contains(box, card) ? [] : `${id} is outside the frame of ${groupId}`;
        return overlaps(box, card) ? `${id} is inside the frame of ${groupId}` : [];
      }),
    );
}

function textFaults({ diagram, scale, offset, width, height, title, legend, notes }) {
  const onPage = (box) => ({
    x: box.x * scale + offset.x,
    y: box.y * scale + offset.y,
    width: box.width * scale,
    height: box.height * scale,
  });
  const things = [
    ...diagram.cards.map(({ node, box }) => ({ text: `card ${node.id}`, box: onPage(box) })),
    ...diagram.panels.flatMap(({ caption }) => (caption ? { text: caption.text, box: onPage(caption.box) } : [])),
    ...diagram.lines.flatMap(({ words }) => (words ? { text: words.text, box: onPage(plateOf(words)) } : [])),
    ...title,
    ...legend.map(({ label }) => label),
    ...notes,
  ];
  const page = { x: 0, y: 0, width, height };
  const strokes = diagram.lines.flatMap(strokesOf).map((stroke) => ({ text: 'a line', box: onPage(stroke) }));
  return [
    ...pairs(things).flatMap(([a, b]) => (overlaps(a.box, b.box) ? `${a.text} overlaps ${b.text}` : [])),
    ...[...things, ...strokes].flatMap(({ text, box }) => (contains(page, box) ? [] : `${text} is cut off`)),
    ...diagram.cards.flatMap(({ box, name, details }) => [
      ...[...name, ...details].flatMap((label) => (contains(box, label.box) ? [] : `${label.text} spills`)),
      ...pairs([...name, ...details]).flatMap(([a, b]) =>
        overlaps(a.box, b.box) ? `${a.text} overlaps ${b.text}` : [],
      ),
    ]),
    ...diagram.lines.flatMap(({ words }) =>
      words && diagram.cards.some(({ badge }) => badge && overlaps(badge, plateOf(words)))
        ? `${words.text} overlaps a badge`
        : [],
    ),
    ...diagram.panels.flatMap(({ box, caption }) =>
      !caption || contains(box, caption.box) ? [] : `${caption.text} spills`,
    ),
  ];
}

function lineFaults(line, { cards, panels, lines }) {
  const [{ source, target, type }] = line.edges;
  const name = `${source} ${type} ${target}`;
  const strokes = strokesOf(line);
  const sharesStem = ({ bundle }) => bundle === 'trunk' && line.bundle === 'trunk';
  const obstacles = [
    ...cards.map(({ node, box }) => {
      const isOwn = line.edges.some((edge) => edge.source === node.id || edge.target === node.id);
      return { text: `card ${node.id}`, box: grow(box, isOwn ? -0.01 : HALF_WIDEST_LINE) };
    }),
    ...panels.flatMap(({ caption }) => caption ?? []),
    ...lines.flatMap((other) =>
      other !== line && !sharesStem(other) && other.words ? { ...other.words, box: plateOf(other.words) } : [],
    ),
  ];
  const boxOf = (id) => cards.find(({ node }) => node.id === id).box;
  const [start, end] = line.isReversed ? [line.points.at(-1), line.points[0]] : [line.points[0], line.points.at(-1)];
  const joins = (from, to) => touches(boxOf(from), start) && touches(boxOf(to), end);
  const hangsFromCouple = () =>
    lines.some(
      (other) =>
        other.edges[0].type === 'consort' &&
        line.edges.every((edge) => [other.edges[0].source, other.edges[0].target].includes(edge.source)) &&
        strokesOf(other).some((stroke) => touches(stroke, start)),
    );
  const isMutual = type !== 'parent' && type !== 'other';
  const isJoined =
    line.edges.length > 1
      ? hangsFromCouple() && touches(boxOf(target), end)
      : joins(source, target) || (isMutual && joins(target, source));
  return [
    ...(isJoined ? [] : [`${name} does not join its ends`]),
    ...(strokes.some(({ width, height }) => width > 0 && height > 0) ? [`${name} slants`] : []),
    ...obstacles.flatMap(({ text, box }) =>
      strokes.some((stroke) => overlaps(stroke, box)) ? `${name} runs through ${text}` : [],
    ),
  ];
}
