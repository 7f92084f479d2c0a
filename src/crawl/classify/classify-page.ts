import { displayName, foldName } from '../../lore/names.js';
import type { Article, Listing } from '../article/article.js';
import { kindsIn, readDefinition } from './definition.js';
import { infoboxValues, leadSentences, sentencesAboutSubject, withoutAsides } from './lead.js';
import { isDeityCategory, isRealPersonCategory, isRuledOutByTitle, speaksOfFiction } from './metadata.js';
import type { Kind } from './nouns.js';
import { listedTags, type PortalTags } from './portal-tags.js';

export interface Classification {
  verdict: 'deity' | 'other' | 'doubtful';
  reason: string;
}

type Clue = [weight: number, reason: string];

const DEITY_FROM = 3;
const DOUBTFUL_FROM = 1;
const OPENING_WEIGHTS: Record<Kind, number> = { deity: 5, being: 1, mortal: -3, creature: -3, thing: -4, group: -6 };
const DIVINE_QUALIFIER = /\((?:.* )?(?:god|goddess|deity|Titan|Titaness|orisha|kami)\)$/;
const BEING_INFOBOX = /^$|deity|myth|religio|hindu|buddh|chinese|korean|japanese|hiero|character|creature|saint/;

/** Decides from the page itself whether it is about one deity; a portal's word only tips the balance. */
export function classifyPage(article: Article, listings: Listing[], portalTags?: PortalTags): Classification {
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

/** What rules a page out whatever else it says. */
function findObjection(article: Article): string | undefined {
  const { title, categories, shortDescription, infoboxType } = article;
  const opening = withoutAsides(leadSentences(article)[0] ?? '');
  if (article.isDisambiguation) return 'a disambiguation page';
  if (isRuledOutByTitle(title)) return 'its title names another kind of page';
  if (!opening) return 'it has no text';
  if (
    speaksOfFiction(`${shortDescription} ${opening}`) ||
    categories.some((name) => /^Fictional .*(?:gods|goddesses|deities)/.test(name))
  )
    return 'fiction';
  if (infoboxType !== 'deity' && categories.some(isRealPersonCategory)) return 'a real person';
  if (!BEING_INFOBOX.test(infoboxType) && !categories.some(isDeityCategory))
    return `its infobox is for a ${infoboxType}`;
  if (readDefinition(opening).isPlural) return 'a group';
  return isCommonNoun(title, opening) ? 'a kind of being or thing' : undefined;
}

/** A name is never written "a name", nor in lower case. */
function isCommonNoun(title: string, opening: string): boolean {
  const subject = opening.split(/\b(?:is|was)\b/)[0] ?? '';
  const name = displayName(title);
  const isCounted = ` ${foldName(subject)} `.replace(/ an /g, ' a ').includes(` a ${foldName(name)} `);
  return !subject.includes(name) && subject.includes(name.toLowerCase()) ? true : isCounted;
}

function cluesInText(article: Article): Clue[] {
  const [opening, ...later] = sentencesAboutSubject(article).map((sentence) => readDefinition(sentence).kinds);
  const clues = clueOfKinds(opening ?? [], 'its opening', 1);
  if (!opening?.includes('deity') && later.some((kinds) => kinds.includes('deity'))) {
    clues.push([3, 'its lead goes on to call it a deity']);
  }
  return clues;
}

function cluesInMetadata(article: Article): Clue[] {
  const clues = clueOfKinds(kindsIn(article.shortDescription), 'its short description', 0.6);
  if (DIVINE_QUALIFIER.test(article.title)) clues.push([3, 'its title calls it a deity']);
  if (infoboxValues(article, /^(?:god|deity)_of$/).some((value) => kindsIn(value).includes('deity'))) {
    clues.push([3, 'its infobox says what it is the deity of']);
  } else if (article.infoboxType === 'deity') clues.push([1.5, 'it has a deity infobox']);
  const filed = article.categories.filter(isDeityCategory).length;
  if (filed > 0) clues.push([filed > 1 ? 3 : 2, 'it is filed under deities']);
  return clues;
}

function cluesInPortals(article: Article, listings: Listing[], portalTags?: PortalTags): Clue[] {
  const entries = listings.filter(({ isEntry }) => isEntry);
  const describes = ({ line }: Listing): boolean => kindsIn(withoutAsides(line).replace(/^\S+ /, '')).includes('deity');
  if (entries.some(describes)) return [[1.5, 'a portal calls it a deity']];
  const amongDeities = entries.filter(
    ({ portal }) => /\b(?:deities|gods|goddesses)\b/.test(portal) || portalTags?.[portal],
  );
  const isListed = listedTags(amongDeities, portalTags).cultures.length > 0;
  // A page with no categories has less of its own to show.
  return isListed ? [[article.categories.length > 0 ? 1 : 2, 'it is an entry in a list of deities']] : [];
}

function clueOfKinds(kinds: Kind[], where: string, scale: number): Clue[] {
  const kind = kinds.includes('deity') ? 'deity' : kinds[0];
  return kind ? [[OPENING_WEIGHTS[kind] * scale, `${where} calls it a ${kind}`]] : [];
}
