import type { Entry } from '../lore/entry.js';
import type { Draft } from '../research/planner.js';
import { searchPassages } from '../research/tools/search-passages.js';
import type { ProseAnswer } from '../search/answer-from-prose.js';
import { bookmarkAfter, bookmarkAt, INFOBOX } from '../search/reading/read-on.js';
import { deitiesOf } from '../search/terms/subjects.js';
import { isSaying, textOf } from '../search/terms/terms.js';
import { bold, literal, paragraphs } from '../text/markdown.js';
import { capitalised, listOf } from '../text/phrasing.js';
import { chooseQuotes, type Quote } from './choose-quotes.js';
import { drawFact } from './draw-fact.js';
import { consultOnce, type PlanContext } from './plan.js';
import { nothingFound } from './plan-unknown.js';
import { placeName, quotation } from './quotation.js';
import { drawingOfStory } from './tell-on.js';

const DOUBT = 'I’m not sure that this answers it, but it is the nearest that my sources come.';
const LONG_SHOT = 'I’m not sure that my sources say. The nearest:';
const MOST_OFFERED = 4;

/** Answers with the sentences that tell it. A short answer heads them only when it is sure. */
export async function planProse(context: PlanContext, isPartlyRead = false): Promise<Draft> {
  const { workspace, question } = context;
  const read = await consultOnce(context, howItWasRead(context), searchPassages, { query: question });
  // The best answer to half a question is no answer to the whole.
  const found: ProseAnswer =
    isPartlyRead && read.confidence === 'sure' ? { ...read, confidence: 'unsure', shortAnswer: undefined } : read;
  const quotes = found.confidence === 'none' ? [] : await chooseQuotes(workspace.library, found);
  const [first] = quotes;
  const last = first?.stretches.at(-1);
  if (!first || !last) return offerSections(found, context);

  const { shortAnswer, confidence, isLongShot, query } = found;
  const told = quotes.map(({ entry, stretches, marks }) => quotation(workspace, entry, stretches, marks));
  const headingOf = (text = ''): string => text.slice(0, text.indexOf('\n') + 1);
  const blocks = told.map((text, at) =>
    headingOf(text) === headingOf(told[at - 1]) ? text.slice(headingOf(text).length) : text,
  );
  const drawing = shortAnswer ? drawFact(shortAnswer, query) : drawingOfQuote(first, found, context);
  workspace.add(drawing.ids);
  return {
    text: paragraphs(
      shortAnswer ? `${bold(capitalised(shortAnswer.text))}.` : isLongShot && LONG_SHOT,
      ...blocks,
      confidence === 'unsure' && !isLongShot && DOUBT,
    ),
    proof: told[0],
    confidence,
    readOn: bookmarkAfter(await workspace.library.store.passages(first.entry.id), last),
    ...drawing,
  };
}

function howItWasRead({ terms, partial }: PlanContext): string {
  const names = listOf(deitiesOf(terms).map(({ name }) => name));
  const words = (partial?.unread ?? terms.filter(isSaying)).slice(0, 4).map((term) => `“${textOf([term])}”`);
  const about = names ? `This is about ${names}` : 'This names nobody whom I have a page on';
  return `${about}. ${words.length > 0 ? `No stored fact covers ${listOf(words)}, so` : 'So'} I read the pages.`;
}

/** Those in the story are drawn only when it is surely the right one. */
function drawingOfQuote(
  { entry, stretches }: Quote,
  { confidence, query, guesses }: ProseAnswer,
  { workspace }: PlanContext,
): Pick<Draft, 'ids' | 'sketch' | 'answerIds'> {
  const asked = deitiesOf(query.asking);
  const drawing =
    confidence === 'sure'
      ? drawingOfStory(workspace, entry, stretches, asked)
      : { ids: (asked.length > 0 ? asked : [guesses[0]?.entry ?? entry]).map(({ id }) => id) };
  return { ...drawing, answerIds: [] };
}

function offerSections({ query, ranked }: ProseAnswer, context: PlanContext): Draft {
  const asked: Entry[] = deitiesOf(query.asking);
  if (!query.isOnTopic) return nothingFound(false, context);
  const places = new Map(
    ranked
      .filter(({ passage }) => passage.section !== INFOBOX)
      .toReversed()
      .map((each) => [placeName(each.entry, each.passage.section), each]),
  );
  const nearest = [...places].sort(([, a], [, b]) => ranked.indexOf(a) - ranked.indexOf(b)).slice(0, MOST_OFFERED);
  const ids = asked.map(({ id }) => id);
  context.workspace.add(ids);
  const draft: Draft =
    asked.length > 0
      ? {
          text: `My sources on ${listOf(asked.map(({ name }) => bold(name)))} do not say.`,
          confidence: 'none',
          ids,
          answerIds: [],
        }
      : nothingFound(true, context);
  const lines = nearest.map(
    ([name, { entry, passage }]) => `- ${literal(name)} ${context.workspace.sources.citePassage(entry.title, passage)}`,
  );
  const text = paragraphs(draft.text, lines.length > 0 && ['The nearest sections:', ...lines].join('\n'));
  return {
    ...draft,
    text,
    sections: nearest.map(([, { entry, passage }]) => ({ ...bookmarkAt(passage), page: entry.name })),
  };
}
