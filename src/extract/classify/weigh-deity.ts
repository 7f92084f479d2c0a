import { displayName } from '../../text/names.js';
import type { Article, Listing } from '../article/article.js';
import { isCommonNoun, isSharedName, kindsIn, readDefinition } from './definition.js';
import {
  infoboxValues,
  isCalledHeOrShe,
  leadSentences,
  openingOf,
  sentencesAboutSubject,
  withoutAsides,
} from './lead.js';
import { cannotNameOneDeity, isDeityCategory } from './metadata.js';
import { INANIMATE, type Kind } from './nouns.js';
import { listedTags, type PortalTags } from './portal-tags.js';

export interface DeityVerdict {
  verdict: 'deity' | 'other' | 'doubtful';
  reason: string;
}

type Clue = [weight: number, reason: string];

/** A strong clue makes a deity by itself; a decisive one does so even against a vague opening. */
const CLUE = { slight: 1, weak: 1.5, fair: 2, strong: 3, decisive: 4.5 };
const DEITY_FROM = CLUE.strong;
const DOUBTFUL_FROM = CLUE.slight;
/** A short description is a few words, often written by a bot, so it counts for less than the opening. */
const DESCRIPTION_SHARE = 0.6;
/** Heroes and beasts can be gods as well, so being called one is easier to outweigh than being called a thing. */
const OPENING_WEIGHTS: Record<Kind, number> = {
  deity: 5,
  being: 1,
  word: -1.5,
  mortal: -3,
  creature: -3,
  place: -4,
  object: -4,
  story: -4,
  work: -4,
  thing: -4,
  group: -6,
};
const THING_CATEGORY = /^(?:\S+ )?temples\b|\b(?:concepts|words and phrases|terminology)$/i;
const WORSHIP = /\b(?:god|goddess|deit|deif|divin|worship|venerat)/gi;
const DIVINE_QUALIFIER = /\((?:.* )?(?:god|goddess|deity|Titan|Titaness|orisha|kami)\)$/;
const BEING_INFOBOX = /^$|deity|myth|religio|hindu|buddh|chinese|korean|japanese|hiero|character|creature|saint/;

/** Decides from the page itself whether it is about one deity; being listed on a portal counts for little. */
export function weighDeity(article: Article, listings: Listing[], portalTags?: PortalTags): DeityVerdict {
  const objection = findObjection(article);
  if (objection) return { verdict: 'other', reason: objection };
  const clues = [
    ...cluesInText(article),
    ...cluesInMetadata(article),
    ...cluesInPortals(article, listings, portalTags),
  ];
  const score = clues.reduce((sum, [weight]) => sum + weight, 0);
  const verdict = score >= DEITY_FROM ? 'deity' : score >= DOUBTFUL_FROM ? 'doubtful' : 'other';
  return { verdict, reason: clues.map(([, reason]) => reason).join('; ') || 'nothing calls it a deity' };
}

/** What shows that the page is about no single deity, whatever else it says. */
function findObjection(article: Article): string | undefined {
  const { title, categories, infoboxType } = article;
  const opening = openingOf(article);
  if (cannotNameOneDeity(title)) return 'its title names another kind of page';
  if (!BEING_INFOBOX.test(infoboxType) && !categories.some(isDeityCategory))
    return `its infobox is for a ${infoboxType}`;
  const { subject, isPlural } = readDefinition(opening);
  if (isPlural) return 'a group';
  return isCommonNoun(displayName(title), subject) ? 'a kind of being or thing' : undefined;
}

function cluesInText(article: Article): Clue[] {
  const lead = leadSentences(article);
  const [opening = [], ...later] = sentencesAboutSubject(article).map((sentence) => readDefinition(sentence).kinds);
  const isPerson = isCalledHeOrShe(article);
  const filed = article.categories.filter(isDeityCategory).length;
  // What is called a star or a river, and then "he" or "she", or is filed mostly under gods, is its personification.
  const isPersonified = isPerson || (filed > 1 && filed * 2 > article.categories.length);
  const kinds = opening.map((kind) => (INANIMATE.includes(kind) && isPersonified ? 'being' : kind));
  const clues = clueOfKinds(kinds, 'its opening', 1);
  if (lead[0]?.endsWith(':')) clues.push([-CLUE.slight, 'its opening leads into a list']);
  if (isSharedName(openingOf(article))) clues.push([-CLUE.strong, 'several figures share the page']);
  if (kinds.includes('deity')) return clues;
  if (lead.join(' ').split(`${displayName(article.title)}s `).length > 2)
    clues.push([-CLUE.strong, 'its lead speaks of many']);
  if (later.slice(0, 5).some((said) => said.includes('deity')))
    clues.push([CLUE.strong, 'its lead goes on to call it a deity']);
  if (!isPerson && /^It /.test(lead[1] ?? '')) clues.push([-CLUE.fair, 'its lead says "it"']);
  if (article.categories.length === 0 && (lead.join(' ').match(WORSHIP)?.length ?? 0) >= 2) {
    clues.push([
      kinds[0] === 'being' ? CLUE.fair : CLUE.slight,
      'it has no categories, and its lead speaks of worship',
    ]);
  }
  return clues;
}

function cluesInMetadata(article: Article): Clue[] {
  const clues = clueOfKinds(kindsIn(article.shortDescription), 'its short description', DESCRIPTION_SHARE);
  if (DIVINE_QUALIFIER.test(article.title)) clues.push([CLUE.decisive, 'its title calls it a deity']);
  if (infoboxValues(article, /^(?:god|deity)_of$/).some((value) => kindsIn(value).includes('deity'))) {
    clues.push([CLUE.strong, 'its infobox says what it is the deity of']);
  } else if (article.infoboxType === 'deity') clues.push([CLUE.weak, 'it has a deity infobox']);
  const filed = article.categories.filter(isDeityCategory).length;
  if (filed > 0) clues.push([filed > 1 ? CLUE.strong : CLUE.fair, 'it is filed under deities']);
  if (article.categories.some((name) => THING_CATEGORY.test(name)))
    clues.push([-CLUE.slight, 'it is filed under things']);
  return clues;
}

function cluesInPortals(article: Article, listings: Listing[], portalTags?: PortalTags): Clue[] {
  const entries = listings.filter(({ isEntry }) => isEntry);
  const describes = ({ line }: Listing): boolean => kindsIn(withoutAsides(line).replace(/^\S+ /, '')).includes('deity');
  if (entries.some(describes)) return [[CLUE.weak, 'a portal calls it a deity']];
  const amongDeities = entries.filter(
    ({ portal, headings }) =>
      /\b(?:deities|gods|goddesses)\b/i.test(`${portal} ${headings.at(-1)}`) || portalTags?.[portal],
  );
  const isListed = listedTags(amongDeities, portalTags).cultures.length > 0;
  // A page with no categories has less of its own to show.
  return isListed
    ? [[article.categories.length > 0 ? CLUE.slight : CLUE.fair, 'it is an entry in a list of deities']]
    : [];
}

function clueOfKinds(kinds: Kind[], where: string, scale: number): Clue[] {
  const kind = kinds.includes('deity') ? 'deity' : kinds[0];
  return kind ? [[OPENING_WEIGHTS[kind] * scale, `${where} calls it a ${kind}`]] : [];
}
