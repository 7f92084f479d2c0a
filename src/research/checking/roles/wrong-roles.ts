import type { Claim } from '../../../extract/relations/claim.js';
import { namesTie } from '../../../extract/relations/language/ties.js';
import { POSSESSIVES } from '../../../extract/relations/language/words.js';
import { natureOf } from '../../../lore/relation-kinds.js';
import { nameOf } from '../../../search/graph/relative.js';
import type { Library } from '../../../search/library/library.js';
import { sentenceAgainst } from './misplaced-deed.js';
import { wordAt } from './pieces.js';
import type { ReadSentence } from './reading.js';
import { type Standing, standingOf } from './tie-standing.js';

/** With these a sentence puts a case, or reports a mistake, rather than stating it. */
const UNSTATED = /\b(?:if|whether|mistak\w+|wrongly|misconception|no source|not say|not support|nothing)\b/i;

/**
 * Why the sentence has the right names in the wrong roles, worded for the model; undefined if it does not.
 * `unacceptable` are the standings of a tie that count as wrong.
 */
export async function wrongRoles(
  said: ReadSentence,
  cited: ReadSentence[],
  library: Library,
  unacceptable: Standing[] = ['wrong'],
): Promise<string | undefined> {
  if (UNSTATED.test(said.text)) return undefined;
  const claims = said.claims.filter(({ source, target }) => source.isSure && target.isSure && source.id !== target.id);
  for (const claim of hasUnclearOwner(said)
    ? []
    : claims.filter(({ bond, isOblique }) => bond !== 'coparent' && !isOblique)) {
    if (unacceptable.includes(await standingOf(claim, cited, library))) {
      return `no source has “${inWords(claim, library)}”`;
    }
  }
  const against = said.deeds.map((deed) => sentenceAgainst(deed, cited, library)).find(Boolean);
  return against && `its source tells it otherwise: «${against}»`;
}

/** With two others named, "his daughter" may be either's. */
function hasUnclearOwner({ pieces }: ReadSentence): boolean {
  const hasOwnedKin = pieces.some(({ word }, at) => POSSESSIVES.has(word) && namesTie(wordAt(pieces, at + 1)));
  return hasOwnedKin && new Set(pieces.flatMap(({ id }) => id || [])).size > 2;
}

function inWords({ bond, source, target }: Claim, library: Library): string {
  return `${nameOf(library, source.id)} ${natureOf(bond, source.gender).label} ${nameOf(library, target.id)}`;
}
