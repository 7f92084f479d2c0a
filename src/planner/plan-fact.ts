import type { Entry } from '../lore/entry.js';
import { citeMatch } from '../research/tools/reports.js';
import { type PassageOfPage, searchPassages } from '../research/tools/search-passages.js';
import { isConvincing, telling } from '../search/confidence.js';
import { entriesNamedIn } from '../search/library/entries-named-in.js';
import { contentOf, termsOf } from '../search/terms/terms.js';
import { blockQuote, bold, paragraphs } from '../text/markdown.js';
import { listOf } from '../text/phrasing.js';
import { consult, consultOnce, type Plan, type PlanContext } from './plan.js';
import { portrait } from './plan-description.js';
import { planNothingFound } from './plan-unknown.js';

const MOST_QUOTES = 2;
const MOST_DRAWN = 8;
/** A second quote must be nearly as good as the first. */
const RUNNER_UP_SHARE = 0.85;

/** Answers with the sentences that best fit the question. Rules cannot reword them, and do not pretend to. */
export async function* planFact(
  { deities, isOnTopic }: { deities: Entry[]; isOnTopic: boolean },
  context: PlanContext,
): Plan {
  const { workspace, question, terms } = context;
  const ids = deities.map(({ id }) => id);
  const calls = [...(ids.length > 0 ? [{ query: question, deities: ids }] : []), { query: question }];
  const findings = yield* consult(context, 'I look for the sentences that speak of this.', searchPassages, calls);
  // What is asked of two is not answered by a sentence on one.
  const isAboutThem = (found: PassageOfPage): boolean =>
    deities.filter((deity) => deity === found.deity || found.sentence.includes(deity.name)).length >=
    Math.min(deities.length, 2);
  const ranked = findings
    .flat()
    .filter((found) => isAboutThem(found) && isConvincing(found, terms, isOnTopic))
    .sort((a, b) => telling(b, terms) - telling(a, terms));
  const [best] = ranked;
  if (!best && deities.length === 0) return yield* planNothingFound(isOnTopic, context);
  workspace.add(ids);
  if (!best) {
    const names = listOf(deities.map(({ name }) => bold(name)));
    const portraits = deities.slice(0, MOST_QUOTES).map((deity) => portrait(deity, workspace));
    return {
      text: paragraphs(`I found nothing in my sources on ${names} that answers or supports that.`, ...portraits),
      ids,
    };
  }

  const quoted = ranked
    .filter((found, at) => ranked.findIndex(({ sentence }) => sentence === found.sentence) === at)
    .filter((found) => telling(found, terms) >= RUNNER_UP_SHARE * telling(best, terms))
    .slice(0, MOST_QUOTES);
  const mentioned = quoted.flatMap(({ sentence, deity }) => [
    deity,
    ...entriesNamedIn(workspace.library, sentence, deity),
  ]);
  const pages = listOf([...new Set(quoted.map(({ deity }) => bold(deity.name)))]);
  const isWhole = best.coverage > 0.7 && contentOf(terms).length + termsOf(terms, 'role').length > 0;
  const lead = isWhole
    ? `From my sources on ${pages}:`
    : `My sources may not answer that directly. The nearest they come, on ${pages}:`;
  return {
    text: [lead, ...quoted.map((found) => quoteOf(found, context))].join('\n'),
    ids: [...new Set([...ids, ...mentioned.map(({ id }) => id)])].slice(0, MOST_DRAWN),
  };
}

/** Where no relation is recorded, the page may still say something in other words. */
export async function* relatedSentences(deity: Entry, context: PlanContext): Plan<string> {
  const args = { query: context.question, deities: [deity.id] };
  const [best] = yield* consultOnce(
    context,
    'No such relation is recorded, so I read the page itself.',
    searchPassages,
    args,
  );
  return best && isConvincing(best, context.terms, true)
    ? `The page does say:\n${quoteOf(best, context)}`
    : portrait(deity, context.workspace);
}

/** A sentence that names both, where no relation joins them. */
export async function* sentenceOnBoth([first, second]: Entry[], context: PlanContext): Plan<string | undefined> {
  if (!first || !second) return undefined;
  const args = { query: context.question, deities: [first.id, second.id] };
  const found = yield* consultOnce(context, 'Their pages may speak of the two together.', searchPassages, args);
  const best = found.find(({ sentence }) => sentence.includes(first.name) && sentence.includes(second.name));
  return best && `They do say:\n${quoteOf(best, context)}`;
}

function quoteOf(found: PassageOfPage, { workspace }: PlanContext): string {
  return blockQuote(found.sentence, citeMatch(found, workspace));
}
