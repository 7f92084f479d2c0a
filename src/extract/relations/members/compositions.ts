import type { Article } from '../../article/article.js';
import { claimsBetween, type Placed } from '../claim.js';
import { type Token, tokenize } from '../language/tokens.js';
import { traditionOf } from '../language/traditions.js';
import type { Cast } from '../naming/cast.js';
import { sentencesInScope } from '../scope.js';

const COMPOSING = /\b(?:(?:consist(?:s|ed|ing)|composed|made up) of|compris(?:es|ed|ing)) (?=\p{Lu})/u;
const FEWEST_MEMBERS = 3;

/** "The Nine, consisting of A, B and C": how any page may list a group that has no page of its own. */
export function readCompositions(article: Article, cast: Cast): Placed[] {
  return sentencesInScope(article, COMPOSING).flatMap(({ sentence, heading, place }) => {
    const tokens = tokenize(sentence, cast.isKnownName);
    const { index = 0 } = COMPOSING.exec(sentence.text) ?? {};
    const [name, article] = tokens
      .filter(({ start, word }) => start < index && !/^(?:,|which|is|was)$/.test(word))
      .reverse();
    const group = name?.isName && article?.word === 'the' && cast.groupCalled(name, true);
    const names = namesFrom(tokens.slice(tokens.findIndex(({ start, isName }) => isName && start > index)));
    if (!group || group.type || names.length < FEWEST_MEMBERS) return [];
    const members = names.map((one) => cast.identify(one));
    const stated = { tradition: traditionOf(tokens), list: { rank: 0, isClosed: false } };
    return claimsBetween('member', members, [group]).map((claim) => ({
      claim: { ...claim, ...stated },
      quote: sentence.text,
      heading,
      place,
    }));
  });
}

/** Such a list may run in couples: "A and B, C and D". */
function namesFrom(tokens: Token[]): Token[] {
  const end = tokens.findIndex(({ isName, word }) => !isName && word !== ',' && word !== 'and');
  return tokens.slice(0, end < 0 ? undefined : end).filter(({ isName }) => isName);
}
