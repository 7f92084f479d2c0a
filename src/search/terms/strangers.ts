import { foldName } from '../../text/names.js';
import { isEnglishWord, slipsBetween } from '../../text/spelling.js';
import { foldedWords } from '../../text/tokens.js';
import { soundKey } from '../../text/transliteration.js';
import type { Library } from '../library/library.js';
import { type Sense, type Term, textOf } from './terms.js';

const MOST_LOOKED_UP = 8;
const LONGEST_NAME = 3;
const PASSAGES_CHECKED = 20;
const SHORT_WORD = 4;
/** Two names of this length seldom sound alike by chance. */
const LONG_WORD = 7;

/** Decides, for each word that looks like a name and is no deity's, whether it is a typo or someone else. */
export async function readStrangers(library: Library, all: Term[]): Promise<Term[]> {
  if (!all.some(looksLikeName)) return all;
  const pageless = await library.catalog.pagelessIds();
  const terms = withLongNames(all, pageless);
  const unknown = terms.filter(looksLikeName).slice(0, MOST_LOOKED_UP);
  return Promise.all(
    terms.map(async (term, at): Promise<Term> => {
      if (!unknown.includes(term)) return term;
      return { ...term, ...(await senseOf(library, term, pageless.get(term.folded), mayBeSlip(terms, at))) };
    }),
  );
}

/** Joins the words of a relative's name such as "A of B". */
function withLongNames(terms: Term[], pageless: Map<string, string>): Term[] {
  for (const [at, first] of terms.entries()) {
    for (let length = LONGEST_NAME; length > 1 && first.kind === 'content'; length--) {
      const words = terms.slice(at, at + length);
      const [text, last] = [textOf(words), words[length - 1]];
      const relativeId = pageless.get(foldName(text));
      if (!last || !relativeId) continue;
      const name: Term = { ...last, kind: 'stranger', relativeId, isInSources: true, text, folded: foldName(text) };
      return withLongNames(terms.toSpliced(at, length, name), pageless);
    }
  }
  return terms;
}

function looksLikeName(term: Term, at: number, terms: Term[]): boolean {
  if (term.kind !== 'content' || /^\d/.test(term.folded) || !term.folded) return false;
  // The name of a band is also a common word: "the mother of the Xs".
  const ownsKin = terms[at - 3]?.kind === 'kin' && `${terms[at - 2]?.folded} ${terms[at - 1]?.folded}` === 'of the';
  return (
    (ownsKin && term.folded.endsWith('s')) ||
    term.isProper ||
    (term.isPossessive && term.folded.length > 3) ||
    !isEnglishWord(term.folded)
  );
}

/** Most short words are one slip from some deity's name. After "the" and another word, one is more likely a thing's. */
function mayBeSlip(terms: Term[], at: number): boolean {
  const folded = terms[at]?.folded ?? '';
  const endsNounPhrase = terms[at - 1]?.kind === 'content' && /^(?:the|an?)$/.test(terms[at - 2]?.folded ?? '');
  return !isEnglishWord(folded) && !(endsNounPhrase && folded.length <= SHORT_WORD);
}

async function senseOf(
  library: Library,
  term: Term,
  relativeId: string | undefined,
  mayGuess: boolean,
): Promise<Sense> {
  const near = mayGuess ? library.catalog.names.near(term.folded) : undefined;
  const hits = await library.store.search({ by: { keywords: term.text }, limit: PASSAGES_CHECKED });
  const pages = hits
    .filter(({ passage }) => ` ${foldedWords(passage.text).join(' ')} `.includes(` ${term.folded} `))
    .map(({ passage }) => passage.entryId);
  const [bearer] = near?.deities ?? [];
  const slips = bearer ? slipsBetween(soundKey(term.folded), soundKey(foldName(bearer.name))) : Infinity;
  if (pages.length === 0 && !relativeId) {
    // A short word is one slip from somebody's alias, whatever it is.
    const isSlip = near && (term.folded.length > SHORT_WORD || slips <= 1);
    return isSlip ? { kind: 'name', deities: near.deities, isGuess: true } : { kind: 'stranger', isInSources: false };
  }
  // A spelling that the sources use is no typo. It is an entry's only if it sounds the same, or nearly so on its own page.
  const isLong = term.folded.length >= LONG_WORD;
  const isOnOwnPage = pages.includes(bearer?.id ?? '');
  // Many languages drop a name's last vowel.
  const isClipped = isOnOwnPage && !relativeId && foldName(bearer?.name ?? '').replace(/[aeiou]$/, '') === term.folded;
  const isVariant =
    bearer &&
    (isClipped ||
      (slips === 0 ? isOnOwnPage || (isLong && !relativeId) : slips === 1 && isOnOwnPage && isLong && !relativeId));
  return isVariant
    ? { kind: 'name', deities: [bearer], isGuess: false }
    : { kind: 'stranger', relativeId, isInSources: true };
}
