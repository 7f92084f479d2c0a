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

const DEITY_FROM = 3;
const DOUBTFUL_FROM = 1;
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
  // What is called a star or a river, and then "he" or "she", is its personification.
  const kinds = opening.map((kind) => (INANIMATE.includes(kind) && isPerson ? 'being' : kind));
  const clues = clueOfKinds(kinds, 'its opening', 1);
  if (lead[0]?.endsWith(':')) clues.push([-1, 'its opening leads into a list']);
  if (isSharedName(openingOf(article))) clues.push([-3, 'several figures share the page']);
  if (kinds.includes('deity')) return clues;
  if (lead.join(' ').split(`${displayName(article.title)}s `).length > 2) clues.push([-3, 'its lead speaks of many']);
  if (later.slice(0, 5).some((said) => said.includes('deity'))) clues.push([3, 'its lead goes on to call it a deity']);
  if (!isPerson && /^It /.test(lead[1] ?? '')) clues.push([-2, 'its lead says "it"']);
  if (article.categories.length === 0 && (lead.join(' ').match(WORSHIP)?.length ?? 0) >= 2) {
    clues.push([kinds[0] === 'being' ? 2 : 1, 'it has no categories, and its lead speaks of worship']);
  }
  return clues;
}

function cluesInMetadata(article: Article): Clue[] {
  const clues = clueOfKinds(kindsIn(article.shortDescription), 'its short description', 0.6);
  if (DIVINE_QUALIFIER.test(article.title)) clues.push([4.5, 'its title calls it a deity']);
  if (infoboxValues(article, /^(?:god|deity)_of$/).some((value) => kindsIn(value).includes('deity'))) {
    clues.push([3, 'its infobox says what it is the deity of']);
  } else if (article.infoboxType === 'deity') clues.push([1.5, 'it has a deity infobox']);
  const filed = article.categories.filter(isDeityCategory).length;
  if (filed > 0) clues.push([filed > 1 ? 3 : 2, 'it is filed under deities']);
  if (article.categories.some((name) => THING_CATEGORY.test(name))) clues.push([-1, 'it is filed under things']);
  return clues;
}

function cluesInPortals(article: Article, listings: Listing[], portalTags?: PortalTags): Clue[] {
  const entries = listings.filter(({ isEntry }) => isEntry);
  const describes = ({ line }: Listing): boolean => kindsIn(withoutAsides(line).replace(/^\S+ /, '')).includes('deity');
  if (entries.some(describes)) return [[1.5, 'a portal calls it a deity']];
  const amongDeities = entries.filter(
    ({ portal, headings }) =>
      /\b(?:deities|gods|goddesses)\b/i.test(`${portal} ${headings.at(-1)}`) || portalTags?.[portal],
  );
  const isListed = listedTags(amongDeities, portalTags).cultures.length > 0;
  // A page with no categories has less of its own to show.
  return isListed ? [[article.categories.length > 0 ? 1 : 2, 'it is an entry in a list of deities']] : [];
}

function clueOfKinds(kinds: Kind[], where: string, scale: number): Clue[] {
  const kind = kinds.includes('deity') ? 'deity' : kinds[0];
  return kind ? [[OPENING_WEIGHTS[kind] * scale, `${where} calls it a ${kind}`]] : [];
}
