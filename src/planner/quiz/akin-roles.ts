import { groupBy } from '../../base/group-by.js';
import type { Entry } from '../../lore/entry.js';
import { kindredRoles } from '../../lore/vocabulary.js';

/** Two roles go together where this share of the holders of the rarer one has both. */
const LEAST_SHARE = 0.15;

/**
 * Gives a role with those that a player could take for it: its kin in the vocabulary, and those that the same deities
 * often hold, as with fertility and agriculture.
 */
export function akinRoles(entries: Entry[]): (role: string) => string[] {
  const holdings = entries.flatMap(({ roles }) => roles.map((role) => ({ role, roles })));
  const holders = groupBy(holdings, ({ role }) => role);
  return (role) => {
    const own = holders.get(role) ?? [];
    const isAkin = ([other, theirs]: [string, unknown[]]): boolean =>
      kindredRoles(other).includes(role) ||
      own.filter(({ roles }) => roles.includes(other)).length > LEAST_SHARE * Math.min(own.length, theirs.length);
    return [...kindredRoles(role), ...[...holders].filter(isAkin).map(([other]) => other)];
  };
}
