import { groupBy, range, sortBy } from '../collections.js';
import type { Place, Sitter } from './seat-cost.js';

const isAlone = ({ ties }: Sitter): boolean => ties.length === 0;

/** Leaves no holes among the deities of one area that no line joins. */
export function packUnconnected(sitters: Sitter[]): void {
  const [first] = sitters;
  if (!first) return;
  const { from, to } = first;
  const alone = sitters.filter(isAlone);
  if (alone.length * 2 > sitters.length && alone.length < sitters.length) {
    const places = freePlaces(
      sitters.filter((sitter) => !isAlone(sitter)),
      from,
      to,
    );
    if (places.length >= alone.length)
      for (const [index, sitter] of alone.entries()) Object.assign(sitter, places[index]);
  }
  for (const row of groupBy(sitters, ({ y }) => y).values()) {
    if (!row.every(isAlone)) continue;
    for (const [index, sitter] of sortBy(row, ({ x }) => x).entries()) {
      sitter.x = ((from.x + to.x) >> 1) + 1 - row.length + 2 * index;
    }
  }
}

/** Beside the connected deities but never between them, and then in rows of their own. */
function freePlaces(connected: Sitter[], from: Place, to: Place): Place[] {
  const takenIn = (y: number): number[] => connected.filter((sitter) => sitter.y === y).map(({ x }) => x);
  return sortBy(range(from.y, to.y + 1), (y) => (takenIn(y).length > 0 ? 0 : 1)).flatMap((y) => {
    const [left, right] = [Math.min(...takenIn(y)), Math.max(...takenIn(y))];
    const columns = range(from.x / 2, to.x / 2 + 1).map((column) => 2 * column);
    return columns.filter((x) => x <= left - 2 || x >= right + 2).map((x) => ({ x, y }));
  });
}
