import type { EntryType } from '../../lore/entry.js';
import type { Article, Listing } from '../article/article.js';
import { typeOfMembers } from './categories.js';
import { readDefinition } from './definition.js';
import { leadSentences, openingOf } from './lead.js';
import {
  cannotBeEntry,
  givesLifespan,
  isFictionCategory,
  isRealPersonCategory,
  isSetInModernWork,
  speaksOfFiction,
  speaksOfParody,
} from './metadata.js';
import { readOtherType } from './other-types.js';
import { isOverview } from './overview.js';
import type { PortalTags } from './portal-tags.js';
import { weighDeity } from './weigh-deity.js';

export interface Classification {
  /** Unset for a page that stays out of the index. */
  type?: EntryType;
  /** It may be a deity after all, which a model can settle. */
  isDoubtful: boolean;
  reason: string;
}

export function classifyPage(article: Article, listings: Listing[], portalTags?: PortalTags): Classification {
  if (isOverview(article) && !isFiction(article))
    return { type: 'story', isDoubtful: false, reason: "a survey of a people's myths" };
  const objection = findObjection(article);
  if (objection) return { isDoubtful: false, reason: objection };
  const { verdict, reason } = weighDeity(article, listings, portalTags);
  const type = verdict === 'deity' ? 'deity' : readOtherType(article);
  return { type, isDoubtful: verdict === 'doubtful', reason };
}

/** What keeps a page out of the index, whatever else it says. */
function findObjection(article: Article): string | undefined {
  const { title } = article;
  const opening = openingOf(article);
  if (article.isDisambiguation) return 'a disambiguation page';
  if (cannotBeEntry(title)) return 'its title names another kind of page';
  if (!opening) return 'it has no text';
  if (isFiction(article)) return 'fiction';
  if (leadSentences(article).some(speaksOfParody)) return 'a parody';
  if (readDefinition(opening).kinds[0] === 'work') return 'a work of art';
  return isRealPerson(article) ? 'a real person' : undefined;
}

function isRealPerson(article: Article): boolean {
  const opening = openingOf(article);
  // One who lived, and is now known first of all as a god, is a god.
  if (article.infoboxType === 'deity' || readDefinition(opening).kinds[0] === 'deity') return false;
  const dated = article.categories.filter(isRealPersonCategory);
  // Tradition gives dates to the founders of cities too.
  const isLegend =
    dated.every((name) => /\bBC\b/.test(name)) && /\b(?:legendary|mythical|mythological)\b/.test(opening);
  return (dated.length > 0 && !isLegend) || givesLifespan(leadSentences(article)[0] ?? '');
}

/** Editors call a hero of legend "fictional" now and then, and the page's categories show what they meant. */
function isFiction(article: Article): boolean {
  const { categories, shortDescription } = article;
  const first = `${shortDescription} ${openingOf(article)}`;
  const ofMyth = categories.filter((name) => typeOfMembers(name));
  const isFiledAsMyth = ofMyth.length * 2 > categories.length;
  return (
    categories.some(isFictionCategory) ||
    (!isFiledAsMyth && isSetInModernWork(first)) ||
    speaksOfFiction(isFiledAsMyth ? first.replace(/fictional/gi, '') : first)
  );
}
