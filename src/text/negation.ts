const wordsOf = (list: string): string[] => list.split(/,\s*/);

/** Words that deny what follows, folded, in a page or a question alike. */
export const DENIALS = wordsOf(`not, no, never, nor, neither, isnt, arent, wasnt, werent, dont, doesnt, didnt, aint`);

/** With these a page reports something without standing behind it. */
export const DISCLAIMERS = wordsOf(`hardly, mistakenly, wrongly, erroneously, falsely, incorrectly, rarely, seldom,
  almost, nearly`);

/** With these a question leaves something out. */
export const EXCLUSIONS = wordsOf(`non, none, nothing, except, excluding, exclude, without, minus, besides, other than,
  apart from, aside from, outside, leave out, leaving out, skip, skipping, omit, ignore, ignoring, nothing to do with,
  unrelated, instead of, rather than`);
