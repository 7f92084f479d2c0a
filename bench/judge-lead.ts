import { foldName } from '../src/text/names.js';

const LEAD_LENGTH = 200;
/** For an answer that takes some sentences to give. */
export const OPENING_LENGTH = 700;

/** The start of an answer as a member reads it: no Markdown marks and no citations. */
export const leadOf = (text, length = LEAD_LENGTH) =>
  text
    .replace(/ ?\[\d+\]/g, '')
    .replace(/[*_`\\]|^> ?/gm, '')
    .slice(0, length);

/** True where one of the accepted strings starts a word of the text, whatever the case and accents. */
export const holdsAnswer = (text, accept) => accept.some((each) => ` ${foldName(text)}`.includes(` ${foldName(each)}`));

/** A row with nothing to accept has no answer in the wiki: it counts only if the answer is sure, and then as wrong. */
export function tally(results) {
  const judged = results.map((row) => ({ ...row, isRight: holdsAnswer(leadOf(row.text), row.accept) }));
  const answerable = judged.filter(({ accept }) => accept.length > 0);
  const sure = judged.filter(({ confidence }) => confidence === 'sure');
  const rightAmong = (rows) => rows.filter(({ isRight }) => isRight).length;
  return {
    right: [rightAmong(answerable), answerable.length],
    sure: [sure.length, judged.length],
    sureAndRight: [rightAmong(sure), sure.length],
    wrong: answerable.filter(({ isRight }) => !isRight),
    sureAndWrong: sure.filter(({ isRight }) => !isRight),
  };
}
