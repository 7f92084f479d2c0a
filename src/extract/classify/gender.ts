import type { Gender } from '../../lore/entry.js';
import { firstGenderIn } from '../../lore/gender-words.js';
import { ANY_KIN } from '../../lore/kin-words.js';
import type { Article } from '../article/article.js';
import { infoboxValues, leadSentences, sentencesAboutSubject } from './lead.js';

const END_OF_HEAD = new RegExp(` (?:of|who|whose|with|by) |(?<=${ANY_KIN}) to `);
const PREDICATE = /\b(?:is|was) (?:also )?(?:an?|the) (.*)/;
/** The infobox's own field settles it. Goddesses are filed under "gods" now and then, so that counts least. */
const VOTES = { field: 9, opening: 3, other: 2, filedAsGod: 1.5 };

export function readGender(article: Article): Gender {
  const [opening = '', ...later] = sentencesAboutSubject(article);
  // Only the first noun counts: "the daughter of the sun god" is female.
  const head = (text: string): string => text.replace(/\b(?:one|name) of /, '').split(END_OF_HEAD)[0] ?? '';
  const votes: [weight: number, text: string][] = [
    [VOTES.field, infoboxValues(article, /^gender$/).join(' ')],
    [VOTES.opening, head(opening.replace(/^.*?\b(?:is|was)\b/, ''))],
    [VOTES.other, head(article.shortDescription)],
    [VOTES.other, head(infoboxValues(article, /^(?:god|deity)_of$/).join(' '))],
    [VOTES.other, article.categories.filter((name) => /goddesses$/.test(name)).join(' ')],
    [VOTES.filedAsGod, article.categories.some((name) => / gods$/.test(name)) ? 'god' : ''],
    ...later.map((sentence): [number, string] => [
      VOTES.other,
      /^(?:[^,]*, )?(s?he|his|her)\b/i.exec(sentence)?.[1] ?? head(PREDICATE.exec(sentence)?.[1] ?? ''),
    ]),
  ];
  const balance = votes.reduce((sum, [weight, text]) => sum + weight * leaningOf(text), 0);
  // Further down a page one pronoun may be anyone's.
  const leaning =
    balance || pronounBalance(leadSentences(article)) || Math.trunc(pronounBalance(openingWords(article)) / 2);
  return leaning === 0 ? 'unknown' : leaning > 0 ? 'female' : 'male';
}

function leaningOf(text: string): number {
  return { female: 1, male: -1, unknown: 0 }[firstGenderIn(text)];
}

function openingWords({ sections }: Article): string[] {
  const paragraphs = sections.flatMap((section) => section.paragraphs);
  return paragraphs.flatMap(({ text }) => text.match(/(?<=^|\. )(?:He|His|She|Her)\b/g) ?? []);
}

function pronounBalance(texts: string[]): number {
  const text = texts.join(' ');
  return text.split(/\b(?:she|her)\b/i).length - text.split(/\b(?:he|his|him)\b/i).length;
}
