import { groupBy } from '../../base/group-by.js';
import { sortBy } from '../collections.js';
import { type Box, boundsOf, boxAround, overlaps, PITCH } from '../layout/geometry.js';
import type { Line } from '../routing/route-links.js';
import type { Theme } from '../theme.js';

/** Fewer lines of descent than this are easy to follow in one colour. */
const CROWD = 8;

/** Where the lines to the children of different parents run among each other, each trunk gets a colour of its own. */
export function broodColours(lines: Line[], theme: Theme): Map<Line, string> {
  const descents = lines.filter(({ edges, isReversed }) => edges[0].type === 'parent' && !isReversed);
  if (descents.length < CROWD) return new Map();
  const broods = groupBy(descents, ({ bundle }) => bundle).values();
  const coloured: { brood: Line[]; box: Box; colour: string }[] = [];
  for (const brood of sortBy(broods, ({ length }) => -length)) {
    const box = boundsOf(brood.flatMap(({ points }) => points.map((point) => boxAround(point, PITCH, PITCH))));
    const neighbours = coloured.filter((other) => overlaps(other.box, box));
    const [colour = theme.lines.parent] = sortBy(
      theme.broods,
      (each) => neighbours.filter((other) => other.colour === each).length,
    );
    coloured.push({ brood, box, colour });
  }
  return new Map(coloured.flatMap(({ brood, colour }) => brood.map((line) => [line, colour])));
}
