import { displayName, foldName } from '../../text/names.js';
import { splitSentences } from '../../text/sentences.js';
import type { Article } from '../article/article.js';

const MAX_SENTENCES = 14;
const MAX_SENTENCE_LENGTH = 1500;
const MAX_STRAY_LINES = 30;
const SCENE_SETTING =
  /^(?:(?:In|As|According|Although|Though|Among|Like|Along|Together|By)\b[^,]{0,80}|\p{Lu}\p{Ll}+ly|Later|However|Hence|Thus), (?:[^,]{0,80}, (?=s?he ))?/u;
/** "A son of Name, god of the sea, he is…" */
const APPOSITION = /^(?:An?|The|One of) (?:(?! (?:is|was|are|were|said) ).){1,120}, (?=s?he )/;
const NAMED_AFTER = /,? (?:and |which )?(?:is |was )?named (?:after|for|in honou?r of) (?:(?!, (?:is|was) )[^;])*/;
const NOTE_TO_READER =
  /^(?:This (?:article|page) |For .*, see\b|The name also refers |"[^"]+" is also |Not to be confused|See |"[^"]+" redirects here|\S+ is also the name of)/;

/** Every reader of a page starts from its lead, so it is split once. */
const leads = new WeakMap<Article, string[]>();

/** The sentences that open the page, without the notes and captions that plain text may put first. */
export function leadSentences(article: Article): string[] {
  const lead = leads.get(article) ?? readLead(article);
  leads.set(article, lead);
  return lead;
}

function readLead(article: Article): string[] {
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

/** The first sentence, as far as it describes the subject. */
export function openingOf(article: Article): string {
  return ownWords(leadSentences(article)[0] ?? '');
}

/** Without asides, and without whom a ship or a mountain is named after. */
export function ownWords(sentence: string): string {
  return withoutAsides(sentence).replace(NAMED_AFTER, '');
}

export function isCalledHeOrShe(article: Article): boolean {
  return leadSentences(article)
    .slice(0, 4)
    .some((sentence) => /^(?:He|She) /.test(sentence));
}

function foldedName(article: Article): string {
  return foldName(displayName(article.title)).replace(/^the /, '');
}

export function withoutAsides(sentence: string): string {
  let text = sentence;
  for (let depth = 0; depth < 3; depth++) text = text.replace(/ ?\([^()]*\)/g, '');
  // An aside that was never closed ends before the verb.
  return text.replace(/ \([^()]{0,200}?(?= (?:is|was) )/, '').replace(/,+(?=[,.])/g, '');
}

/** The opening sentence, and the lead's others that are about the subject; without their asides. */
export function sentencesAboutSubject(article: Article): string[] {
  return leadSentences(article)
    .map(ownWords)
    .filter((sentence, at) => at === 0 || isAboutSubject(sentence, article));
}

/** Without an opening such as "In northern myth, ". */
export function withoutSceneSetting(sentence: string): string {
  return sentence.replace(SCENE_SETTING, '').replace(APPOSITION, '');
}

/** True when the sentence's subject is "he", "she" or the page's own name. */
export function isAboutSubject(sentence: string, article: Article): boolean {
  const clause = withoutSceneSetting(sentence);
  if (/\bassociates? (?:him|her) with\b|^(?:His|Her) [a-z ]{1,30} invoked\b/.test(clause)) return true;
  if (/^(?:His|Her) (?:[a-z]+ )?(?:side|aspect|domain|function|sphere)s? /.test(clause)) return true;
  const subject = `${foldName(clause.slice(0, 80)).replace(/^the /, '')} `;
  const isPossessive = /^\S+['’]s? /.test(clause);
  const isUnnamed = /^(?:[Hh]e|[Ss]he|[Tt]he (?:god|goddess)(?! \p{Lu}| of )) /u.test(clause);
  return isUnnamed || (!isPossessive && subject.replace(/^god(?:dess)? /, '').startsWith(`${foldedName(article)} `));
}

export function namesSubject(sentence: string, article: Article): boolean {
  return ` ${foldName(sentence.replace(/['’]s\b/g, ''))} `.includes(` ${foldedName(article)} `);
}

export function infoboxValues(article: Article, keys: RegExp): string[] {
  return article.infobox
    .filter(({ key }) => keys.test(key))
    .map(({ text, valueStart }) => text.slice(valueStart, MAX_SENTENCE_LENGTH));
}
