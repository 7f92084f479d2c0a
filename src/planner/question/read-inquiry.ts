import { askingPart } from '../../search/terms/asking-part.js';
import { deitiesOf, subjectOf } from '../../search/terms/subjects.js';
import type { Term } from '../../search/terms/terms.js';
import type { Inquiry, Structured } from './inquiry.js';
import { readAboutNames } from './read-about-names.js';
import { isOffTopic, readDescription } from './read-description.js';
import { readOfPage } from './read-of-page.js';
import { readPlay } from './read-play.js';
import { readRiddle } from './read-riddle.js';
import { readWhoSays } from './read-who-says.js';
import { unreadWords } from './unread-words.js';

export interface Readings {
  /** To be tried in turn, until one finds something. The last always answers. */
  inquiries: Inquiry[];
  /** The reading that came nearest to the whole question, with the words that it would have passed over. */
  partial?: { reading: Structured; unread: Term[] };
}

const isByHeading = (reading: Structured): boolean => reading.kind === 'section' && reading.heading !== '';

export function readInquiry(all: Term[]): Readings {
  const terms = askingPart(all);
  const isNamed = terms.some((term) => subjectOf(term) && !term.isNegated);
  // In "isn't A the son of B", nobody is ruled out.
  const isDenial = !isNamed && /n['’]?t$/.test(terms[0]?.text ?? '');
  // Those whom the other sentences name are not the answer.
  const others = deitiesOf(all.filter((term) => !terms.includes(term)));
  const candidates = [
    ...readPlay(terms),
    ...(isNamed || isDenial ? [...readOfPage(terms), ...readAboutNames(terms)] : []),
    // Someone with no page may be only a word of a description.
    ...(deitiesOf(terms.filter(({ isNegated }) => !isNegated)).length > 0 || isDenial
      ? []
      : readDescription(terms, others)),
  ].map((reading) => ({ reading, unread: unreadWords(reading, terms) }));
  const whole = candidates.filter(({ unread }) => unread.length === 0).map(({ reading }) => reading);
  const riddle = readRiddle(terms);
  const inquiries: Inquiry[] = [
    ...readWhoSays(terms),
    // A heading is only a likely place, and a stored fact is the answer itself.
    ...whole.toSorted((a, b) => Number(isByHeading(a)) - Number(isByHeading(b))),
    ...(riddle ? [{ kind: 'two-steps', riddle } as const] : []),
    !terms.some(subjectOf) && isOffTopic(terms)
      ? { kind: 'off-topic' }
      : { kind: 'prose', isPartlyRead: riddle !== undefined },
  ];
  const [partial] = whole.length > 0 ? [] : candidates.sort((a, b) => a.unread.length - b.unread.length);
  return { inquiries, partial };
}
