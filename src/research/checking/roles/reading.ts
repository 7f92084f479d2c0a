import type { Claim } from '../../../extract/relations/claim.js';
import { tokenize } from '../../../extract/relations/language/tokens.js';
import { readParagraph } from '../../../extract/relations/prose.js';
import type { Entry } from '../../../lore/entry.js';
import type { Library } from '../../../search/library/library.js';
import { splitSentences } from '../../../text/sentences.js';
import { type Deed, deedsIn } from './deeds.js';
import { castWithoutLinks } from './figures.js';
import type { Piece } from './pieces.js';

/** Who is what to whom in one sentence, and who does what. */
export interface ReadSentence {
  text: string;
  pieces: Piece[];
  /** The ties of the table of relations, read as a crawl reads them. */
  claims: Claim[];
  deeds: Deed[];
  /** The id of the entry whose page it is from. */
  page?: string;
}

export function readRoles(text: string, library: Library, page?: Entry): ReadSentence[] {
  const cast = castWithoutLinks(library, page);
  const quoted = readParagraph({ text, links: [] }, cast, 'body');
  return splitSentences(text).map((sentence) => {
    const pieces = tokenize({ text: sentence, links: [] }, cast.isKnownName).map(
      (token): Piece => ({ word: token.culture ? 'the' : token.word, id: token.isName ? cast.identify(token).id : '' }),
    );
    const claims = quoted.flatMap(({ claim, quote }) =>
      quote === sentence && claim.source.id && claim.target.id ? claim : [],
    );
    return { text: sentence, pieces, claims, deeds: deedsIn(pieces), page: page?.id };
  });
}
