const ABBREVIATION =
  /(?:^|[\s(])(?:\p{Lu}|c|ca|cf|e\.g|i\.e|fl|fr|lit|pl|sg|vs|no|vol|pp?|Mt|St|Dr|Mrs?|Gr|Lat|Skt)\.$/u;
const BOUNDARY = /[.!?]["”’')\]]*\s+(?=["“‘'([]*[\p{Lu}\p{Lo}\p{N}])|\n+/gu;

/** Splits prose into sentences, each a verbatim part of the text. */
export function splitSentences(text: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const boundary of text.matchAll(BOUNDARY)) {
    const end = boundary.index + boundary[0].length;
    const sentence = text.slice(start, end).trim();
    if (!boundary[0].includes('\n') && ABBREVIATION.test(sentence.slice(-8))) continue;
    if (sentence) sentences.push(sentence);
    start = end;
  }
  const rest = text.slice(start).trim();
  return rest ? [...sentences, rest] : sentences;
}
