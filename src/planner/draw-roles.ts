import { describeEntry } from '../lore/describe.js';
import type { Entry } from '../lore/entry.js';
import { type Fact, statedFact } from '../lore/fact.js';
import { pagelessId } from '../lore/relation.js';
import { roleLabel } from '../lore/vocabulary.js';
import type { Draft } from '../research/planner.js';
import { roleEvidence } from '../search/graph/shared-roles.js';
import type { Library } from '../search/library/library.js';

/** An edge from each deity to each of the roles that its page states: "god of" → "fire". */
export async function roleFacts(library: Library, deities: Entry[], roles: string[]): Promise<Fact[]> {
  const held = deities.flatMap((deity) =>
    roles.filter((role) => deity.roles.includes(role)).map((role) => ({ deity, role })),
  );
  const facts = await Promise.all(
    held.map(async ({ deity, role }) => {
      const evidence = await roleEvidence(library, deity, role);
      if (!evidence) return [];
      // Some roles are worded before the noun: a "trickster god" is no god of trickster.
      const description = describeEntry(deity, [role], 1);
      if (!description.includes(' of ')) return statedFact(deity.id, 'is', pagelessId(description), [evidence]);
      const label = deity.gender === 'female' ? 'goddess of' : 'god of';
      return statedFact(deity.id, label, pagelessId(roleLabel(role)), [evidence]);
    }),
  );
  return facts.flat();
}

/** A picture of the facts alone. `answers` says which of their ends was asked for. */
export function drawingOfFacts(
  facts: Fact[],
  answers: 'source' | 'target',
): Pick<Draft, 'ids' | 'answerIds' | 'sketch'> {
  return {
    ids: [...new Set(facts.flatMap(({ source, target }) => [source, target]))],
    answerIds: [...new Set(facts.map((fact) => fact[answers]))],
    sketch: { facts, keep: () => false },
  };
}
