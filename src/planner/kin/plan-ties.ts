import type { Entry } from '../../lore/entry.js';
import { usualNoun } from '../../lore/nouns.js';
import { otherEnd } from '../../lore/relation.js';
import { rowOf } from '../../lore/relation-kinds.js';
import type { Draft } from '../../research/planner.js';
import { getRelatives } from '../../research/tools/get-relatives.js';
import { byStanding, relativeOf } from '../../search/graph/relative.js';
import { otherTies } from '../../search/graph/relatives.js';
import type { TieQuestion } from '../../search/terms/read-tie.js';
import { literal, paragraphs } from '../../text/markdown.js';
import { consultOnce, type PlanContext } from '../plan.js';
import { drawingOf } from './drawing.js';
import { MOST_IN_A_SENTENCE, named, quotesOf, rollOf, theRest } from './name-relatives.js';
import { tellOthers } from './tell-relatives.js';
import { leading } from './usual-relatives.js';

/** "The avatars of A", "who slew A": a stored tie that is no kinship. Undefined where none is stored. */
export async function planTies(
  { entry, tie: kind, end }: TieQuestion & { entry: Entry },
  context: PlanContext,
): Promise<Draft | undefined> {
  const { workspace } = context;
  const all = (await otherTies(workspace.library, entry.id))
    .filter((tie) => tie.kind === kind && tie[end] !== entry.id)
    .map((tie) => relativeOf(workspace.library, otherEnd(tie, entry.id), [tie]))
    .sort(byStanding);
  if (all.length === 0) return undefined;
  await consultOnce(
    context,
    `This asks about one of ${entry.name}’s deeds or ties, which I hold as a stored fact.`,
    getRelatives,
    { deity: entry.id },
  );

  const { label, source: nouns = [''], passive, isDoneOnce } = rowOf(kind);
  const usual = isDoneOnce && end === 'source' ? leading(all) : all;
  const others = tellOthers(
    'In other accounts',
    all.flatMap((one) => (usual.includes(one) ? [] : { ...one, isRival: true })),
    [],
    workspace,
  );
  const name = literal(entry.name);
  const isDeed = label !== undefined;
  const sentence = (names: string): string => {
    if (isDeed && end === 'source' && usual.length > 1 && passive)
      return `${name} is ${passive.split(',')[0]} ${names}`;
    if (isDeed) return end === 'source' ? `${names} ${label} ${name}` : `${name} ${label} ${names}`;
    const noun = usualNoun(nouns, 'unknown', end === 'source' && usual.length > 1);
    return end === 'source'
      ? `${name}’s ${noun} ${usual.length > 1 ? 'are' : 'is'} ${names}`
      : `${name} is the ${noun} of ${names}`;
  };
  const { lines, citation, shown, rest } = rollOf(usual, [], workspace);
  const quotes = quotesOf(
    usual.flatMap(({ chain }) => chain),
    workspace,
  );
  const told =
    usual.length <= MOST_IN_A_SENTENCE
      ? [`${sentence(named(usual, [], workspace))}.`, ...quotes]
      : [`${sentence('').trim()}${citation}:`, lines, ...(rest.length > 0 ? [`- and ${rest.length} more`] : [])];
  return {
    text: paragraphs(told.join('\n'), others.text),
    more: paragraphs(theRest(`The other ${rest.length}`, rest), others.more) || undefined,
    proof: quotes.join('\n'),
    answerIds: shown.map(({ id }) => id),
    ...drawingOf([entry.id], [shown]),
  };
}
