const NAME = String.raw`(\p{Lu}[\p{L}\p{M}]+)`;
const NAMING = '(?:also|otherwise|better|later|sometimes) (?:known as|called|named|spelled|spelt)|alias|a\\.k\\.a\\.';
/** "A, also known as B", "A (identified with B)", and a text's own "A or B" in quotation marks. */
const PAIRS = [
  `${NAME}(?:, (?:who (?:is|was) )?| \\()(?:${NAMING}) ${NAME}(?![ '’]\\p{Lu}|['’]s)`,
  `${NAME} \\((?:identified with|or) ${NAME}\\)`,
  `["“]${NAME} or ${NAME}["”]`,
].map((source) => new RegExp(`(?<!\\p{L})${source}`, 'gu'));

/** For each name that a text gives another for, that other. It holds both ways. */
export function otherNamesIn(text: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const [, first = '', second = ''] of PAIRS.flatMap((pair) => [...text.matchAll(pair)]))
    names.set(first, second).set(second, first);
  return names;
}
