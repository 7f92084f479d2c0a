/** What a follow-up question needs to know of an earlier one. */
export interface Exchange {
  question: string;
  answer: string;
  /** The deities it was about, the most central first. */
  deityIds: string[];
}
