import type { Entry } from '../../lore/entry.js';
import { splitSentences } from '../../text/sentences.js';
import type { Article } from '../article/article.js';
import { withoutAsides, withoutSceneSetting } from '../classify/lead.js';

/** A sentence, and the same with "§" for the page's subject and "§'s" for its possessive. */
export interface MarkedSentence {
  quote: string;
  marked: string;
}

const MAX_SENTENCE_LENGTH = 600;
const PRONOUNS = {
  male: { plain: /\b(?:[Hh]e|him)\b/g, possessive: /\b[Hh]is\b/g },
  female: { plain: /\b[Ss]he\b|\bher\b(?= and\b|[,.;:]|$)/g, possessive: /\b[Hh]er\b/g },
};
const CAPITALISED = /\p{Lu}[\p{L}\p{M}]*(?:[ -]\p{Lu}[\p{L}\p{M}]*)*/gu;
const MID_SENTENCE = /(?<=[\p{Ll},] )\p{Lu}[\p{L}\p{M}]*/gu;
const OPENER =
  /^(?:He|She|His|Her|The|An?|It|This|These|In|Within|On|At|Over|Near|During|As|Like|Unlike|All|Many|Most|Some|Both)\b/;
/** What follows one of these is a place, a time or a comparison, which no "he" or "she" stands for. */
const BEFORE_BYSTANDER =
  /\b(?:in|within|at|on|over|across|into|throughout|during|near|festival (?:called|named)|^(?:un)?like|^(?:together|along) with) (?:the )?$/i;
const IN_A_WORD = /[\p{L}-]/u;
const NAME_GOES_ON = /^(?:[\p{L}-]| \p{Lu})/u;
const SECOND_CLAUSE = /(?<=[,;—] ?and )s?he\b/g;

/** Gives a function that marks the sentences of one of the article's paragraphs. */
export function subjectMarker(
  article: Article,
  entry: Entry,
): (paragraph: string, isLead: boolean) => MarkedSentence[] {
  const markName = nameMarker(entry);
  // A sentence's first word has a capital whatever it is, so the rest of the page must show it to be a name.
  const names = new Set(
    article.sections.flatMap(({ paragraphs }) => paragraphs.flatMap(({ text }) => text.match(MID_SENTENCE) ?? [])),
  );
  return (paragraph, isLead) => {
    let isOnSubject = true;
    return splitSentences(paragraph).map((quote) => {
      const named = markName(withoutSceneSetting(withoutAsides(quote.slice(0, MAX_SENTENCE_LENGTH))));
      const rivalAt = (sentence: string): number => findRival(sentence, names, isLead);
      // A lead keeps returning to its subject, whomever it has named since.
      let marked = isLead || isOnSubject || named.startsWith('§ ') ? markPronouns(named, rivalAt(named), entry) : named;
      if (isLead && marked.startsWith('§ '))
        marked = marked.replace(SECOND_CLAUSE, (word) => markPronouns(word, Infinity, entry));
      const [own, rival] = [marked.indexOf('§'), rivalAt(marked)];
      isOnSubject = own < 0 ? isOnSubject && rival === Infinity : own < rival;
      return { quote, marked };
    });
  };
}

/** Marks its name, unless more of a name follows: "Name Epithet" is a local form, with attributes of its own. */
function nameMarker({ name }: Entry): (sentence: string) => string {
  const escaped = name.replace(/^The /, '').replace(/[^\p{L}\p{M} ]/gu, '.');
  // The letters around it are tested apart: a pattern with Unicode classes is slow to compile for each page.
  const pattern = new RegExp(`(?:\\b[Tt]he )?${escaped}(['’]s?(?= ))?`, 'gu');
  return (sentence) =>
    sentence.replace(pattern, (found, possessive: string | undefined, at: number) => {
      const rest = sentence.slice(at + found.length - (possessive?.length ?? 0));
      if (IN_A_WORD.test(sentence[at - 1] ?? '') || NAME_GOES_ON.test(rest)) return found;
      return possessive ? "§'s" : '§';
    });
}

/** Where the sentence first names someone else, after which a pronoun may be anyone's. */
function findRival(sentence: string, names: Set<string>, isLead: boolean): number {
  const rival = [...sentence.replace(OPENER, (word) => word.toLowerCase()).matchAll(CAPITALISED)].find(
    ({ 0: words, index }) => {
      if (index === 0) return isName(sentence, words, names);
      const before = sentence.slice(0, index);
      return !BEFORE_BYSTANDER.test(before) && !(isLead && before.startsWith('§ ') && before.endsWith(' of '));
    },
  );
  return rival?.index ?? Infinity;
}

/** A name that the page gives only once still stands before a verb in the singular: "Name visits", unlike "Cats were". */
function isName(sentence: string, first: string, names: Set<string>): boolean {
  const rest = sentence.slice(first.length);
  if (/^[a-z ,]* sacred to|^ (?:is|was) (?:his|her) /.test(rest)) return false;
  return names.has(first.split(/[ -]/)[0] ?? '') || /^(?:['’]s| (?:[a-z]+(?:s|ed)|had|then))\b/.test(rest);
}

function markPronouns(sentence: string, end: number, { gender }: Entry): string {
  if (gender === 'unknown') return sentence;
  const { plain, possessive } = PRONOUNS[gender];
  return sentence.slice(0, end).replace(plain, '§').replace(possessive, "§'s") + sentence.slice(end);
}
