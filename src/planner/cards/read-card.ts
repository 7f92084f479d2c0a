import type { Bookmark } from '../../lore/bookmark.js';
import type { Answer } from '../../research/answer.js';
import { Workspace } from '../../research/workspace.js';
import type { Library } from '../../search/library/library.js';
import { sectionsOf } from '../../search/reading/read-on.js';
import { tellFrom } from '../tell-on.js';
import { cardAnswer } from './card-answer.js';

/** A screenful of a page, from a bookmark on. */
export async function readCard(library: Library, bookmark: Bookmark): Promise<Answer> {
  const workspace = new Workspace(library);
  const [draft, sections] = await Promise.all([tellFrom(workspace, bookmark), sectionsOf(library, bookmark.entryId)]);
  const title = [library.entry(bookmark.entryId)?.name, bookmark.section].filter(Boolean).join(': ');
  return cardAnswer(workspace, { ...draft, sections }, { title, focus: [bookmark.entryId] });
}
