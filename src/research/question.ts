import { UsageError } from '../base/errors.js';
import { cleanQuestion } from '../text/clean-question.js';

export const MAX_QUESTION_LENGTH = 1000;

const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]/u;

/** Gives the question on one line, or says why it cannot be asked. */
export function checkQuestion(text: string): string {
  if (!VISIBLE.test(cleanQuestion(text).text)) {
    throw new UsageError('The question is blank: type one, such as "Who are the Norse goddesses?"');
  }
  const length = [...text.trim()].length;
  if (length > MAX_QUESTION_LENGTH) {
    const limit = MAX_QUESTION_LENGTH.toLocaleString('en');
    throw new UsageError(
      `The question has ${length.toLocaleString('en')} characters: shorten it to ${limit} or fewer.`,
    );
  }
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}
