import { cosineDistance } from '../../base/vectors.js';
import type { Entry, EntryFilter } from '../../lore/entry.js';
import { pantheonOf } from '../../lore/vocabulary.js';
import type { Library } from '../library/library.js';
import { roleFit } from '../list-deities.js';

/** The best known who share a role; an obscure namesake of the office helps nobody. */
const CANDIDATES = 40;
/** Later roles are minor ones. */
const TELLING_ROLES = 4;
/** Added to the cosine of the two pages: shared roles decide, and fame and gender break near ties. */
const WEIGHTS = { roles: 0.6, prominence: 0.15, gender: 0.05 };

/** Deities of other pantheons who share a role with this one, the most alike first. */
export async function similarDeities(
  library: Library,
  deity: Entry,
  limit: number,
  cultures: string[] = [],
): Promise<Entry[]> {
  const roles = deity.roles.slice(0, TELLING_ROLES);
  if (roles.length === 0) return [];
  const filter: EntryFilter = {
    types: ['deity'],
    roles,
    cultures,
    notCultures: [pantheonOf(deity.cultures)],
    notIds: [deity.id],
  };
  const candidates = await library.store.entries(filter, CANDIDATES);
  const vectors = await library.store.vectors([deity, ...candidates].map(({ id }) => id));
  const own = vectors.get(deity.id);
  const likeness = (other: Entry): number => {
    const vector = vectors.get(other.id);
    const shared = roles.reduce((sum, role) => sum + roleFit(deity, [role]) * roleFit(other, [role]), 0);
    return (
      (own && vector ? 1 - cosineDistance(own, vector) : 0) +
      WEIGHTS.roles * Math.sqrt(shared) +
      WEIGHTS.prominence * other.prominence +
      (other.gender === deity.gender ? WEIGHTS.gender : 0)
    );
  };
  return candidates.sort((a, b) => likeness(b) - likeness(a)).slice(0, limit);
}
