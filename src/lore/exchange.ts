import type { Bookmark } from './bookmark.js';

/** What a follow-up question needs to know of an earlier one. Stored turns may lack the optional fields. */
export interface Exchange {
  question: string;
  answer: string;
  /** The deities it was about, the most central first. */
  deityIds: string[];
  /** Those who were the answer, with or without a page. */
  answerIds?: string[];
  /** The answer was not sure, or nothing was found. */
  isInDoubt?: boolean;
  readOn?: Bookmark;
}
