import { displayName, foldName } from '../../lore/names.js';
import { splitSentences } from '../../lore/sentences.js';
import type { Article } from '../article/article.js';

const MAX_SENTENCES = 14;
const MAX_SENTENCE_LENGTH = 1500;
const MAX_STRAY_LINES = 30;
const NOTE_TO_READER =
  /^(?:This (?:article|page) |For (?:other|the) .*\bsee\b|Not to be confused|See |"[^"]+" redirects here|\S+ is also the name of)/;

/** The sentences that open the page, without the notes and captions that plain text may put first. */
export function leadSentences(article: Article): string[] {
  const name = foldedName(article);
  const paragraphs = article.sections.slice(0, MAX_STRAY_LINES).flatMap((section) => section.paragraphs);
  const isProse = (text: string): boolean => /[.:]["”']?$/.test(text) && text.split(' ', 6).length === 6;
  const isDefinition = (text: string): boolean =>
    /\b(?:is|was)\b/.test(text) && foldName(text.slice(0, 200)).includes(name);
  const opening = paragraphs.slice(0, MAX_STRAY_LINES).find(({ text }) => isProse(text) || isDefinition(text));
  const lead = article.sections.find((section) => opening && section.paragraphs.includes(opening))?.paragraphs ?? [];
  const start = opening ? lead.indexOf(opening) : 0;
  return lead
    .slice(start, start + MAX_SENTENCES)
    .flatMap(({ text }) => splitSentences(text))
    .filter((sentence) => !NOTE_TO_READER.test(sentence.slice(0, MAX_SENTENCE_LENGTH)))
    .slice(0, MAX_SENTENCES)
    .map((sentence) => sentence.slice(0, MAX_SENTENCE_LENGTH));
}

function foldedName(article: Article): string {
  return foldName(displayName(article.title)).replace(/^the /, '');
}

export function withoutAsides(sentence: string): string {
  let text = sentence;
  for (let depth = 0; depth < 3; depth++) text = text.replace(/ ?\([^()]*\)/g, '');
  return text;
}

/** The opening sentence, and those whose subject is "he", "she" or the page's own name; without their asides. */
export function sentencesAboutSubject(article: Article): string[] {
  const name = foldedName(article);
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
