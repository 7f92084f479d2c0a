import type { Library } from '../../search/library/library.js';
import type { OpenLibrary } from '../../search/library/open-library.js';
import { UnknownDeityError } from '../../search/library/resolve-entry.js';
import { resolveSubject } from '../../search/library/resolve-subject.js';
import { foldName } from '../../text/names.js';
import { findPantheon, type Pantheon } from './pantheons.js';

// What was typed comes back in an address, which anybody can write. So it is noted only if it does lead to the page.

/** That a name was read as another, or is shared. Empty where there is nothing to say. */
export async function notesOnName(openLibrary: OpenLibrary, typed: string, id: string): Promise<string[]> {
  if (!typed || typed === id) return [];
  // A library of its own, so that its notes are about this name alone.
  const library = await openLibrary();
  library.notes.clear();
  const subject = await resolveSubject(library, typed).catch((error) => {
    if (!(error instanceof UnknownDeityError)) throw error;
  });
  if (subject?.id !== id) return [];
  const isOwn = [subject.name, subject.title].map(foldName).includes(foldName(typed));
  return isOwn || library.notes.size > 0 ? [...library.notes] : [readAs(typed, subject.name)];
}

export function notesOnCulture(library: Library, typed: string, pantheon: Pantheon): string[] {
  const isOther = findPantheon(library, typed) === pantheon && foldName(typed) !== foldName(pantheon.name);
  return isOther ? [readAs(typed, pantheon.name)] : [];
}

function readAs(typed: string, name: string): string {
  return `Read “${typed}” as ${name}.`;
}
