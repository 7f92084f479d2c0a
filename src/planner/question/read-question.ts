import type { Exchange } from '../../lore/exchange.js';
import type { Library } from '../../search/library/library.js';
import { spelledOut } from '../../search/reading/wording.js';
import { readInContext } from '../../search/terms/follow-up.js';
import type { Term } from '../../search/terms/terms.js';
import { cleanQuestion } from '../../text/clean-question.js';
import { foldedWords } from '../../text/tokens.js';
import { type Inquiry, readInquiry } from './read-inquiry.js';
import { replyToSmallTalk } from './small-talk.js';

export interface ParsedQuestion {
  /** As typed, unless it needed a typo mended or a gap filled from the earlier turns. */
  standalone: string;
  terms: Term[];
  inquiry: Inquiry;
}

/** The question must be clean; those of the history are as they were typed. */
export async function readQuestion(
  library: Library,
  question: string,
  history: Exchange[] = [],
): Promise<ParsedQuestion> {
  const reply = replyToSmallTalk(question);
  if (reply) return { standalone: question, terms: [], inquiry: { kind: 'small-talk', reply } };
  const earlier = history
    .map((turn) => ({ ...turn, question: cleanQuestion(turn.question).text }))
    .filter((turn) => !replyToSmallTalk(turn.question));
  const terms = await readInContext(library, question, earlier);
  const written = spelledOut(terms);
  const isAsTyped = foldedWords(written).join() === foldedWords(question).join();
  return { standalone: isAsTyped ? question : written, terms, inquiry: readInquiry(terms) };
}
