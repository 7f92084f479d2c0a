import { stemsOf } from '../../../search/reading/stems.js';

/** A word, a mark or a whole name. */
export interface Piece {
  /** In lower case, and empty for a name. A culture's adjective is "the", as it too only introduces. */
  word: string;
  /** An entry's id or a `pagelessId`; empty for what is no name. */
  id: string;
}

const VERB_PREFIX = /^(?:for|fore|with|under|over|mis|out|up)(?=[a-z]{4})/;

export function wordAt(pieces: Piece[], at: number): string {
  return pieces[at]?.word ?? '';
}

export function idAt(pieces: Piece[], at: number): string {
  return pieces[at]?.id ?? '';
}

/** Equal for all forms of a verb, also of one that is irregular behind a prefix: "mistook", "mistaking". */
export function verbKey(word: string): string {
  const [whole = word] = stemsOf(word);
  const prefix = VERB_PREFIX.exec(word)?.[0] ?? '';
  const [rest = ''] = stemsOf(word.slice(prefix.length));
  // Only the stem of an irregular verb lists several forms.
  return !whole.includes(' ') && rest.includes(' ') ? prefix + rest : whole;
}
