import type { Entry } from '../lore/entry.js';
import type { ProseAnswer } from '../search/answer-from-prose.js';
import type { Library } from '../search/library/library.js';
import { pointsBack } from '../search/reading/excerpts.js';
import type { Guess } from '../search/reading/guesses.js';
import { bookmarkAt, type Stretch, stretchesFrom, textOfStretch } from '../search/reading/read-on.js';
import { stemsOf } from '../search/reading/stems.js';
import type { Telling } from '../search/reading/tellings.js';
import { splitWords } from '../text/words.js';

/** Sentences in a row from one page, and the words in them to put in bold. */
export interface Quote {
  entry: Entry;
  stretches: Stretch[];
  marks: string[];
}

/** In characters: about a phone's screen. No further quote starts beyond it. */
const ROOM = 680;
const MOST_QUOTES = 3;
/** The least chance of a guess whose sentence goes first, and of one whose words are put in bold. */
const LEAST_GUESS = { quoted: 0.1, marked: 0.4 };
/** A further quote must be at least this likely, beside the first. */
const RIVAL_SHARE = 0.12;
/** The span model's score for words that are the point of their sentence. */
const TELLING_SPAN = 9;

/** A sure answer has one quote. Otherwise the likeliest few are given, for the member to judge. */
export async function chooseQuotes(library: Library, found: ProseAnswer): Promise<Quote[]> {
  const { shortAnswer, guesses, tellings, confidence, query } = found;
  const ofGuess = ({ excerpt, text }: Guess, isMarked = true): Quote => ({
    entry: excerpt.entry,
    stretches: [excerpt],
    marks: isMarked ? [text] : wordsAsked(excerpt.sentence, found),
  });
  if (shortAnswer) return [ofGuess(shortAnswer)];

  const likely = tellings.filter(({ chance }) => chance >= RIVAL_SHARE * (tellings[0]?.chance ?? 0));
  // A question on two pages is shown each of them.
  const ofOtherPage = query.comparesPages
    ? tellings.find(({ isOnPageAsked, entry }) => isOnPageAsked && entry !== likely[0]?.entry)
    : undefined;
  // The ranking model alone errs in other ways than the weights do, so its choices follow theirs.
  const byRank = confidence === 'sure' ? [] : found.byRanker.slice(0, MOST_QUOTES - 1);
  const told = [likely[0], ofOtherPage, ...byRank, ...likely.slice(1)].filter((each) => each !== undefined);
  const all = [
    ...guesses
      .slice(0, 2)
      .filter(({ chance }) => chance >= LEAST_GUESS.quoted)
      .map((guess) => ofGuess(guess, guess.chance >= LEAST_GUESS.marked)),
    ...(await Promise.all(told.slice(0, 2 * MOST_QUOTES).map((telling) => quoteOf(library, telling, found)))),
  ];
  const chosen: Quote[] = [];
  let length = 0;
  for (const quote of all) {
    const passages = quote.stretches.map(({ passage }) => passage.id);
    const isRepeat = chosen.some(({ stretches }) => stretches.some(({ passage }) => passages.includes(passage.id)));
    if (isRepeat || length > ROOM || chosen.length === (confidence === 'sure' ? 2 : MOST_QUOTES)) continue;
    chosen.push(quote);
    length += quote.stretches.map(textOfStretch).join(' ').length;
  }
  return chosen;
}

async function quoteOf(library: Library, telling: Telling, found: ProseAnswer): Promise<Quote> {
  const { entry, passage, text, excerpts } = telling;
  const from = telling.from > 0 && pointsBack(text) ? telling.from - 1 : telling.from;
  const [span] = excerpts
    .flatMap(({ spans }) => spans.slice(0, 1))
    .filter(({ score, isTitle }) => score >= TELLING_SPAN && !isTitle);
  const marks = span && found.confidence === 'sure' ? [span.text] : wordsAsked(text, found);
  // What a colon announces comes with it.
  const stretches = /:$/m.test(text)
    ? stretchesFrom(await library.store.passages(entry.id), bookmarkAt(passage, from), text.length)
    : [{ ...telling, from }];
  return { entry, stretches, marks };
}

/** The question's own words, but for its names, show why a sentence was chosen. */
function wordsAsked(text: string, { query }: ProseAnswer): string[] {
  const isAsked = (stem = ''): boolean => query.stems.includes(stem) && !query.nameStems.includes(stem);
  return splitWords(text).flatMap((word) => (isAsked(stemsOf(word.text)[0]) ? word.text : []));
}
