import { type Fact, statedFact } from '../lore/fact.js';
import { pagelessId, pagelessName, type Relation } from '../lore/relation.js';
import type { Draft } from '../research/planner.js';
import type { Guess } from '../search/reading/guesses.js';
import type { Query } from '../search/reading/query.js';
import { deitiesOf } from '../search/terms/subjects.js';
import { isCue, isSaying, textOf } from '../search/terms/terms.js';

/** What fits on an edge and in a box, in characters. */
const LONGEST_LABEL = 24;
const LONGEST_VALUE = 40;
/** More of the question's words, without those between them, no longer read as a phrase. */
const MOST_LABEL_WORDS = 2;

type Edge = Pick<Fact, 'source' | 'label' | 'target'>;

/** The subject, the answer and an edge between them in the question's words. */
export function drawFact(answer: Guess, query: Query): Pick<Draft, 'ids' | 'answerIds' | 'sketch'> {
  const { sentence, passage, entry } = answer.excerpt;
  const ids = [...new Set([answer.entry ?? [], deitiesOf(query.asking)].flat().map(({ id }) => id))];
  if (answer.text.length > LONGEST_VALUE) return { ids, answerIds: [] };

  const answerId = answer.entry?.id ?? pagelessId(answer.text);
  const edge = query.wanted === 'someone' ? deedOf(answerId, query) : propertyOf(answerId, query);
  if (!edge) {
    const keep = ({ type, source, target }: Relation): boolean =>
      type !== 'role' && [source, target].includes(answerId);
    return answer.entry ? { ids, answerIds: [answerId], sketch: { keep } } : { ids, answerIds: [] };
  }
  const evidence = [{ quote: sentence, url: passage.url, page: entry.title }];
  const stated = statedFact(edge.source, edge.label, edge.target, evidence);
  const fact: Fact = query.wanted === 'someone' && !answer.entry ? { ...stated, valueType: 'figure' } : stated;
  return {
    ids: [...new Set([answerId, fact.source, fact.target])],
    answerIds: [answerId],
    sketch: { facts: [fact], keep: () => false },
  };
}

/** "Who slew A?" and "which god drives a cart?": the answer does what the question says. */
function deedOf(answerId: string, { asking, noun }: Query): Edge | undefined {
  const opener = noun ?? asking.find((term) => isCue(term, 'who'));
  const rest = opener ? asking.slice(asking.indexOf(opener) + 1) : [];
  const said = isCue(rest[0], 'who') || rest[0]?.folded === 'that' ? rest.slice(1) : rest;
  const [verb, ...object] = said;
  if (verb?.kind !== 'content' || verb.folded.endsWith('ing') || opener?.after) return undefined;

  const name = said.find((term) => term.kind === 'name');
  const target = name && !name.isPossessive ? deitiesOf([name])[0]?.id : undefined;
  const deed = name ? textOf(said.slice(0, said.indexOf(name))).replace(/ the$/, '') : '';
  if (target) return deed.length <= LONGEST_LABEL ? { source: answerId, label: deed, target } : undefined;
  const words = object.map(({ text, isPossessive }) => (isPossessive ? `${text}’s` : text)).join(' ');
  const fits = words !== '' && words.length <= LONGEST_VALUE && !pagelessName(answerId);
  return fits ? { source: answerId, label: verb.text, target: pagelessId(words) } : undefined;
}

/** "What is A's hammer called?": only where the question names one entry and says one short thing of it. */
function propertyOf(answerId: string, { asking, noun }: Query): Edge | undefined {
  const [subject, ...others] = deitiesOf(asking.filter((term) => term !== noun));
  const said = asking.filter(isSaying);
  const telling = said.length > 1 ? said.filter((term) => term !== noun) : said;
  const label = textOf(telling).toLowerCase();
  const fits = telling.length > 0 && telling.length <= MOST_LABEL_WORDS && label.length <= LONGEST_LABEL;
  return subject && subject.type !== 'story' && others.length === 0 && fits
    ? { source: subject.id, label, target: answerId }
    : undefined;
}
