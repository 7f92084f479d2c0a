import { displayName, foldName } from '../../lore/names.js';
import { pagelessId, pagelessName } from '../../lore/relation.js';
import type { Person } from './cast.js';
import type { Statement } from './claim.js';

/**
 * Gives each relative with no page one id. Spellings that differ only in accents are one person, and a link's
 * qualifier, as in "Name (son of A)", is kept only where it tells two people apart.
 */
export function unifyPageless(statements: Statement[]): Statement[] {
  const spellings = new Map<string, Set<string>>();
  for (const { id } of statements.flatMap(({ source, target }) => [source, target])) {
    const name = pagelessName(id);
    if (name) spellings.set(keyOf(name), (spellings.get(keyOf(name)) ?? new Set<string>()).add(name));
  }

  const ids = new Map<string, string>();
  for (const names of spellings.values()) {
    const sorted = [...names].sort();
    const areSeveral = sorted.filter((name) => name !== displayName(name)).length > 1;
    const plain = displayName(sorted[0] ?? '');
    for (const name of sorted)
      ids.set(pagelessId(name), pagelessId(areSeveral && name !== displayName(name) ? name : plain));
  }
  const unified = (person: Person): Person => ({ ...person, id: ids.get(person.id) ?? person.id });
  return statements.map((one) => ({ ...one, source: unified(one.source), target: unified(one.target) }));
}

function keyOf(name: string): string {
  return foldName(displayName(name));
}
