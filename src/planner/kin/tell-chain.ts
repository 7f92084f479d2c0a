import { kinWord } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import type { Workspace } from '../../research/workspace.js';
import type { Chain } from '../../search/graph/find-path.js';
import { genderIn, linkFrom, nameOf } from '../../search/graph/relative.js';
import { counted } from '../../text/counted.js';
import { bold, literal } from '../../text/markdown.js';
import { withArticle } from '../../text/phrasing.js';
import { quotesOf } from './tell-relatives.js';

/** Names the tie where the language has a word for it, then tells the chain link by link. */
export function tellChain({ ids, relations }: Chain, workspace: Workspace): string {
  const { library, sources } = workspace;
  const [first = '', last = first] = [ids[0], ids.at(-1)];
  const [from, to] = [bold(nameOf(library, first)), bold(nameOf(library, last))];
  const steps = relations.map(
    (relation, at) => `${tellLink(relation, ids[at] ?? '', workspace)} ${sources.citeRelation(relation)}`,
  );
  if (relations.length === 0) return `Both names mean one deity, ${from}.`;
  if (relations.length === 1) return [`${steps[0]}.`, ...quotesOf(relations, workspace)].join('\n');

  const word = wordFor({ ids, relations }, workspace);
  const lead = word
    ? `${from} is ${withArticle(word)} of ${to}:`
    : `${from} is linked to ${to} in ${counted(relations.length, 'step')}:`;
  return [lead, ...steps.map((step) => `- ${step}`)].join('\n');
}

/** Nearly any two deities are linked somehow. This says whether the link is worth a mention unasked. */
export function isTelling(chain: Chain, workspace: Workspace): boolean {
  const { relations } = chain;
  const isOfEquivalents = relations.length <= 2 && relations.every(({ type }) => type === 'equivalent');
  return relations.length === 1 || isOfEquivalents || wordFor(chain, workspace) !== undefined;
}

/** What the chain's first deity is to its last, by blood. */
function wordFor({ ids, relations }: Chain, { library }: Workspace): string | undefined {
  const links = relations.flatMap((relation, at) => linkFrom(relation, ids[at + 1] ?? '') ?? []).reverse();
  const isByBlood = links.length === relations.length && !links.includes('consort');
  return isByBlood
    ? kinWord(
        links.map((link) => ({ link })),
        library.entry(ids[0] ?? '')?.gender,
      )
    : undefined;
}

/** The relation as a sentence about `subject`: "A is a daughter of B". */
export function tellLink(relation: Relation, subject: string, { library }: Workspace): string {
  const object = relation.source === subject ? relation.target : relation.source;
  const name = (id: string): string => literal(nameOf(library, id));
  const tradition = relation.evidence.every((item) => item.tradition)
    ? ` (in ${literal(relation.evidence[0]?.tradition ?? '')})`
    : '';
  const link = linkFrom(relation, object);
  if (relation.type === 'role') return `${name(subject)} and ${name(object)} are both deities of ${relation.label}`;
  if (!link) {
    const phrase = / (?:of|to)$/.test(relation.label) ? `is ${withArticle(relation.label)}` : relation.label;
    return `${name(relation.source)} ${literal(phrase)} ${name(relation.target)}${tradition}`;
  }
  if (link === 'equivalent') return `${name(subject)} is equated with ${name(object)}${tradition}`;
  if (link === 'consort' && !/ of$/.test(relation.label)) {
    return `${name(subject)} ${literal(relation.label)} ${name(object)}${tradition}`;
  }
  const degree = relation.label.includes('half') ? 'half-' : relation.label.includes('twin') ? 'twin ' : '';
  const word = relation.label.includes('lover')
    ? 'lover'
    : degree + kinWord([{ link }], genderIn(library, subject, relation));
  const isOnly = link === 'parent' || word === 'wife' || word === 'husband';
  return `${name(subject)} is ${isOnly ? `the ${word}` : withArticle(word)} of ${name(object)}${tradition}`;
}
