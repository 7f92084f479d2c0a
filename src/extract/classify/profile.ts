import type { Entry, EntryType, Gender } from '../../lore/entry.js';
import { displayName } from '../../text/names.js';
import type { Article, Listing } from '../article/article.js';
import { readAliases } from './aliases.js';
import { readCultures } from './culture-tags.js';
import { infoboxValues, leadSentences, sentencesAboutSubject, withoutAsides } from './lead.js';
import { listedTags, type PortalTags } from './portal-tags.js';
import { readGroupRoles, readRoles } from './role-tags.js';

export type Profile = Pick<Entry, 'type' | 'name' | 'aliases' | 'cultures' | 'roles' | 'gender' | 'summary'>;

const HAVE_GENDER: EntryType[] = ['deity', 'figure', 'creature'];
const SUMMARY_LENGTH = 420;
const SUMMARY_SENTENCES = 3;
const FEMALE =
  /\b(?:goddess(?:es)?|titaness|nymphs?|muses?|she|her|female|daughter|wife|mother|sister|queen|princess|heroine|woman|maiden|priestess|giantess|amazon|valkyrie|nereid|naiad)\b/i;
const MALE = /\b(?:gods?|he|his|him|male|son|husband|father|brother|king|lord|prince|hero|man|giant|centaur)\b/i;

export function readProfile(article: Article, type: EntryType, listings: Listing[], portalTags?: PortalTags): Profile {
  const listed = listedTags(listings, portalTags);
  return {
    type,
    name: displayName(article.title),
    aliases: readAliases(article, type),
    cultures: readCultures(article, listed.cultures),
    // A role is a divine office: a hero who fights is no god of war.
    roles:
      type === 'deity' ? readRoles(article, listings, listed.roles) : type === 'group' ? readGroupRoles(article) : [],
    gender: HAVE_GENDER.includes(type) ? readGender(article) : 'unknown',
    summary: summarize(article),
  };
}

function readGender(article: Article): Gender {
  const [opening = '', ...later] = sentencesAboutSubject(article);
  // Only the first noun counts: "the daughter of the sun god" is female. "Gods" may be of either sex.
  const head = (text: string): string =>
    text
      .replace(/\b(?:one|name) of /, '')
      .split(/ (?:of|who|whose|with|by) /)[0]
      ?.replace(/\bgods\b/gi, '') ?? '';
  const votes: [weight: number, text: string][] = [
    [9, infoboxValues(article, /^gender$/).join(' ')],
    [3, head(opening.replace(/^.*?\b(?:is|was)\b/, ''))],
    [2, head(article.shortDescription)],
    [2, head(infoboxValues(article, /^(?:god|deity)_of$/).join(' '))],
    [2, article.categories.filter((name) => /goddesses$/.test(name)).join(' ')],
    [1.5, article.categories.filter((name) => / gods$/.test(name)).join(' ')],
    ...later.map((sentence): [number, string] => [2, /^(?:[^,]*, )?(s?he|his|her)\b/i.exec(sentence)?.[1] ?? '']),
  ];
  const balance = votes.reduce((sum, [weight, text]) => sum + weight * (+FEMALE.test(text) - +MALE.test(text)), 0);
  // Further down a page one pronoun may be anyone's.
  const leaning =
    balance || pronounBalance(leadSentences(article)) || Math.trunc(pronounBalance(openingWords(article)) / 2);
  return leaning === 0 ? 'unknown' : leaning > 0 ? 'female' : 'male';
}

function openingWords({ sections }: Article): string[] {
  const paragraphs = sections.flatMap((section) => section.paragraphs);
  return paragraphs.flatMap(({ text }) => text.match(/(?<=^|\. )(?:He|His|She|Her)\b/g) ?? []);
}

function pronounBalance(texts: string[]): number {
  const text = texts.join(' ');
  return text.split(/\b(?:she|her)\b/i).length - text.split(/\b(?:he|his|him)\b/i).length;
}

function summarize(article: Article): string {
  const [opening = '', ...later] = leadSentences(article);
  let summary = withoutAsides(opening).replace(/(?<=^|mythology, )(\S+), (?=(?:is|was) )/, '$1 ');
  for (const sentence of later.slice(0, SUMMARY_SENTENCES - 1).map(withoutAsides)) {
    if (summary.length + sentence.length >= SUMMARY_LENGTH || !/[.!?]["”']?$/.test(sentence)) break;
    summary += ` ${sentence}`;
  }
  return summary || article.shortDescription;
}
