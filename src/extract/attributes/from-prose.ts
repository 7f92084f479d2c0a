import type { Entry } from '../../lore/entry.js';
import { DENIALS, DISCLAIMERS } from '../../text/negation.js';
import { splitSentences } from '../../text/sentences.js';
import type { Article } from '../article/article.js';
import { withoutAsides, withoutSceneSetting } from '../classify/lead.js';
import { speaksOfFiction } from '../classify/metadata.js';
import { paragraphsInScope } from '../relations/scope.js';
import type { Finding } from './finding.js';
import { readStatements } from './statements.js';

const MAX_SENTENCE_LENGTH = 600;
/** Most paragraphs state no attribute, and this is far cheaper than reading them. */
const CUE =
  /symbol|attribute|emblem|sacred|weapon|mount\b|vahana|vehicle|steed|abode|home|hall|dwell|resid|\blive|born|birthplace|festival|wield|armed|\brid(?:es|ing)|\b(?:[Hh]is|[Hh]er|s) [a-z]+,? (?:named |called )?\p{Lu}/u;
const HEDGES = ['if', 'whether', 'may', 'might', 'could', 'would', 'perhaps', 'possibly', 'probably'];
const UNSURE = new RegExp(`\\b(?:${[...DENIALS, ...DISCLAIMERS, ...HEDGES].join('|')})\\b`, 'i');
const PLAIN_OPENING = /^(?:§|\p{Ll}|(?:He|She|His|Her|The|An?|It|This|These|Other|Another)\b)/u;
const PRONOUNS = {
  male: { plain: /\b(?:[Hh]e|him)\b/g, possessive: /\b[Hh]is\b/g },
  female: { plain: /\b[Ss]he\b|\bher\b(?= and\b|[,.;:]|$)/g, possessive: /\b[Hh]er\b/g },
};

export function findInProse(article: Article, entry: Entry): Finding[] {
  const name = namePattern(entry);
  return paragraphsInScope(article).flatMap(({ paragraph: line, heading, place }) => {
    if (!CUE.test(line.text)) return [];
    let isOnSubject = true;
    return splitSentences(line.text).flatMap((quote) => {
      const named = markName(quote.slice(0, MAX_SENTENCE_LENGTH), name);
      // A lead keeps returning to its subject, whomever it has named since.
      if (place === 'lead' && /^(?:He|His|She|Her) /.test(named)) isOnSubject = true;
      const sentence = isOnSubject ? markPronouns(named, entry) : named;
      isOnSubject = staysOnSubject(sentence, isOnSubject);
      if (UNSURE.test(sentence) || speaksOfFiction(quote)) return [];
      return readStatements(sentence).map((stated) => ({ ...stated, quote, line, heading }));
    });
  });
}

/** Its name, unless more of a name follows: "Name Epithet" is a local form, with attributes of its own. */
function namePattern({ name }: Entry): RegExp {
  const escaped = name.replace(/^The /, '').replace(/[^\p{L}\p{M} ]/gu, '.');
  return new RegExp(String.raw`(?<![\p{L}-])(?:[Tt]he )?${escaped}(?![\p{L}-]| \p{Lu})(['’]s?(?= ))?`, 'gu');
}

function markName(quote: string, name: RegExp): string {
  return withoutSceneSetting(withoutAsides(quote)).replace(name, (_, possessive) => (possessive ? "§'s" : '§'));
}

/** Only as far as the first other name, after which a pronoun may be anyone's. */
function markPronouns(sentence: string, { gender }: Entry): string {
  if (gender === 'unknown') return sentence;
  const { plain, possessive } = PRONOUNS[gender];
  // The first word has a capital whatever it is; before "sacred to" it is a plant or an animal.
  const mayOpenWithName = !PLAIN_OPENING.test(sentence) && !sentence.includes('sacred to');
  const other = mayOpenWithName ? 0 : sentence.search(/(?<=.)\p{Lu}/u);
  const own = other < 0 ? sentence : sentence.slice(0, other);
  return own.replace(plain, '§').replace(possessive, "§'s") + sentence.slice(own.length);
}

/** Whether the next sentence's "he" or "she" is the page's subject. */
function staysOnSubject(sentence: string, wasOnSubject: boolean): boolean {
  const firstNamed = /§|(?<=.)\p{Lu}/u.exec(sentence)?.[0];
  if (!PLAIN_OPENING.test(sentence)) return false;
  return firstNamed === undefined ? wasOnSubject : firstNamed === '§';
}
