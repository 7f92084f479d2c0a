import { matchesFilter } from '../lore/entry.js';
import { attributeFact } from '../lore/fact.js';
import type { Draft } from '../research/planner.js';
import { readDeity } from '../research/tools/read-deity.js';
import { type Term, tagsOf } from '../search/terms/terms.js';
import { blockQuote, bold } from '../text/markdown.js';
import { foldName } from '../text/names.js';
import { drawingOfFacts } from './draw-roles.js';
import { consultOnce, type PlanContext } from './plan.js';

/** Undefined unless the thing is the weapon or mount of just one entry. */
export async function planOwner(thing: Term, context: PlanContext): Promise<Draft | undefined> {
  const { workspace, terms } = context;
  const thingId = thing.kind === 'name' ? thing.deities[0]?.id : undefined;
  const owners = [...workspace.library.catalog.byId.values()].flatMap((entry) => {
    const attribute = entry.attributes.find(
      ({ kind, value, entryId }) =>
        (kind === 'weapon' || kind === 'mount') &&
        (foldName(value) === thing.folded || (entryId && entryId === thingId)),
    );
    return attribute && matchesFilter(entry, { cultures: tagsOf(terms, 'culture') }) ? { entry, attribute } : [];
  });
  const [owner] = owners;
  const evidence = owner?.attribute.evidence[0];
  if (!owner || !evidence || owners.length > 1) return undefined;

  await consultOnce(context, `The page on ${owner.entry.name} names it.`, readDeity, { deity: owner.entry.id });
  const drawing = drawingOfFacts([attributeFact(owner.entry.id, owner.attribute)], 'source');
  workspace.add(drawing.ids);
  const quote = blockQuote(evidence.quote, workspace.sources.citeEvidence(evidence));
  return { text: `${bold(owner.entry.name)}.\n${quote}`, proof: quote, ...drawing };
}
