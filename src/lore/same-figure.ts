import { byProminence, type Entry } from './entry.js';

export function areSameFigure(a: Entry, b: Entry): boolean {
  return a.sameAs?.includes(b.id) ?? false;
}

/**
 * The ids to leave out of a list or picture about `subject`, each with the id of the same figure that stands for it:
 * the one of the subject's culture, or else the better known. The subject stands for its own other pages.
 */
export function doublesAmong(entries: Entry[], subject?: Entry): Map<string, string> {
  const aptness = ({ id, cultures }: Entry): number =>
    id === subject?.id ? 2 : Number(cultures[0] !== undefined && cultures[0] === subject?.cultures[0]);
  const ranked = [...(subject ? [subject] : []), ...entries].sort(
    (a, b) => aptness(b) - aptness(a) || byProminence(a, b),
  );
  const doubles = new Map<string, string>();
  for (const entry of ranked) {
    const { id, sameAs = [], counterparts = [] } = entry;
    if (doubles.has(id)) continue;
    // A counterpart is somebody else, and is left out only as a second telling of a relative of the subject's culture.
    const others = aptness(entry) === 1 ? [...sameAs, ...counterparts] : sameAs;
    for (const other of others) if (!doubles.has(other) && other !== subject?.id) doubles.set(other, id);
  }
  return doubles;
}
