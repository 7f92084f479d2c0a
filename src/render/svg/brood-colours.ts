import { groupBy, sortBy } from '../collections.js';
import type { Diagram } from '../layout/lay-out.js';
import type { Line } from '../routing/route-links.js';
import type { Theme } from '../theme.js';

/** Fewer lines than this are easy to follow in one colour. */
const CROWD = 5;

/** Where the children of several parents share a generation, each trunk gets a colour unlike its neighbours'. */
export function broodColours({ lines, panels }: Diagram, theme: Theme): Map<Line, string> {
  const generations = panels.filter(({ heading }) => heading.kind === 'generation');
  const descents = lines.filter(({ edges, isReversed }) => edges[0].type === 'parent' && !isReversed);
  const colours = new Map<Line, string>();
  for (const { box } of generations) {
    const arriving = descents.filter(({ points }) => {
      const { y = 0 } = points.at(-1) ?? {};
      return y > box.y && y < box.y + box.height;
    });
    const broods = [
      ...groupBy(
        sortBy(arriving, ({ points }) => points[0]?.x ?? 0),
        ({ bundle }) => bundle,
      ).keys(),
    ];
    if (broods.length < 2 || arriving.length < CROWD) continue;
    for (const line of descents.filter(({ bundle }) => broods.includes(bundle))) {
      colours.set(line, theme.broods[broods.indexOf(line.bundle) % theme.broods.length] ?? theme.lines.parent);
    }
  }
  return colours;
}
