import { describeGroup } from '../lore/describe.js';
import type { EntryFilter } from '../lore/entry.js';
import { someOf } from '../text/phrasing.js';
import type { Library } from './library/library.js';

/** ", leaving out deities of war", or nothing. */
export function describeExclusions(
  { notCultures = [], notRoles = [], notIds = [] }: EntryFilter,
  library: Library,
): string {
  const excluded = [
    notCultures.length > 0 && describeGroup({ cultures: notCultures }),
    notRoles.length > 0 && describeGroup({ roles: notRoles }),
    someOf(
      notIds.flatMap((id) => library.entry(id)?.name ?? []),
      3,
    ),
  ].filter((part) => typeof part === 'string' && part !== '');
  return excluded.length > 0 ? `, leaving out ${excluded.join(' and ')}` : '';
}
