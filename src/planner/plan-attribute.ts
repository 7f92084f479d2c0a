import type { Attribute, AttributeKind } from '../lore/attribute.js';
import type { Entry } from '../lore/entry.js';
import { attributeFact } from '../lore/fact.js';
import type { Draft } from '../research/planner.js';
import { readDeity } from '../research/tools/read-deity.js';
import { blockQuote, bold, literal } from '../text/markdown.js';
import { listOf } from '../text/phrasing.js';
import { consultOnce, type PlanContext } from './plan.js';

/** What follows the entry's name, for one value and for several. */
const WORDINGS: Record<AttributeKind, [one: string, several: string]> = {
  symbol: ['’s symbol:', '’s symbols:'],
  weapon: ['’s weapon:', '’s weapons:'],
  mount: ['’s mount:', '’s mounts:'],
  animal: ['’s sacred animal:', '’s sacred animals:'],
  abode: ['’s home:', '’s homes:'],
  birthplace: ['’s birthplace:', '’s birthplace, by different accounts:'],
  festival: ['’s festival:', '’s festivals:'],
};
const MOST_VALUES = 6;

/** The attributes are all of one kind. */
export async function planAttribute(
  { entry, attributes: all }: { entry: Entry; attributes: Attribute[] },
  context: PlanContext,
): Promise<Draft> {
  const { workspace } = context;
  await consultOnce(context, `The page on ${entry.name} should state this.`, readDeity, { deity: entry.id });
  const attributes = all.slice(0, MOST_VALUES);
  const kind = all[0]?.kind ?? 'symbol';
  const evidence = attributes.flatMap((attribute) => attribute.evidence.slice(0, 1));
  const citations = new Set(evidence.map((each) => workspace.sources.citeEvidence(each)));
  const values = listOf(attributes.map(({ value }) => bold(value)));
  const lead = `${literal(entry.name)}${WORDINGS[kind][attributes.length > 1 ? 1 : 0]} ${values} ${[...citations].join('')}.`;
  // A line of an infobox would only say the same again.
  const quotes = evidence
    .filter(({ quote }) => /[.!?]\W*$/.test(quote))
    .slice(0, 1)
    .map((each) => blockQuote(each.quote, workspace.sources.citeEvidence(each)));
  const facts = attributes.map((attribute) => attributeFact(entry.id, attribute));
  const answerIds = facts.map(({ target }) => target);
  workspace.add(answerIds);
  return {
    text: [lead, ...quotes].join('\n'),
    ids: [entry.id, ...answerIds],
    answerIds,
    sketch: { facts, keep: () => false },
  };
}
