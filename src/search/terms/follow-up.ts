import type { Entry } from '../../lore/entry.js';
import type { Exchange } from '../../lore/exchange.js';
import type { Library } from '../library/library.js';
import { readTerms } from './read-terms.js';
import { deitiesOf } from './subjects.js';
import { contentOf, hasCue, isCue, type Term, termsOf } from './terms.js';

const FEMININE = /^(?:she|her)/;
const POSSESSIVE = /^(?:his|her|their)$/;
const MOST_MEANT_BY_THEY = 8;

/** Reads a question in the light of the earlier ones, so that it stands on its own. */
export async function readInContext(library: Library, question: string, history: Exchange[]): Promise<Term[]> {
  const terms = await readTerms(library, question);
  const last = history.at(-1);
  if (!last) return terms;
  const shown = last.deityIds.flatMap((id) => library.entry(id) ?? []);
  const earlier = await readInContext(library, last.question, history.slice(0, -1));
  if (refersBack(terms)) return withPronounsResolved(terms, earlier, shown);
  return isFragment(terms) ? continued(terms, earlier, shown) : terms;
}

export function withPronounsResolved(terms: Term[], earlier: Term[], shown: Entry[]): Term[] {
  const asked = deitiesOf(earlier.filter((term) => !term.isNegated));
  const pronoun = terms.find((term) => isCue(term, 'pronoun', 'pronouns'));
  if (!pronoun) return terms;
  const gender = FEMININE.test(pronoun.folded) ? 'female' : 'male';
  const people = [...new Set([...asked, ...shown])];
  const meant = isCue(pronoun, 'pronouns')
    ? (asked.length > 1 ? asked : people).slice(0, MOST_MEANT_BY_THEY)
    : [people.find((deity) => deity.gender === gender) ?? people[0]].filter((deity) => deity !== undefined);
  const names = meant.map((deity, at): Term => {
    const isLast = at === meant.length - 1;
    const isPossessive = isLast && POSSESSIVE.test(pronoun.folded) && terms.at(-1) !== pronoun && pronoun.after === '';
    const naming = { kind: 'name', deities: [deity], isGuess: false, text: deity.name } as const;
    return { ...pronoun, ...naming, deities: [deity], isPossessive, after: isLast ? pronoun.after : ',' };
  });
  return terms.flatMap((term) => (term === pronoun && names.length > 0 ? names : term));
}

/** A pronoun that comes after a name or "god" in the same question refers to that. */
function refersBack(terms: Term[]): boolean {
  const at = terms.findIndex((term) => isCue(term, 'pronoun', 'pronouns'));
  if (at < 0) return false;
  const before = terms.slice(0, at);
  const isPairing = hasCue(terms, 'connect', 'compare') && deitiesOf(terms).length === 1;
  return isPairing || !before.some((term) => term.kind === 'name' || term.kind === 'deity');
}

function isFragment(terms: Term[]): boolean {
  const [first] = terms;
  if (isCue(first, 'and', 'but', 'not', 'more') || first?.folded === 'now') return contentOf(terms).length <= 1;
  const hasTopic = terms.some((term) => ['name', 'stranger', 'role'].includes(term.kind));
  const hasKin = termsOf(terms, 'kin').length > 0;
  const saysOnes = terms.some((term) => term.folded === 'ones');
  return contentOf(terms).length === 0 && (saysOnes || (!hasTopic && (hasKin || hasCue(terms, 'more'))));
}

/** "What about the Norse ones?" is the earlier question with its culture changed; "more" leaves out those shown. */
function continued(terms: Term[], earlier: Term[], shown: Entry[]): Term[] {
  const kinds: Term['kind'][] = ['name', 'culture', 'role', 'kin', 'kin-verb', 'count', 'gender', 'deity'];
  const changes = terms.filter((term) => kinds.includes(term.kind) && !term.isNegated && term.folded !== 'ones');
  const kindOf = (term: Term): string => (term.kind === 'kin-verb' ? 'kin' : term.kind);
  const replaced = earlier.flatMap((term): Term[] => {
    const others = changes.filter((change) => kindOf(change) === kindOf(term));
    if (others.length === 0 || term.isNegated) return [term];
    const isFirstOfKind = earlier.find((other) => kindOf(other) === kindOf(term)) === term;
    return isFirstOfKind ? others.map((other) => ({ ...other, isPossessive: term.isPossessive, after: '' })) : [];
  });
  const added = changes.filter((change) => !earlier.some((term) => kindOf(term) === kindOf(change) && !term.isNegated));
  const [first] = terms;
  const wantsOthers = first && hasCue(terms, 'more') && changes.every((term) => term.kind === 'count');
  const isList = deitiesOf(earlier.filter((term) => !term.isNegated)).length === 0;
  const seen = (wantsOthers && isList && !terms.some((term) => term.isNegated) ? shown : []).map(
    (deity): Term => ({
      ...(first as Term),
      kind: 'name',
      deities: [deity],
      isGuess: false,
      text: deity.name,
      isNegated: true,
    }),
  );
  const negated = terms.filter((term) => term.isNegated || isCue(term, 'not'));
  return [...replaced, ...added, ...negated, ...seen].map((term) => ({ ...term, sentence: 0 }));
}
