import type { Bookmark } from '../../lore/bookmark.js';
import type { Exchange } from '../../lore/exchange.js';
import type { Library } from '../../search/library/library.js';
import { spelledOut } from '../../search/reading/wording.js';
import { asksToGoOn, readInContext, turnsThatCount } from '../../search/terms/follow-up.js';
import { readTerms } from '../../search/terms/read-terms.js';
import { deitiesOf } from '../../search/terms/subjects.js';
import type { Term } from '../../search/terms/terms.js';
import { cleanQuestion } from '../../text/clean-question.js';
import { foldedWords } from '../../text/tokens.js';
import { looksForeign } from './foreign.js';
import { type Readings, readInquiry } from './read-inquiry.js';
import { replyToSmallTalk } from './small-talk.js';

export interface ParsedQuestion extends Readings {
  /** As typed, unless it needed a typo mended or a gap filled from the earlier turns. */
  standalone: string;
  terms: Term[];
}

/** The question must be clean; those of the history are as they were typed. */
export async function readQuestion(
  library: Library,
  question: string,
  history: Exchange[] = [],
): Promise<ParsedQuestion> {
  const reply = replyToSmallTalk(question);
  if (reply) return { standalone: question, terms: [], inquiries: [{ kind: 'small-talk', reply }] };
  if (looksForeign(question)) {
    // Its other words would be taken for slips of the pen.
    const terms = (await readTerms(library, question)).filter((term) => term.kind === 'name' && !term.isGuess);
    return { standalone: question, terms, inquiries: [{ kind: 'foreign', entry: deitiesOf(terms)[0] }] };
  }
  const earlier = await turnsThatCount(
    library,
    history
      .map((turn) => ({ ...turn, question: cleanQuestion(turn.question).text }))
      .filter((turn) => !replyToSmallTalk(turn.question)),
  );
  const terms = await readInContext(library, question, earlier);
  const written = spelledOut(terms);
  const standalone = foldedWords(written).join() === foldedWords(question).join() ? question : written;
  const readings = readInquiry(terms);
  const last = earlier.at(-1);
  // More of a list is more names.
  if (!last || !asksToGoOn(question) || (readings.inquiries[0]?.kind === 'list' && !last.readOn))
    return { standalone, terms, ...readings };
  const named = terms.filter((term) => term.kind === 'name' && !term.isNegated);
  return { standalone: question, terms: named, inquiries: [{ kind: 'read-on', bookmark: whereToGoOn(library, last) }] };
}

/** After a reply that quoted no page, it is the page of whoever was the answer. */
function whereToGoOn(library: Library, { readOn, question, answerIds = [], deityIds }: Exchange): Bookmark | undefined {
  if (readOn || asksToGoOn(question)) return readOn;
  const entryId = [...(answerIds.length === 1 ? answerIds : []), ...deityIds].find((id) => library.entry(id));
  return entryId ? { entryId, section: '', position: 0, sentence: 0 } : undefined;
}
