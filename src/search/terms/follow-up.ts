import type { Entry, Gender } from '../../lore/entry.js';
import type { Exchange } from '../../lore/exchange.js';
import { slipsBetween } from '../../text/spelling.js';
import { foldedWords } from '../../text/tokens.js';
import type { Library } from '../library/library.js';
import { readTerms } from './read-terms.js';
import { deitiesOf, nameTerm, subjectOf } from './subjects.js';
import { contentOf, hasCue, isCue, isSaying, type Term, termsOf } from './terms.js';

const FEMININE = /^(?:she|her)/;
const POSSESSIVE = /^(?:his|her|their|its)$/;
const PRONOUNS = ['him', 'her', 'them'];
const MOST_MEANT_BY_THEY = 8;
const GO_ON =
  /^(?:(?:ok|okay|and|so|please|then) )*(?:go on|carry on|read on|continue|keep going|(?:tell me )?more|next|then(?: what)?|what else|what happen(?:s|ed) (?:next|then|after that))(?: please)?$/;

export function asksToGoOn(question: string): boolean {
  return GO_ON.test(foldedWords(question).join(' '));
}

/** A turn that named nobody and found nothing sure, such as a slip of the keys, leaves the subject as it was. */
export async function turnsThatCount(library: Library, history: Exchange[]): Promise<Exchange[]> {
  const kept: Exchange[] = [];
  for (const turn of history) {
    const { question, deityIds, isInDoubt = deityIds.length === 0 } = turn;
    const isMiss =
      isInDoubt &&
      kept.length > 0 &&
      !asksToGoOn(question) &&
      !(await readInContext(library, question, kept)).some(subjectOf);
    if (!isMiss) kept.push(turn);
  }
  return kept;
}

/** Reads a question in the light of the earlier ones, so that it stands on its own. */
export async function readInContext(library: Library, question: string, history: Exchange[]): Promise<Term[]> {
  const typed = await readTerms(library, question);
  const last = history.at(-1);
  if (!last) return typed;
  const terms = withPronounMended(typed);
  const entriesOf = (ids: string[] = []): Entry[] => ids.flatMap((id) => library.entry(id) ?? []);
  const [answers, shown] = [entriesOf(last.answerIds), entriesOf(last.deityIds)];
  const earlier = await readInContext(library, last.question, history.slice(0, -1));
  const [manner, ...rest] =
    terms.filter(({ kind }) => kind !== 'filler' && kind !== 'cue').length === 0
      ? terms.filter((term) => isCue(term, 'circumstance'))
      : [];
  if (manner && rest.length === 0 && !asksToGoOn(question) && !hasCue(terms, 'connect', 'compare', 'family'))
    return askedAgain(manner, earlier, answers);
  if (refersBack(terms)) return withPronounsResolved(terms, earlier, [...answers, ...shown]);
  return isFragment(terms) || asksToGoOn(question)
    ? continued(terms, earlier, shown)
    : withItResolved(terms, [...answers, ...deitiesOf(earlier)]);
}

/** "How?" after "who killed A?" is "how B killed A". */
function askedAgain(manner: Term, earlier: Term[], [answer]: Entry[]): Term[] {
  const start = earlier.findIndex((term, at) => at > 0 && (term.kind === 'filler' || subjectOf(term)));
  const isSubjectAsked = isCue(earlier[0], 'who') && earlier[1]?.kind !== 'filler';
  const asked = earlier.slice(
    isSubjectAsked ? 1 : /^(?:wh|how)/.test(earlier[0]?.folded ?? '') ? Math.max(1, start) : 0,
  );
  const opener = { ...manner, after: '' };
  const name = answer && !deitiesOf(earlier).includes(answer) ? [nameTerm(answer, opener)] : [];
  const unmarked = asked.map((term) => ({ ...term, after: term.after.replace('?', '') }));
  return [opener, ...(isSubjectAsked ? [...name, ...unmarked] : [...unmarked, ...name])].map((term) => ({
    ...term,
    sentence: 0,
  }));
}

/** "Who killed hin?" */
function withPronounMended(terms: Term[]): Term[] {
  const last = terms.at(-1);
  const meant =
    last?.kind === 'content' && last.folded.length <= 4 && !terms.some(subjectOf) && terms.slice(-2, -1).some(isSaying)
      ? PRONOUNS.find((pronoun) => pronoun[0] === last.folded[0] && slipsBetween(last.folded, pronoun) === 1)
      : undefined;
  if (!last || !meant) return terms;
  return terms.with(-1, {
    ...last,
    kind: 'cue',
    cue: meant === 'them' ? 'pronouns' : 'pronoun',
    text: meant,
    folded: meant,
  });
}

/** "It" is the last thing, place or beast that was spoken of. */
function withItResolved(terms: Term[], spokenOf: Entry[]): Term[] {
  const it = terms.find(({ folded }) => folded === 'it' || folded === 'its');
  const thing = spokenOf.find(({ type }) => type !== 'deity' && type !== 'figure');
  if (!it || !thing || terms.some(subjectOf)) return terms;
  return terms.with(terms.indexOf(it), nameTerm(thing, { ...it, isPossessive: it.folded === 'its' }));
}

/** The first pronoun of each gender becomes a name. Later ones follow that name. */
export function withPronounsResolved(terms: Term[], earlier: Term[], shown: Entry[]): Term[] {
  const asked = deitiesOf(earlier.filter((term) => !term.isNegated));
  const people = [...new Set([...asked, ...shown])];
  const pronouns = terms.filter((term) => isCue(term, 'pronoun', 'pronouns'));
  const genderOf = ({ folded }: Term): Gender => (FEMININE.test(folded) ? 'female' : 'male');
  const meantBy = (pronoun: Term): Entry[] => {
    const ofGender = people.filter(({ gender }) => gender === genderOf(pronoun));
    if (pronoun !== pronouns[0]) {
      const isOther =
        pronoun === pronouns.find((each) => isCue(each, 'pronoun') && genderOf(each) !== genderOf(pronouns[0] as Term));
      return isOther && isCue(pronouns[0], 'pronoun') ? ofGender.slice(0, 1) : [];
    }
    if (isCue(pronoun, 'pronouns')) return (asked.length > 1 ? asked : people).slice(0, MOST_MEANT_BY_THEY);
    return [...ofGender, ...people].slice(0, 1);
  };
  return terms.flatMap((term) => {
    const meant = pronouns.includes(term) ? meantBy(term) : [];
    const isPossessive = POSSESSIVE.test(term.folded) && terms.at(-1) !== term && term.after === '';
    const names = meant.map((entry) =>
      nameTerm(entry, entry === meant.at(-1) ? { ...term, isPossessive } : { ...term, after: ',' }),
    );
    return names.length > 0 ? names : term;
  });
}

/** A pronoun that comes after a name or "god" in the same question refers to that. */
function refersBack(terms: Term[]): boolean {
  const at = terms.findIndex((term) => isCue(term, 'pronoun', 'pronouns'));
  if (at < 0) return false;
  const before = terms.slice(0, at);
  const isPairing = hasCue(terms, 'connect', 'compare') && deitiesOf(terms).length === 1;
  return (
    isPairing ||
    !before.some(
      (term) => term.kind === 'name' || (term.kind === 'deity' && term.isPlural === isCue(terms[at], 'pronouns')),
    )
  );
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
  const replaced = withOneGroup(earlier, changes).flatMap((term): Term[] => {
    const others = changes.filter((change) => kindOf(change) === kindOf(term));
    if (others.length === 0 || term.isNegated) return [term];
    const isFirstOfKind = earlier.find((other) => kindOf(other) === kindOf(term)) === term;
    return isFirstOfKind ? others.map((other) => ({ ...other, isPossessive: term.isPossessive, after: '' })) : [];
  });
  const added = changes.filter((change) => !earlier.some((term) => kindOf(term) === kindOf(change) && !term.isNegated));
  const [first] = terms;
  const wantsOthers = first && hasCue(terms, 'more') && changes.every((term) => term.kind === 'count');
  const isList = deitiesOf(earlier.filter((term) => !term.isNegated)).length === 0;
  const seen = (wantsOthers && isList && !terms.some((term) => term.isNegated) ? shown : []).map((deity) =>
    nameTerm(deity, { ...(first as Term), isNegated: true }),
  );
  const negated = terms.filter((term) => term.isNegated || isCue(term, 'not'));
  return [...replaced, ...added, ...negated, ...seen].map((term) => ({ ...term, sentence: 0 }));
}

/** A new culture takes the place of all the earlier ones, so their further counts go too. */
function withOneGroup(earlier: Term[], changes: Term[]): Term[] {
  const [first, second] = termsOf(earlier, 'count');
  return first && second && termsOf(changes, 'culture').length > 0
    ? earlier.filter((term) => term === first || (term.kind !== 'count' && !isCue(term, 'and')))
    : earlier;
}
