/** In half columns and rows. Places and costs are whole numbers, which keeps the search free of allocation. */
export interface Place {
  x: number;
  y: number;
}

/** A card while seats are being searched. */
export interface SeatedCard extends Place {
  id: string;
  /** The corners of its area. */
  first: Place;
  last: Place;
  lines: SeatedLine[];
  /** Cards that must stay in higher rows, and in lower ones. */
  above: SeatedCard[];
  below: SeatedCard[];
  /** Those it should be near though no line joins them: its pantheon where there is no panel, or its siblings. */
  peers: SeatedCard[];
  /** The cost of standing two columns off the middle of its area; it grows with the square. */
  offCentreCost: number;
  /** The cost of each row further down. Negative for a card that should sink. */
  rowCost: number;
  /** The cost of the first seat of its area, where a caption stands in the way of lines from above. */
  captionCost: number;
}

/** What a line costs for its length, and for each direction that it may take. */
export interface LineCosts {
  /** Multiplies its length. */
  length: number;
  down: number;
  up: number;
  leftward: number;
  /** For running along a row past another seat. */
  pastNeighbour: number;
}

export interface SeatedLine extends LineCosts {
  from: SeatedCard;
  to: SeatedCard;
  /** The other parent, when the line hangs from a couple's. */
  partner: SeatedCard | undefined;
  /** One of many that share a trunk, so its own course matters little. */
  isBundled: boolean;
  /** The cost of joining neighbours in a row, when its words are wider than the gap between them. */
  crampedWords: number;
  bend: number;
}

/** A card takes two places of its row. */
export const COLUMN = 2;

export function keepsStacking({ y, above, below }: SeatedCard): boolean {
  for (const upper of above) if (upper.y >= y) return false;
  for (const lower of below) if (lower.y <= y) return false;
  return true;
}
