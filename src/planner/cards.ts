import type { Answer } from '../research/answer.js';
import type { CardRequest } from '../research/card-table.js';
import type { Library } from '../search/library/library.js';
import { compareCard } from './cards/compare-card.js';
import { connectionCard } from './cards/connection-card.js';
import { entryCard } from './cards/entry-card.js';
import { familyCard } from './cards/family-card.js';
import { randomCard } from './cards/random-card.js';
import { readCard } from './cards/read-card.js';

/** A card comes straight from the index, and calls no model. */
export function makeCard(library: Library, request: CardRequest): Promise<Answer> {
  switch (request.kind) {
    case 'deity':
      return entryCard(library, request.name);
    case 'family':
      return familyCard(library, request.name, request.depth);
    case 'connect':
      return connectionCard(library, request.from, request.to);
    case 'compare':
      return compareCard(library, request.first, request.second);
    case 'random':
      return randomCard(library, request);
    case 'read':
      return readCard(library, request.bookmark);
  }
}
