import type { Fact } from '../../lore/fact.js';
import { KIN_WORDS } from '../../lore/kinship.js';
import type { Relation } from '../../lore/relation.js';
import { kindOf, rowOf } from '../../lore/relation-kinds.js';
import { supportOf } from '../../search/graph/relative.js';
import type { Library } from '../../search/library/library.js';
import { stemsOf } from '../../search/reading/stems.js';
import { foldedWords } from '../../text/tokens.js';
import { readRoles } from '../checking/roles/reading.js';
import { splitStatements } from '../checking/statements.js';

/** The edges of a model's picture. */
export interface Edges {
  /** In the answer's own words. */
  facts: Fact[];
  /** Those of the index that the answer tells. */
  told: Relation[];
}

/**
 * A told tie is drawn in its own verb, and in place of any stored deed between the two. Only kinship is left to the
 * index, whose edge has its kind. `quotes` are what the answer cites.
 */
export function toldEdges(ties: Fact[], stored: Relation[], text: string, quotes: string[], library: Library): Edges {
  const between = (edge: Relation): Relation[] => stored.filter((other) => pairOf(other) === pairOf(edge));
  const restated = ties.flatMap((tie) => between(tie).filter((edge) => restates(tie, edge)));
  const facts = ties.filter((tie) => !between(tie).some((edge) => restates(tie, edge)));
  const claims = splitStatements(text).flatMap((statement) =>
    readRoles(statement.text, library).flatMap((one) => one.claims),
  );
  const verbs = stemsOf(text);
  const isStated = (edge: Relation): boolean =>
    claims.some(
      ({ bond, source, target }) =>
        kindOf(bond) === edge.kind && pairOf({ source: source.id, target: target.id }) === pairOf(edge),
    );
  const isCited = ({ evidence }: Relation): boolean =>
    evidence.some(({ quote }) => quotes.some((cited) => cited.includes(quote)));
  const isTold = (edge: Relation): boolean => {
    const isReplaced = facts.some((fact) => pairOf(fact) === pairOf(edge));
    if (!isDeed(edge)) return isStated(edge) || (isCited(edge) && !isReplaced);
    return (
      !isReplaced && (isStated(edge) || (isCited(edge) && stemsOf(edge.label).every((stem) => verbs.includes(stem))))
    );
  };
  return { facts, told: [...new Set([...restated, ...stored.filter(isTold)])] };
}

/**
 * The stored edges from the answer to the subject, and the fewest others that join what `drawn` leaves apart. A deed that
 * the answer does not tell joins nothing.
 */
export function joiningEdges(
  drawn: Relation[],
  stored: Relation[],
  askedIds: string[],
  answerIds: string[],
): Relation[] {
  const groups = new Map<string, Set<string>>();
  const groupOf = (id: string): Set<string> => groups.get(id) ?? new Set([id]);
  const join = ({ source, target }: Relation): boolean => {
    if (groupOf(source).has(target)) return false;
    const joined = new Set([...groupOf(source), ...groupOf(target)]);
    for (const id of joined) groups.set(id, joined);
    return true;
  };
  drawn.forEach(join);
  const nearness = (edge: Relation): number =>
    endsOf([edge]).filter((id) => askedIds.includes(id) || answerIds.includes(id)).length;
  const isAnswer = (edge: Relation): boolean =>
    [askedIds, answerIds].every((ids) => endsOf([edge]).some((id) => ids.includes(id))) &&
    !drawn.some((other) => pairOf(other) === pairOf(edge));
  return stored
    .filter((edge) => !isDeed(edge))
    .sort((a, b) => nearness(b) - nearness(a) || supportOf(b) - supportOf(a))
    .filter((edge) => join(edge) || isAnswer(edge));
}

export function endsOf(edges: Pick<Relation, 'source' | 'target'>[]): string[] {
  return edges.flatMap(({ source, target }) => [source, target]);
}

export function isDeed(edge: Relation): boolean {
  const { label, attribute } = rowOf(edge.kind);
  return edge.type === 'other' && label !== undefined && !attribute;
}

function pairOf(edge: Pick<Relation, 'source' | 'target'>): string {
  return String(endsOf([edge]).sort());
}

function restates(tie: Fact, edge: Relation): boolean {
  if (tie.label === edge.label) return tie.source === edge.source;
  const links = foldedWords(tie.label).flatMap((word) => KIN_WORDS.get(word) ?? []);
  return links.some(({ link }) => (link === 'child' ? 'parent' : link) === edge.kind);
}
