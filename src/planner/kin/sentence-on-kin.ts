import type { Entry } from '../../lore/entry.js';
import { type Hop, nameOfPath } from '../../lore/kinship.js';
import type { Workspace } from '../../research/workspace.js';
import { namesHiddenTie } from '../../search/reading/corrected.js';
import { foldName } from '../../text/names.js';
import { sentenceSpans } from '../../text/sentences.js';
import { quotation } from '../quotation.js';

/**
 * Where the graph has no such relative: a sentence of the owner's page that speaks of that very tie, as "A's wife" or
 * "the wife of A". It is quoted, and no name is taken from it.
 */
export async function sentenceOnKin(owner: Entry, paths: Hop[][], workspace: Workspace): Promise<string | undefined> {
  const words = paths.flatMap((path) => [nameOfPath(path), nameOfPath(path, true)]);
  const phrases = words.flatMap((word) =>
    [`${owner.name}'s ${word}`, `${owner.name}' ${word}`, `${word} of ${owner.name}`].map(foldName),
  );
  for (const passage of await workspace.library.store.passages(owner.id)) {
    const from = sentenceSpans(passage.text).findIndex(({ start, end }) => {
      const sentence = passage.text.slice(start, end);
      return (
        phrases.some((phrase) => ` ${foldName(sentence)} `.includes(` ${phrase} `)) &&
        !namesHiddenTie(workspace.library, owner, sentence)
      );
    });
    if (from >= 0) return quotation(workspace, owner, [{ passage, from, to: from + 1 }], words);
  }
  return undefined;
}
