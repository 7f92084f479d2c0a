import { displayName, foldName } from '../../lore/names.js';
import { splitSentences } from '../../lore/sentences.js';
import type { Article } from '../article/article.js';

const MAX_SENTENCES = 14;
const MAX_SENTENCE_LENGTH = 1500;
const NOTE_TO_READER =
  /^(?:This (?:article|page) |For (?:other|the) .*\bsee\b|Not to be confused|See also|"[^"]+" redirects here)/;

/** The sentences that open the page, without the notes and captions that plain text may put first. */
export function leadSentences(article: Article): string[] {
  const paragraphs = article.sections[0]?.paragraphs.slice(0, MAX_SENTENCES) ?? [];
  const sentences = paragraphs
    .flatMap(({ text }) => splitSentences(text))
    .map((sentence) => sentence.slice(0, MAX_SENTENCE_LENGTH))
    .filter((sentence) => !NOTE_TO_READER.test(sentence));
  const opening = sentences.findIndex(
    (sentence) => withoutAsides(sentence).split(' ').length >= 4 && /[.:]["”']?$/.test(sentence),
  );
  return sentences.slice(opening > 0 && opening <= 3 ? opening : 0).slice(0, MAX_SENTENCES);
}

export function withoutAsides(sentence: string): string {
  let text = sentence;
  for (let depth = 0; depth < 3; depth++) text = text.replace(/ ?\([^()]*\)/g, '');
  return text;
}

/** The opening sentence, and those whose subject is "he", "she" or the page's own name; without their asides. */
export function sentencesAboutSubject(article: Article): string[] {
  const name = foldName(displayName(article.title)).replace(/^the /, '');
  return leadSentences(article)
    .map(withoutAsides)
    .filter((sentence, at) => {
      const clause = sentence.replace(
        /^(?:In|As|According|Although|Though|Among|Like|Along|Together|By|Originally|Later|However)\b[^,]{0,80}, /,
        '',
      );
      const subject = `${foldName(clause.slice(0, 80)).replace(/^the /, '')} `;
      const isPossessive = /^\S+['’]s? /.test(clause);
      return (
        at === 0 || (!isPossessive && (/^(?:he|she|god|goddess) /.test(subject) || subject.startsWith(`${name} `)))
      );
    });
}

export function infoboxValues(article: Article, keys: RegExp): string[] {
  return article.infobox.filter(({ key }) => keys.test(key)).map(({ text, valueStart }) => text.slice(valueStart));
}
