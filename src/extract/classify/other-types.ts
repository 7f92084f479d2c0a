import type { EntryType } from '../../lore/entry.js';
import { findCultures } from '../../lore/vocabulary.js';
import { displayName } from '../../text/names.js';
import type { Article } from '../article/article.js';
import { typeOfKind, typeOfMembers } from './categories.js';
import { isCommonNoun, kindsIn, readDefinition } from './definition.js';
import { isCalledHeOrShe, leadSentences, openingOf } from './lead.js';
import { isDeityCategory, speaksOfMyth } from './metadata.js';
import { ANIMATE, type Kind, kindOfNoun } from './nouns.js';

/** What a page says of itself, in the terms that decide its type. */
interface Signs {
  /** What its opening, or else its short description, calls it. */
  kind: Kind | undefined;
  /** The type that most of its categories of myth hold. */
  filed: EntryType | undefined;
  /** Its first words place it in a mythology. */
  isDeclaredMyth: boolean;
  /** Its lead speaks of myth or of gods further on. */
  touchesMyth: boolean;
  isPlural: boolean;
  /** "A name is a…": one of a kind. */
  isCommon: boolean;
}

const NAMESAKES = /\b(?:may|can) (?:also )?refer\b|\b(?:name|refer\w*)\b.*:$|\b(?:several|two|three) .*:$/;
const GODS = /\b(?:gods?|goddess(?:es)?|deit(?:y|ies)|divine|nymphs?)\b/i;
const IN_A_RELIGION = /\b[Ii]n (?:[\p{L}-]+ ){0,3}(?:religion|paganism|Hinduism|Shinto|Vodou|Zoroastrianism)\b/u;
const KIN = /\b(?:is|was)\b.{0,40}\b(?:son|daughter|child|wife|husband|mother|father|brother|sister|lover) of\b/;
/** Inhabited today, or dug up: such a page is about geography and history, however many myths are set there. */
const REAL_PLACE =
  /\b(?:city|town|village|municipality|country|capital|region|regional unit|district|province|settlement|kingdom)\b/;
const MUNDANE_INFOBOX = /settlement|country|planet|taxo|species|film|album|song|company|museum|artwork|building|temple/;

/** The type of a page that is about no single deity, or nothing if it is not about a myth at all. */
export function readOtherType(article: Article): EntryType | undefined {
  if (NAMESAKES.test(openingOf(article)) || MUNDANE_INFOBOX.test(article.infoboxType)) return undefined;
  const signs = readSigns(article);
  const type = likeliestType(article, signs);
  return type && belongsToMyth(type, signs, article) ? type : undefined;
}

function readSigns(article: Article): Signs {
  const { title, shortDescription, categories } = article;
  const opening = openingOf(article);
  const { subject, kinds, isPlural } = readDefinition(opening);
  const named = [...kinds, ...kindsIn(shortDescription)];
  const lead = leadSentences(article).join(' ');
  const first = `${title}. ${shortDescription}. ${opening}`;
  return {
    kind: named.find((kind) => kind !== 'word'),
    filed: commonest(categories.flatMap((name) => typeOfMembers(name) ?? [])),
    isDeclaredMyth: speaksOfMyth(first) || (IN_A_RELIGION.test(first) && GODS.test(first)),
    touchesMyth: speaksOfMyth(lead) || GODS.test(lead),
    isPlural,
    isCommon: isCommonNoun(displayName(title), subject),
  };
}

function likeliestType(article: Article, signs: Signs): EntryType | undefined {
  const { kind, filed, isPlural, isCommon } = signs;
  const titled = kindOfNoun(displayName(article.title).split(' ').at(-1) ?? '');
  if (titled === 'story' && (!kind || kind === 'story' || kind === 'thing')) return 'story';
  if (kind === 'thing') return isCalledHeOrShe(article) ? filed : filed === 'object' ? filed : undefined;
  if (kind && !ANIMATE.includes(kind) && kind !== 'group')
    return isCalledHeOrShe(article) ? 'figure' : typeOfKind(kind);
  if (kind === 'creature') return 'creature';
  if (isCommon && filed === 'creature') return 'creature';
  if (kind === 'group' || isPlural || (isCommon && kind && kind !== 'mortal')) return 'group';
  if (isCommon) return filed === 'object' ? filed : undefined;
  if (kind === 'mortal') return 'figure';
  if (filed) return filed;
  return kind || isCalledHeOrShe(article) || KIN.test(openingOf(article)) || isCalledFigure(article)
    ? 'figure'
    : undefined;
}

function isCalledFigure(article: Article): boolean {
  return /\b(?:is|was) (?:an?|one of the) (?:\S+ ){0,3}(?:figure|character)s?\b/.test(openingOf(article));
}

function belongsToMyth(type: EntryType, signs: Signs, article: Article): boolean {
  const { filed, isDeclaredMyth, touchesMyth, isCommon } = signs;
  const opening = openingOf(article);
  const isFiledAsMyth = article.categories.some((name) => speaksOfMyth(name) || isDeityCategory(name));
  switch (type) {
    case 'place':
      return isDeclaredMyth
        ? !/\b(?:located|archaeological)\b.*\b(?:Greece|modern)|archaeological/.test(opening)
        : filed === 'place' && touchesMyth && !REAL_PLACE.test(opening);
    case 'object':
      return (
        isDeclaredMyth || (!isCommon && (filed === 'object' || GODS.test(opening))) || (filed === 'object' && !isCommon)
      );
    case 'story':
      return isDeclaredMyth || (isFiledAsMyth && touchesMyth);
    case 'group': {
      const hasCulture = findCultures(`${article.shortDescription} ${opening}`).length > 0;
      const isOfGods = GODS.test(opening) || article.categories.some(isDeityCategory);
      return isDeclaredMyth ? hasCulture || !isCommon : isOfGods && hasCulture;
    }
    default:
      return (
        isDeclaredMyth || filed !== undefined || article.infoboxType.includes('deity') || (isFiledAsMyth && touchesMyth)
      );
  }
}

function commonest<Value>(values: Value[]): Value | undefined {
  const count = (value: Value): number => values.filter((each) => each === value).length;
  return values.toSorted((a, b) => count(b) - count(a))[0];
}
