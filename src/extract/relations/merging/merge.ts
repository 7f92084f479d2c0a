import { groupBy } from '../../../base/group-by.js';
import type { Gender } from '../../../lore/entry.js';
import { pagelessName, type Relation, relationKey } from '../../../lore/relation.js';
import { type Bond, natureOf, typeOf } from '../../../lore/relation-kinds.js';
import type { Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';
import { withAccounts } from './accounts.js';
import { dropContradicted } from './contradictions.js';
import { joinDoubles } from './doubles.js';
import { bestEvidence } from './evidence.js';
import { gendersFrom } from './genders.js';
import { partHomonyms } from './homonyms.js';
import { unifyPageless } from './pageless.js';
import { weighStrays } from './strays.js';
import { deferToChildren, deferToCounterparts, isFirm, isSure, totalWeight, weightOf } from './support.js';

/** The more telling bond comes first, with the share of a fact's support that it needs to give the label. */
const PRECEDENCE: [Bond, number][] = [
  ['twin', 0.12],
  ['half', 0.12],
  ['sibling', 0],
  ['married', 0],
  ['lover', 0],
  ['consort', 0],
  ['equivalent', 0],
  ['identified', 0],
];

/** An infobox's "consort" is most often a spouse, so one flat sentence beside it is enough to say so. */
const MOST_OUTVOTED = 3;

/** One relation for each fact, however often and in whichever words it was stated. It never asks what a page mentions. */
export function mergeStatements(admitted: Statement[], directory: Directory): Relation[] {
  const named = joinDoubles(partHomonyms(unifyPageless(admitted, directory), directory), directory);
  const statements = deferToCounterparts(deferToChildren(named), directory);
  const genderOf = gendersFrom(statements, directory);
  const facts = groupBy(statements, ({ bond, source, target }) =>
    relationKey({ source: source.id, target: target.id, type: typeOf(bond), label: bond }),
  );
  const weighed = [...facts]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, fact]) => toRelation(fact, genderOf, directory).map((relation) => ({ relation, statements: fact })));
  const borneOut = new Set(
    dropContradicted(
      weighed.map(({ relation }) => relation),
      directory,
    ),
  );
  const relations = weighStrays(
    weighed.filter(({ relation }) => borneOut.has(relation)),
    directory,
  );
  return withAccounts(relations, statements, genderOf);
}

function toRelation(fact: Statement[], genderOf: (id: string) => Gender, directory: Directory): Relation[] {
  const sorted = fact.toSorted(byStrength);
  const [strongest] = sorted;
  if (!strongest || !isSure(strongest)) return [];

  const bond = chooseBond(sorted.filter((one) => isSure(one) && !one.isOblique)) ?? plainest(sorted);
  const distinct = sorted
    .toSorted((a, b) => Number(isSure(b) && b.bond === bond) - Number(isSure(a) && a.bond === bond))
    .filter((one, at, all) => all.findIndex((other) => other.evidence.quote === one.evidence.quote) === at);
  const type = typeOf(bond);
  const ends = [strongest.source.id, strongest.target.id];
  // Where either may come first, one whose gender is known gives the better label.
  const rank = (id: string): string => `${genderOf(id) === 'unknown' ? 1 : 0}${pagelessName(id) ? 1 : 0}${id}`;
  if (type !== 'parent' && type !== 'other') ends.sort((a, b) => compareText(rank(a), rank(b)));
  const [source = '', target = ''] = ends;
  return [
    {
      source,
      target,
      ...natureOf(bond, genderOf(source)),
      ...(pagelessName(target) && genderOf(target) !== 'unknown' && { targetGender: genderOf(target) }),
      evidence: bestEvidence(distinct.filter(isSure), bond, directory),
      support: totalWeight(distinct),
    },
  ];
}

function chooseBond(statements: Statement[]): Bond | undefined {
  const weight = (bond: Bond): number => totalWeight(statements.filter((statement) => statement.bond === bond));
  const total = totalWeight(statements);
  // One sentence in passing does not make a wife of someone whom much else calls a consort.
  const [wedding, another] = statements.filter(({ bond }) => bond === 'married');
  const isPassing = wedding && !another && !isFirm(wedding) && weight('married') * MOST_OUTVOTED < weight('consort');
  const isOutvoted = (bond: Bond): boolean => bond === 'married' && (isPassing || weight(bond) < weight('lover'));
  return PRECEDENCE.find(([bond, share]) => weight(bond) > share * total && !isOutvoted(bond))?.[0];
}

/** A child says less of a couple than any other statement does. */
function plainest(sorted: Statement[]): Bond {
  const bonds = sorted.filter(isSure).map(({ bond }) => bond);
  return bonds.find((bond) => bond !== 'coparent') ?? 'coparent';
}

/** Ties go by the text, so that the order of the pages makes no difference. */
function byStrength(a: Statement, b: Statement): number {
  const text = ({ evidence, bond, tradition, source }: Statement): string =>
    [evidence.quote, evidence.url, bond, tradition, source.id].join('\n');
  return Number(isSure(b)) - Number(isSure(a)) || weightOf(b) - weightOf(a) || compareText(text(a), text(b));
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
