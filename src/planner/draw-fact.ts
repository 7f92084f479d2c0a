import { type Fact, statedFact } from '../lore/fact.js';
import { pagelessId, pagelessName } from '../lore/relation.js';
import type { Draft } from '../research/planner.js';
import type { FoundPassage } from '../search/find-passages.js';
import type { Query } from '../search/reading/query.js';
import { deitiesOf } from '../search/terms/subjects.js';
import { isCue, type Term, textOf } from '../search/terms/terms.js';
import { shortened } from '../text/phrasing.js';

/** What fits on an edge and in a box, in characters. */
const LONGEST_LABEL = 24;
const LONGEST_VALUE = 40;

/** The subject, the answer and an edge between them in the question's words. An answer in doubt is not drawn. */
export function drawFact(found: FoundPassage, query: Query): Pick<Draft, 'ids' | 'answerIds' | 'sketch'> {
  const { answer, confidence, sentence, passage, entry } = found;
  const answerId = answer && (answer.entry?.id ?? pagelessId(answer.text));
  const isDrawable = answerId && confidence === 'sure' && answer.text.length <= LONGEST_VALUE;
  const edge = isDrawable && query.wanted !== 'account' ? edgeTo(answerId, query) : undefined;
  if (!answerId || !edge) {
    const ids = [...(answer?.entry ? [answer.entry] : []), ...deitiesOf(query.asking)].map(({ id }) => id);
    return { ids, answerIds: [] };
  }
  const evidence = [{ quote: sentence, url: passage.url, page: entry.title }];
  const isPerson = query.wanted === 'someone' && pagelessName(answerId);
  const fact: Fact = {
    ...statedFact(edge.source, edge.label, edge.target, evidence),
    ...(isPerson && { valueType: 'figure' }),
  };
  return {
    ids: [...new Set([answerId, fact.source, fact.target])],
    answerIds: [answerId],
    sketch: { facts: [fact], keep: () => false },
  };
}

function edgeTo(
  answerId: string,
  { asking, noun, wanted }: Query,
): Pick<Fact, 'source' | 'label' | 'target'> | undefined {
  const name = asking.find((term) => term.kind === 'name' && term !== noun);
  const subjectId = name && deitiesOf([name])[0]?.id;
  const opener = noun ?? asking.find((term) => isCue(term, 'who'));
  const predicate = asking.slice(opener ? asking.indexOf(opener) + 1 : 0);
  const said = isCue(predicate[0], 'who') || predicate[0]?.folded === 'that' ? predicate.slice(1) : predicate;
  const [verb, ...object] = said;
  const fits = (terms: Term[]): boolean => terms.length > 0 && textOf(terms).length <= LONGEST_LABEL;

  // "Who slew A?", and then "which god drives a cart?": the answer does what the question says.
  if (wanted === 'someone' && verb && !/^(?:did|does|do)$/.test(verb.folded) && noun?.kind !== 'kin') {
    const deed = name && !name.isPossessive ? said.slice(0, Math.max(0, said.indexOf(name))) : [];
    if (subjectId && fits(deed))
      return { source: answerId, label: textOf(deed).replace(/ the$/, ''), target: subjectId };
    const clause = object.slice(0, object.findIndex(({ after }) => /[,.?!]/.test(after)) + 1 || undefined);
    const words = clause.map(({ text, isPossessive }) => (isPossessive ? `${text}’s` : text)).join(' ');
    const isNamed = clause.length > 0 && !pagelessName(answerId) && !isCue(verb, 'of');
    return isNamed
      ? { source: answerId, label: verb.text, target: pagelessId(shortened(words, LONGEST_VALUE)) }
      : undefined;
  }
  const telling = asking.filter((term) => term !== name && ['content', 'role', 'kin', 'kin-verb'].includes(term.kind));
  const label = [telling, noun ? [noun] : []].find(fits);
  return subjectId && label ? { source: subjectId, label: textOf(label).toLowerCase(), target: answerId } : undefined;
}
