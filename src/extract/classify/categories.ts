import type { EntryType } from '../../lore/entry.js';
import { findCultures } from '../../lore/vocabulary.js';
import { isDeityCategory, speaksOfFiction, speaksOfMyth } from './metadata.js';
import { type Kind, kindOfPlural } from './nouns.js';

/** Categories of works about a myth, of its worship, and of Wikipedia's own upkeep. */
const ABOUT_MYTH =
  /\b(?:Wikipedia|articles?|pages?|templates?|redirects?|stubs?|lists?|set ind\w+|fiction|popular culture|in art|works|films?|novels?|books?|plays?|operas?|ballets?|poems|poetry|songs?|music|comics|television|games?|paintings?|sculptures?|statues?|iconography|temples?|shrines?|sanctuaries|festivals?|cults?|epithets|scholars?|mythographers|studies|writers|translat\w+|adaptations?|based on|named (?:after|for)|anime|manga|players|members|self-declared|urban legends|cryptids)\b/i;
/** The members of "Children of Name" are people of myth only where the category is reached from one. */
const HOUSEHOLD = /^(?:Children|Offspring|Sons|Daughters|Consorts|Companions|Retinue|Avatars|Forms|Groups) of \p{Lu}/u;
/** Classes of beings that exist only in myth, so that their category need not say so. */
const MYTHIC_CLASSES: [EntryType, RegExp][] = [
  [
    'figure',
    /\b(?:nymphs|naiads|nereids|oceanids|dryads|oreads|argonauts|valkyries|apsaras?|rishis|demigods|jötnar|trojans)\b/i,
  ],
  [
    'creature',
    /\b(?:monsters|centaurs|satyrs|gigantes|cyclopes|harpies|gorgons|dragons|rakshasas?|asuras?|daityas|danavas|yōkai|demons)\b/i,
  ],
];
const QUALIFIER = / (?:in|of|from|by|associated) .*| \(.*/;
const PEOPLE = /^(?:characters|figures|people)$/i;
const TYPE_OF_KIND: Partial<Record<Kind, EntryType>> = {
  mortal: 'figure',
  being: 'figure',
  creature: 'creature',
  place: 'place',
  object: 'object',
  story: 'story',
};

/** True when a category's members are likely to be entries. The name comes without "Category:". */
export function isCategoryWorthFollowing(name: string): boolean {
  if (ABOUT_MYTH.test(name) || speaksOfFiction(name)) return false;
  const isOfOneCulture = /^[^:]+ mythology$/.test(name) && !/ (?:in|and) /.test(name) && findCultures(name).length > 0;
  return isDeityCategory(name) || HOUSEHOLD.test(name) || isOfOneCulture || typeOfMembers(name) !== undefined;
}

/** What a category of myth holds, other than deities: "Weapons in Northern mythology" holds objects. */
export function typeOfMembers(name: string): EntryType | undefined {
  if (ABOUT_MYTH.test(name) || speaksOfFiction(name)) return undefined;
  const members = name.replace(QUALIFIER, '');
  const mythicClass = MYTHIC_CLASSES.find(([, nouns]) => nouns.test(members));
  if (mythicClass) return mythicClass[0];
  if (!speaksOfMyth(name)) return undefined;
  const head = members.split(' ').at(-1) ?? '';
  const kind = PEOPLE.test(head) ? 'mortal' : kindOfPlural(head);
  return kind && TYPE_OF_KIND[kind];
}

export function isCastOfCharacters(name: string): boolean {
  return /\bcharacters\b/i.test(name);
}
