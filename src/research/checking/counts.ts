import { countsWhatFollows, type StatedNumber } from './numbers.js';
import type { Statement } from './statements.js';

/** Nouns for the parts of an answer, as opposed to things in a myth. */
const TELLINGS =
  /^ (?:[a-z]+ ){0,2}(?:version|account|tradition|stor|tale|telling|myth|explanation|reason|answer|theor|view|way|thing|difference|point|stage|step|phase)/i;

/** True of a number that counts what the answer goes on to give: names, list items, sentences or paragraphs. */
export function isCount(number: StatedNumber, statement: Statement, statements: Statement[]): boolean {
  const { text, form, block, start, ids } = statement;
  if (countsWhatFollows(number, text) || /\b(?:the|these|those) two$/i.test(text.slice(0, number.end))) return true;
  if (form === 'item') return false;
  const later = statements.filter((other) => other.start > start && other.form !== 'heading');
  const items = later.filter((other) => other.form === 'item');
  const nextList = items.filter((item) => item.block === items[0]?.block);
  const linesOf = (some: Statement[]): number => new Set(some.map(({ line }) => line)).size;
  if ([linesOf(items), linesOf(nextList), linesOf(items.filter((item) => item.block === block))].includes(number.value))
    return true;
  // How many sentences each of "two versions" takes cannot be told.
  const countsTellings = TELLINGS.test(text.slice(number.end));
  const cited = later.filter((other) => other.ids.length > 0).length;
  return countsTellings && (number.value <= cited || (ids.length > 0 && number.value <= ids.length + cited));
}
