export interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

/** A node, and the places that its name may take, the best first. */
export interface NameToSeat<Place extends Box> {
  disc: Box;
  places: Place[];
}

/** The first few are named even in a crowd: they keep off each other's nodes if they can, and make way for each other. */
const LEADERS = 20;

/** Gives up to `most` of the names a place, in their order, off `obstacles` and off every node and name seated so far. */
export function seatNames<Place extends Box, Name extends NameToSeat<Place>>(
  names: (Name & NameToSeat<Place>)[],
  obstacles: Box[],
  most: number,
): Map<Name, Place> {
  const seats = new Map<Name, Place>();
  const leaders = names.slice(0, LEADERS);
  const fixed = [...obstacles];
  const namesAt = (box: Box): Name[] => [...seats].flatMap(([name, seat]) => (touch(box, seat) ? [name] : []));
  const isOffNodes = (box: Box): boolean => !fixed.some((other) => touch(box, other));

  /** Frees a place by moving the one name that is in its way. */
  function clear(place: Place): boolean {
    const [blocker, second] = namesAt(place);
    const isOpen = (other: Place): boolean =>
      !touch(other, place) && isOffNodes(other) && namesAt(other).every((name) => name === blocker);
    const instead = blocker && !second ? blocker.places.find(isOpen) : undefined;
    if (blocker && instead) seats.set(blocker, instead);
    return instead !== undefined;
  }

  for (const name of names) {
    if (seats.size >= most) break;
    const isLeader = leaders.includes(name);
    if (!isLeader && (!isOffNodes(name.disc) || namesAt(name.disc).length > 0)) continue;
    const possible = name.places.filter(isOffNodes);
    const free = possible.filter((place) => namesAt(place).length === 0);
    const clearest = free.find((place) => !leaders.some(({ disc }) => touch(place, disc))) ?? free[0];
    const seat = clearest ?? (isLeader ? possible.find(clear) : undefined);
    if (!seat) continue;
    seats.set(name, seat);
    fixed.push(name.disc);
  }
  return seats;
}

export function touch(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
}
