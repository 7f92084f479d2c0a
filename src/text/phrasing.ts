/** "A, B and C". */
export function listOf(items: string[], conjunction: 'and' | 'or' = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "a Greek god", "an Egyptian goddess". */
export function withArticle(phrase: string): string {
  return `${/^(?!u[gr])[aeiou]/i.test(phrase) ? 'an' : 'a'} ${phrase}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Names the first few, and counts the rest. */
export function someOf(names: string[], most: number): string {
  return listOf(names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names);
}

/** Cuts between words. */
export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most).replace(/\s+\S*$/, '')}…`;
}

/** From one to twenty. */
export const NUMBER_WORDS = `one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen twenty`.split(/\s+/);

export function inWords(count: number): string {
  return NUMBER_WORDS[count - 1] ?? `${count}`;
}
