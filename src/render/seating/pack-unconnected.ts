import { groupBy } from '../../base/group-by.js';
import { range, sortBy } from '../collections.js';
import { COLUMN, type Place, type SeatedCard } from './seated.js';

const isAlone = ({ lines, above, below }: SeatedCard): boolean => lines.length + above.length + below.length === 0;

/** Leaves no holes among the cards of one area that no line joins. */
export function packUnconnected(cards: SeatedCard[]): void {
  if (!cards[0]) return;
  const { first, last } = cards[0];
  const alone = cards.filter(isAlone);
  if (alone.length * 2 > cards.length && alone.length < cards.length) {
    const places = freePlaces(
      cards.filter((card) => !isAlone(card)),
      first,
      last,
    );
    if (places.length >= alone.length) for (const [index, card] of alone.entries()) Object.assign(card, places[index]);
  }
  for (const row of groupBy(cards, ({ y }) => y).values()) {
    if (!row.every(isAlone)) continue;
    for (const [index, card] of sortBy(row, ({ x }) => x).entries()) {
      card.x = ((first.x + last.x) >> 1) + 1 - row.length + COLUMN * index;
    }
  }
}

/** Beside the connected cards but never between them, and then in rows of their own. */
function freePlaces(connected: SeatedCard[], first: Place, last: Place): Place[] {
  const takenIn = (y: number): number[] => connected.filter((card) => card.y === y).map(({ x }) => x);
  return sortBy(range(first.y, last.y + 1), (y) => (takenIn(y).length > 0 ? 0 : 1)).flatMap((y) => {
    const [left, right] = [Math.min(...takenIn(y)), Math.max(...takenIn(y))];
    const columns = range(first.x / COLUMN, last.x / COLUMN + 1).map((column) => COLUMN * column);
    return columns.filter((x) => x <= left - COLUMN || x >= right + COLUMN).map((x) => ({ x, y }));
  });
}
