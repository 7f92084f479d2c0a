import type { RelationType } from '../../lore/relation.js';
import type { LineCosts } from './seated.js';

// What the search for seats weighs. All are on one scale, on which a plain line to the next card costs about 120, and
// were set by eye on real graphs. They decide how good a picture is, never whether it is valid.

const PLAIN: LineCosts = { length: 10, down: 0, up: 0, leftward: 0, pastNeighbour: 0 };

export const LINE_COSTS: Record<RelationType | 'fan', LineCosts> = {
  /** Its direction is no matter of cost: a parent is always above. */
  parent: PLAIN,
  /** Partners belong side by side, where their children can hang between them. */
  consort: { ...PLAIN, length: 16, down: 320, up: 320, pastNeighbour: 320 },
  /** Siblings are of one generation. */
  sibling: { ...PLAIN, down: 100, up: 100 },
  equivalent: PLAIN,
  role: PLAIN,
  /** A worded arrow is read like a sentence: rightwards or down. */
  other: { ...PLAIN, up: 120, leftward: 30 },
  /** Many lines of one kind on one trunk, such as a god's partners, which cannot all be level. */
  fan: { ...PLAIN, length: 16, down: 40, up: 20, pastNeighbour: 120 },
};

/** Length, for each half column across and each row down. Its square is added too, so that no line gets very long. */
export const LENGTH = { across: 6, acrossOnTrunk: 4, down: 10 };
/** How much the sources' backing scales a line's length and its wish to be level, so that the best-attested relatives get the nearest seats. */
export const BACKING = { base: 0.7, perFirmness: 0.5, most: 2, rarerAccount: 0.4 };
/** The share of its length that a line pays: most of a trunk is drawn anyway, and a long aside is not drawn at all. */
export const LENGTH_SHARES = { onTrunk: 0.35, aside: 0.4 };

export const FLAWS = {
  /** Worth two more cards' length of line to avoid. */
  crossing: 240,
  /** A line that must go round a card: a detour out of a row is longer than one out of a column. */
  cardInRow: 200,
  cardInColumn: 90,
  /** A line from above must go round a panel's caption as round a card. */
  captionInWay: 200,
  /** Words too wide for the gap between neighbours make their line loop out, which adds about a card's length. */
  crampedWords: 150,
  /** Less than a card's length, so that no line is made longer only to be straight. */
  bend: 80,
  /** Cards look tidier in whole columns, the more so beside a trunk that passes several rows. */
  halfColumn: 20,
  halfColumnByTrunk: 40,
};

/** For the mean distance to a card's peers, by half column and by row: about half of what a line would cost. */
export const PEER_DISTANCE = { across: 75, down: 180 };

/** The subject belongs in the middle. A hub starts there, as it can hardly move once hemmed in. */
export const OFF_CENTRE = { card: 48, subject: 640, hubExtra: 240 };
/** For each row down: the best known are read first, and cards with no line come last. */
export const ROW = { bestKnown: 100, unconnected: -120 };
