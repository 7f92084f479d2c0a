import type { EntryType } from '../../lore/entry.js';
import { ANY_KIN, anyNoun, nounsOf } from '../../lore/kin-words.js';
import { findCultures } from '../../lore/vocabulary.js';
import { displayName } from '../../text/names.js';
import type { Article } from '../article/article.js';
import { isCastOfCharacters, typeOfMembers } from './categories.js';
import { isCommonNoun, kindsIn, readDefinition } from './definition.js';
import { isCalledHeOrShe, leadSentences, openingOf, ownWords, withoutAsides } from './lead.js';
import { isDeityCategory, isRealPlaceCategory, speaksOfMyth } from './metadata.js';
import { ANIMATE, type Kind, kindOfNoun } from './nouns.js';

/** What a page says of itself, in the terms that decide its type. */
export interface Signs {
  /** What its opening calls it, or else its short description or the qualifier of its title. */
  kind: Kind | undefined;
  /** The kind of its name's own noun, as in "Northern War" and "Battle of the Reef". */
  titled: Kind | undefined;
  /** The type that most of its categories of myth hold. */
  filed: EntryType | undefined;
  mythCategories: number;
  /** It is filed with towns, islands or ruins. */
  isOnTheMap: boolean;
  /** Most of its categories are of myth. */
  isMostlyFiledAsMyth: boolean;
  /** Its first words place it in a mythology. */
  isDeclaredMyth: boolean;
  /** Its first words speak of a god. */
  isOfGods: boolean;
  /** Its first words call it gods or spirits, or it is filed or boxed as a deity. */
  isDivine: boolean;
  /** Its lead speaks of myth or of gods, if only further on. */
  touchesMyth: boolean;
  isMostlyMyth: boolean;
  hasCulture: boolean;
  /** It is called "he" or "she", or someone's relative. */
  isPerson: boolean;
  isPlural: boolean;
  /** "A name is a…": the page is about a kind, and not about one of them. */
  isCommon: boolean;
}

const GODS = /\b(?:gods?|goddess(?:es)?|deit(?:y|ies)|divine|nymphs?)\b/i;
const DIVINE_MANY = /\b(?:gods|goddesses|deities|divinities|nymphs|spirits|avatars|forms of)\b/i;
const IN_A_RELIGION =
  /\b(?:[Ii]n|of) (?:[\p{L}-]+ ){0,3}(?:religion|belief|paganism|Hinduism|Shinto|Vodou|Zoroastrianism)\b/u;
const TIE = `(?:${anyNoun(nounsOf(['attendant', 'messenger']))}|${ANY_KIN}|uncle)`;
const PERSON = new RegExp(
  String.raw`\b(?:is|was|as)\b.{0,40}\b(?:${TIE} of|(?<=['’])s ${TIE}|figures? (?:in|of|from)|character)\b`,
);
/** Nothing of the kind is real, so that the words alone place it in a myth. */
const OTHERWORLD = /\b(?:the afterlife|otherworld|(?:land|realm|world|abode) of the dead)\b/i;
const ANCIENT_EPIC = /\bancient\b.*\bepic\b|\bepic\b.*\bancient\b/i;
const FIRST_WORDS = /\b(?:is|was) (?:an?|the) ((?:[\p{L}-]+ ){1,3}?)\p{L}+(?: (?:of|in|who|and)\b|[,.])/u;
/** A page on a real island or tool gives myth a section; one on a mythical island speaks of little else. */
const MOSTLY = 1 / 3;
/** "Characters in the Epic" holds monsters too, so it yields to any other category. */
const CAST_WEIGHT = 0.3;

export function readSigns(article: Article): Signs {
  const { title, shortDescription, categories } = article;
  const name = displayName(title);
  const opening = openingOf(article);
  const { subject, kinds, isPlural } = readDefinition(opening);
  const first = `${title}. ${shortDescription}. ${opening}`;
  const qualified = kindsIn(title.slice(name.length + 2, -1)).filter((each) => each !== 'thing');
  const named = [...kinds.slice(0, 1), ...kindsIn(shortDescription), ...kinds.slice(1), ...qualified].filter(
    (each) => each !== 'word',
  );
  // "A concept in northern myth" says less than its short description, "Underworld of the north".
  const [said, described] = named;
  const kind =
    (said === 'thing' && shortDescription ? described : undefined) ??
    said ??
    kindOfModifier(opening) ??
    kindSaidLater(article);
  const ofMyth = categories.filter((each) => speaksOfMyth(each) || isDeityCategory(each));
  const paragraphs = article.sections.flatMap((section) => section.paragraphs);
  return {
    kind,
    titled: kindOfNoun(
      name
        .replace(/ of .*/, '')
        .split(' ')
        .at(-1) ?? '',
    ),
    filed: filedType(categories),
    mythCategories: ofMyth.length,
    isOnTheMap: categories.some(isRealPlaceCategory),
    isMostlyFiledAsMyth: ofMyth.length * 2 > categories.length,
    isDeclaredMyth: declaresMyth(first, kind),
    isOfGods: GODS.test(first),
    isDivine: DIVINE_MANY.test(first) || categories.some(isDeityCategory) || article.infoboxType === 'deity',
    touchesMyth: leadSentences(article).map(ownWords).some(touchesMyth),
    isMostlyMyth: paragraphs.filter(({ text }) => touchesMyth(text)).length >= paragraphs.length * MOSTLY,
    hasCulture: findCultures(first).length > 0 || ofMyth.filter((each) => findCultures(each).length > 0).length > 1,
    isPerson:
      isCalledHeOrShe(article) ||
      PERSON.test(opening) ||
      (!kind && /\b(?:who|s?he|his|her)\b/.test(leadSentences(article).slice(0, 2).join(' '))),
    isPlural,
    isCommon: isCommonNoun(name, subject),
  };
}

function declaresMyth(firstWords: string, kind: Kind | undefined): boolean {
  if (speaksOfMyth(firstWords)) return true;
  if (kind === 'place' && OTHERWORLD.test(firstWords)) return true;
  if (kind === 'story' && ANCIENT_EPIC.test(firstWords)) return true;
  const isUnearthly = kind === 'creature' || GODS.test(firstWords) || /\bspirit/.test(firstWords);
  return isUnearthly && IN_A_RELIGION.test(firstWords);
}

function touchesMyth(text: string): boolean {
  return speaksOfMyth(text) || GODS.test(text);
}

/** Where we do not know the noun, a word before it may tell: "a mortal weaver", "the giant son of". */
function kindOfModifier(opening: string): Kind | undefined {
  const words = FIRST_WORDS.exec(opening)?.[1]?.trim().split(' ') ?? [];
  return words.map(kindOfNoun).findLast((kind) => kind && kind !== 'deity' && ANIMATE.includes(kind));
}

function kindSaidLater(article: Article): Kind | undefined {
  const later = leadSentences(article).slice(1, 3).map(withoutAsides);
  return later.flatMap((sentence) => (/^(?:It|He|She) /.test(sentence) ? readDefinition(sentence).kinds : []))[0];
}

function filedType(categories: string[]): EntryType | undefined {
  const votes = new Map<EntryType, number>();
  for (const name of categories) {
    const type = typeOfMembers(name);
    // A category of myths holds whoever appears in them, too.
    if (type && type !== 'story')
      votes.set(type, (votes.get(type) ?? 0) + (isCastOfCharacters(name) ? CAST_WEIGHT : 1));
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}
