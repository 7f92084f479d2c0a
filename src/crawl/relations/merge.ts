import type { Gender } from '../../lore/deity.js';
import { type Evidence, pagelessName, type Relation, relationKey } from '../../lore/relation.js';
import { admit } from './admit.js';
import { type Bond, labelOf, typeOf } from './bonds.js';
import type { Statement } from './claim.js';
import { dropContradicted } from './contradictions.js';
import type { Directory } from './directory.js';
import { unifyPageless } from './pageless.js';

const MOST_EVIDENCE = 3;
const PLACE_WEIGHT = { infobox: 3, lead: 3, body: 1 };

/** One relation for each fact, however often and in whichever words it was stated. */
export function mergeStatements(stated: Statement[], directory: Directory): Relation[] {
  const statements = unifyPageless(stated.flatMap((statement) => admit(statement, directory)));
  const genderOf = gendersFrom(statements, directory);
  const facts = new Map<string, Statement[]>();
  for (const statement of statements) {
    const { bond, source, target } = statement;
    const key = relationKey({ source: source.id, target: target.id, type: typeOf(bond), label: bond });
    const fact = facts.get(key) ?? [];
    fact.push(statement);
    facts.set(key, fact);
  }
  const relations = [...facts].sort(([a], [b]) => compareText(a, b)).flatMap(([, fact]) => toRelation(fact, genderOf));
  return dropContradicted(relations);
}

function toRelation(fact: Statement[], genderOf: (id: string) => Gender): Relation[] {
  const sorted = fact.toSorted(byClarity);
  const distinct = sorted.filter(
    (one, at) => sorted.findIndex((other) => other.evidence.quote === one.evidence.quote) === at,
  );
  const sure = distinct.filter(isSure);
  const [best] = sure;
  if (!best) return [];

  const bond = chooseBond(sorted.filter(isSure)) ?? best.bond;
  const type = typeOf(bond);
  const ends = [best.source.id, best.target.id];
  // Where either may come first, one whose gender is known gives the better label.
  const rank = (id: string): string => `${genderOf(id) === 'unknown' ? 1 : 0}${pagelessName(id) ? 1 : 0}${id}`;
  if (type !== 'parent' && type !== 'other') ends.sort((a, b) => compareText(rank(a), rank(b)));
  const [source = '', target = ''] = ends;
  // The quote shown first must bear out the label.
  const shown = sure.toSorted((a, b) => Number(b.bond === bond) - Number(a.bond === bond));
  return [
    {
      source,
      target,
      type,
      label: labelOf(bond, genderOf(source)),
      evidence: shown.slice(0, MOST_EVIDENCE).map(evidenceOf),
      support: distinct.reduce((sum, statement) => sum + weightOf(statement), 0),
    },
  ];
}

function isSure({ source, target }: Statement): boolean {
  return source.isSure && target.isSure;
}

/** Multiples of a power of two, so that their sum is exact in any order. */
function weightOf(statement: Statement): number {
  const place = statement.isFirstHand ? PLACE_WEIGHT[statement.place] : 1;
  return place * (statement.tradition || !isSure(statement) ? 0.5 : 1) * (statement.bond === 'coparent' ? 0.25 : 1);
}

/** The more telling bond wins, unless it is a stray among many statements. */
const PRECEDENCE: Bond[] = ['twin', 'halfSibling', 'sibling', 'spouse', 'lover', 'consort', 'equivalent'];

function chooseBond(statements: Statement[]): Bond | undefined {
  const count = (bond: Bond): number => statements.filter((statement) => statement.bond === bond).length;
  return PRECEDENCE.find((bond) => count(bond) > 0 && (bond !== 'spouse' || count(bond) >= count('lover')));
}

function byClarity(a: Statement, b: Statement): number {
  const clarity = (one: Statement): number => (isSure(one) ? 100 : 0) + weightOf(one) - one.evidence.quote.length / 100;
  const text = ({ evidence, bond, tradition, source }: Statement): string =>
    [evidence.quote, evidence.url, bond, tradition, source.id].join('\n');
  return clarity(b) - clarity(a) || compareText(text(a), text(b));
}

function evidenceOf({ evidence, tradition }: Statement): Evidence {
  return tradition ? { ...evidence, tradition } : evidence;
}

/** A deity's own gender, or else the one that the statements mostly give. */
function gendersFrom(statements: Statement[], directory: Directory): (id: string) => Gender {
  const leaning = new Map<string, number>();
  for (const { id, gender } of statements.filter(isSure).flatMap(({ source, target }) => [source, target])) {
    if (gender !== 'unknown') leaning.set(id, (leaning.get(id) ?? 0) + (gender === 'female' ? 1 : -1));
  }
  return (id) => {
    const own = directory.byId.get(id)?.gender ?? 'unknown';
    const votes = leaning.get(id) ?? 0;
    return own !== 'unknown' || votes === 0 ? own : votes > 0 ? 'female' : 'male';
  };
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
