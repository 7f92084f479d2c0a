/** What opens a quote, a list item, a heading or small print, which Discord reads only at the start of a line. */
const LINE = /^((?: *(?:>|-#|[-*]|\d+\.|#{1,3}) )*) *(\S.*)$/gm;

/** Hides each line until it is tapped, and keeps the layout. */
export function asSpoiler(markdown: string): string {
  return markdown.replace(LINE, (_, opening: string, words: string) => `${opening}||${closable(words)}||`);
}

/** Bars of the text's own would end the spoiler early, and a last backslash would keep it from ending. */
function closable(words: string): string {
  return words.trimEnd().replace(/\|(?=\||$)|\\$/g, '$&\u200b');
}
