/** Letters that Unicode does not decompose, as people type them without the key. */
const PLAIN_LETTERS: Record<string, string> = {
  ð: 'd',
  đ: 'd',
  þ: 'th',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  ß: 'ss',
  ı: 'i',
  ħ: 'h',
  ŋ: 'ng',
  ς: 'σ',
};

/** Lower case, without accents, apostrophes or punctuation: the form in which names are compared. */
export function foldName(text: string): string {
  // Most text is one plain word or ASCII, and this runs on every word that is crawled or searched.
  if (/^[A-Za-z]*$/.test(text)) return text.toLowerCase();
  if (/^[ -~]*$/.test(text))
    return text
      .toLowerCase()
      .replace(/['`]/g, '')
      .replace(/[^a-z0-9]+/g, ' ')
      .trim();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’‘`ʿʾʻʼꜣꜥ]/gu, '')
    .replace(/[^ -~]/gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** "Name (mythology)" becomes "Name". */
export function displayName(title: string): string {
  return title.replace(/\s*\([^()]*\)$/, '') || title;
}
