import type { Claim } from '../../../extract/relations/claim.js';
import { tokenize } from '../../../extract/relations/language/tokens.js';
import { readParagraph } from '../../../extract/relations/prose.js';
import type { Entry } from '../../../lore/entry.js';
import type { Library } from '../../../search/library/library.js';
import { splitSentences } from '../../../text/sentences.js';
import { type Deed, deedsIn } from './deeds.js';
import { castWithoutLinks } from './figures.js';

/** Who is what to whom in one sentence, and who does what. */
export interface ReadSentence {
  text: string;
  /** The ties of the table of relations, read as a crawl reads them. */
  claims: Claim[];
  deeds: Deed[];
  /** The ids of all whom it names, and of its page's subject. */
  named: string[];
}

/** `page` is the entry whose page the text is from. */
export function readRoles(text: string, library: Library, page?: Entry): ReadSentence[] {
  const cast = castWithoutLinks(library, page);
  const quoted = readParagraph({ text, links: [] }, cast, 'body');
  return splitSentences(text).map((sentence) => ({
    text: sentence,
    claims: quoted.flatMap(({ claim, quote }) =>
      quote === sentence && claim.source.id && claim.target.id ? claim : [],
    ),
    deeds: deedsIn(sentence, cast),
    named: [
      cast.self,
      ...tokenize({ text: sentence, links: [] }, cast.isKnownName).flatMap((token) =>
        token.isName ? cast.identify(token) : [],
      ),
    ]
      .map(({ id }) => id)
      .filter(Boolean),
  }));
}
