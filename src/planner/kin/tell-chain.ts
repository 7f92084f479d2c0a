import type { Entry } from '../../lore/entry.js';
import { type KinStep, kinWord } from '../../lore/kinship.js';
import { usualNoun } from '../../lore/nouns.js';
import { isDirected, type Relation } from '../../lore/relation.js';
import { bondOf, rowOf } from '../../lore/relation-kinds.js';
import type { Workspace } from '../../research/workspace.js';
import type { Chain } from '../../search/graph/find-path.js';
import { genderIn, linkFrom, nameOf } from '../../search/graph/relative.js';
import { counted } from '../../text/counted.js';
import { bold, literal } from '../../text/markdown.js';
import { capitalised, withArticle } from '../../text/phrasing.js';
import { groupName, nameInSentence, quotesOf, traditionOf } from './name-relatives.js';

const LINEAL: Partial<Record<KinStep, string>> = { parent: 'ancestor', child: 'descendant' };

/** Names the tie where the language has a word for it, then tells the chain link by link. */
export function tellChain({ ids, relations }: Chain, workspace: Workspace): string {
  const { library, sources } = workspace;
  const [first = '', last = first] = [ids[0], ids.at(-1)];
  const [from, to] = [bold(nameOf(library, first)), bold(nameOf(library, last))];
  const steps = relations.map(
    (relation, at) => `${tellLink(relation, ids[at] ?? '', workspace)} ${sources.citeRelation(relation)}`,
  );
  if (relations.length === 0) return `Both names mean ${from}.`;
  if (relations.length === 1) return [`${steps[0]}.`, ...quotesOf(relations, workspace)].join('\n');

  const word = wordFor({ ids, relations }, workspace);
  const isPlural = library.entry(first)?.type === 'group';
  const lead =
    word && !isPlural
      ? `${from} is ${withArticle(word)} of ${to}:`
      : `${from} ${isPlural ? 'are' : 'is'} linked to ${to} in ${counted(relations.length, 'step')}:`;
  return [lead, ...steps.map((step) => `- ${step}`)].join('\n');
}

/** Nearly any two entries are linked somehow. This says whether the link is worth a mention unasked. */
export function isTelling(chain: Chain, workspace: Workspace): boolean {
  const { relations } = chain;
  const isOfEquivalents = relations.length <= 2 && relations.every(({ type }) => type === 'equivalent');
  return relations.length === 1 || isOfEquivalents || wordFor(chain, workspace) !== undefined;
}

/** What the chain's first entry is to its last, by blood. */
function wordFor({ ids, relations }: Chain, { library }: Workspace): string | undefined {
  const links = relations.flatMap((relation, at) => linkFrom(relation, ids[at + 1] ?? '') ?? []).reverse();
  if (links.length < relations.length || links.includes('consort')) return undefined;
  const word = kinWord(
    links.map((link) => ({ link })),
    library.entry(ids[0] ?? '')?.gender,
  );
  return word ?? (new Set(links).size === 1 ? LINEAL[links[0] ?? 'sibling'] : undefined);
}

export function tellSameness(a: Entry, b: Entry): string {
  return literal(`${a.name} and ${b.name} are one figure under two names`);
}

/** The relation as a sentence about `subject`: "A is a daughter of B". */
export function tellLink(relation: Relation, subject: string, workspace: Workspace): string {
  const { library } = workspace;
  const { source, target, kind, label } = relation;
  const bond = bondOf(relation);
  const row = rowOf(bond);
  const isTurned = subject === target && (row.target !== undefined || !isDirected(relation));
  const [from, to] = isTurned ? [target, source] : [source, target];
  const first = literal(capitalised(nameInSentence(from, workspace)));
  const second = literal(kind === 'member' ? groupName(to, workspace) : nameInSentence(to, workspace));
  if (kind === 'role') return `${first} and ${second} are both deities of ${label}`;

  const tradition = traditionOf(relation);
  const ending = tradition ? `${second} (in ${literal(tradition)})` : second;
  const isPlural = library.entry(from)?.type === 'group';
  if (kind === 'equivalent') return `${first} ${isPlural ? 'are' : 'is'} equated with ${ending}`;
  if (row.label) return `${first} ${literal(label)} ${ending}`;

  const gender = genderIn(library, from, relation);
  const noun = usualNoun((isTurned && row.target) || row.source || [''], gender, isPlural);
  if (isPlural) return `${first} are ${noun} of ${ending}`;
  const isOnly = gender !== 'unknown' && (bond === 'married' || (bond === 'parent' && !isTurned));
  return `${first} is ${isOnly ? `the ${noun}` : withArticle(noun)} of ${ending}`;
}
