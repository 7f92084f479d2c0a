import { groupBy } from '../../../base/group-by.js';

const NAME = String.raw`(\p{Lu}[\p{L}\p{M}]+)`;
const NAMING = String.raw`(?:also|otherwise|better|later|sometimes) (?:known as|called|named|spelled|spelt)|alias|a\.k\.a\.`;
/** "A, also known as B", "A (whom they called B)", "A (B)", and a text's own "A or B" in quotation marks. */
const PAIRS = [
  String.raw`${NAME}(?:, (?:who (?:is|was) )?| \()(?:${NAMING}) ${NAME}(?! \p{Lu}|['’]s)`,
  String.raw`${NAME}(?:['’]s)? \((?:identified with |or |i\.e\.,? |whom [^()]{1,40} called )?${NAME}\)`,
  `["“]${NAME} or ${NAME}["”]`,
].map((source) => new RegExp(String.raw`(?<!\p{L})${source}`, 'gu'));

/** What a text sets beside each name as if it were another for it. That tells only of two who are someone's same relative. */
export function otherNamesIn(text: string): (name: string) => string[] {
  const pairs = PAIRS.flatMap((pair) => [...text.matchAll(pair)]).flatMap(([, first = '', second = '']) => [
    { name: first, other: second },
    { name: second, other: first },
  ]);
  const byName = groupBy(pairs, ({ name }) => name);
  return (name) => [...new Set(byName.get(name)?.map(({ other }) => other))];
}
