import { UserError } from '../../base/errors.js';
import { describeEntry } from '../../lore/describe.js';
import type { Entry } from '../../lore/entry.js';
import { findCultures } from '../../lore/vocabulary.js';
import { cleanQuestion } from '../../text/clean-question.js';
import { foldName } from '../../text/names.js';
import { listOf } from '../../text/phrasing.js';
import type { Library } from './library.js';
import { couldBeName } from './name-index.js';

export class UnknownDeityError extends UserError {
  override name = 'UnknownDeityError';
}

/** Finds the deity meant by an id, a title or a name, forgiving typos. It notes a guess, and any namesakes. */
export function resolveEntry(library: Library, typed: string): Entry {
  const text = library.entry(typed) ? typed : cleanQuestion(typed).text;
  const exact = bearersOf(library, text);
  const bearers = exact.length > 0 ? exact : (library.catalog.names.near(foldName(text))?.deities ?? []);
  const [deity] = bearers;
  if (!deity) throw new UnknownDeityError(unknownName(library, text));
  noteReading(library, { typed: text.trim(), deities: bearers, isGuess: exact.length === 0 });
  return deity;
}

/** Those whom an id, a title, a name or an alias stands for, the likeliest first. It guesses nothing. */
export function bearersOf(library: Library, text: string): Entry[] {
  const { names } = library.catalog;
  const byId = library.entry(text.trim());
  const folded = foldName(text);
  if (!couldBeName(folded)) return [...new Set([...(byId ? [byId] : []), ...names.exact(folded)])];
  const bare = folded.replace(/^the /, '');
  // An id that is also a shared name still gets its note on namesakes.
  const named = [...names.exact(folded), ...ofNamedCulture(library, text), ...names.exact(bare), ...names.ofKind(bare)];
  return [...new Set([...(byId ? [byId] : []), ...named])];
}

export interface NameReading {
  typed: string;
  /** The one taken comes first. */
  deities: Entry[];
  isGuess: boolean;
}

export function noteReading(library: Library, { typed, deities, isGuess }: NameReading): void {
  const [deity, ...others] = deities;
  if (!deity) return;
  if (isGuess) library.notes.add(`Read “${typed}” as ${deity.name}.`);
  const isOwnName = (bearer: Entry): boolean => foldName(bearer.name) === foldName(typed);
  const namesakes = others.filter((other) => isOwnName(other) || !isOwnName(deity)).slice(0, 3);
  if (namesakes.length === 0) return;
  const titled = (bearer: Entry): string => `${bearer.title} (${describeEntry(bearer)})`;
  library.notes.add(
    `“${typed}” is ambiguous: this is about ${titled(deity)}, but it can also mean ${listOf(namesakes.map(titled), 'or')}.`,
  );
}

export function unknownName(library: Library, text: string): string {
  const shown = [...text.replace(/\s+/g, ' ').trim()].slice(0, 60).join('');
  if (!shown) return 'The name is blank: type the name of a god, hero or monster.';
  const suggestions = foldName(text) ? library.catalog.names.suggest(text, 3).map((deity) => deity.title) : [];
  const hint =
    suggestions.length > 0
      ? `Did you mean ${listOf(suggestions, 'or')}?`
      : 'Check the spelling, or try another of its names.';
  return `I found no one called “${shown}” in my sources. ${hint}`;
}

/** "Name (Roman)" and "the Roman Name" pick among namesakes. */
function ofNamedCulture(library: Library, text: string): Entry[] {
  const [culture] = findCultures(text);
  if (!culture) return [];
  const rest = foldName(`${text.slice(0, culture.start)} ${text.slice(culture.end)}`);
  const name = rest.replace(/\b(?:the|god|goddess|deity|mythology)\b/g, '').trim();
  return library.catalog.names.exact(name).filter((deity) => deity.cultures.includes(culture.tag));
}
