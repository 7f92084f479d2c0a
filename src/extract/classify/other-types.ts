import type { EntryType } from '../../lore/entry.js';
import type { Article } from '../article/article.js';
import { isSharedName } from './definition.js';
import { openingOf } from './lead.js';
import { ANIMATE } from './nouns.js';
import { readSigns, type Signs } from './signs.js';

const MUNDANE_INFOBOX =
  /settlement|country|planet|taxo|species|film|album|song|company|museum|artwork|building|temple|holiday|ethnic|language/;

/** The type of a page that is about no single deity, or nothing if it is not about a myth at all. */
export function readOtherType(article: Article): EntryType | undefined {
  if (MUNDANE_INFOBOX.test(article.infoboxType)) return undefined;
  const signs = readSigns(article);
  if (isSharedName(openingOf(article))) return signs.touchesMyth && !isListOfNamesakes(article) ? 'figure' : undefined;
  const type = likeliestType(signs);
  return type && belongsToMyth(type, signs) ? type : undefined;
}

/** A list gives each namesake a line, and as one entry they would share parents. Prose is mostly about the best known. */
function isListOfNamesakes(article: Article): boolean {
  const paragraphs = article.sections.flatMap((section) => section.paragraphs);
  const proseOverLists = paragraphs.reduce((sum, { kind, text }) => sum + (kind ? -text.length : text.length), 0);
  return proseOverLists < 0 || /:$|\b(?:gods|goddesses|deities)\b/.test(openingOf(article));
}

function likeliestType({ kind, titled, filed, isPerson, isPlural, isCommon }: Signs): EntryType | undefined {
  if (titled === 'story' && !(kind && ANIMATE.includes(kind))) return 'story';
  if (isCommon && titled === 'creature') return 'creature';
  switch (kind) {
    case 'place':
    case 'object':
    case 'story':
    case 'creature':
    case 'group':
      return kind;
    case 'thing':
      return isPerson || filed === 'object' ? filed : undefined;
    case 'mortal':
      return isCommon ? undefined : 'figure';
  }
  if (isCommon && filed === 'creature' && titled !== 'being') return 'creature';
  if (kind ? isCommon || isPlural : isPlural) return 'group';
  if (isCommon) return filed === 'object' ? filed : undefined;
  if (isPerson) return filed === 'creature' ? 'creature' : 'figure';
  return filed ?? (kind === 'being' ? 'figure' : undefined);
}

function belongsToMyth(type: EntryType, signs: Signs): boolean {
  const { filed, mythCategories, isDeclaredMyth, isOfGods, touchesMyth, isMostlyMyth, hasCulture, isCommon } = signs;
  const isFiledAsMyth = mythCategories > 0 && touchesMyth;
  switch (type) {
    case 'place':
      if (isMostlyMyth) return isDeclaredMyth || mythCategories > 0;
      return isDeclaredMyth
        ? filed === 'place' || mythCategories === 0
        : filed === 'place' && touchesMyth && mythCategories > 1;
    case 'object':
      return (
        isDeclaredMyth ||
        (filed === 'object' && (isMostlyMyth || signs.isMostlyFiledAsMyth || !isCommon)) ||
        (isOfGods && !isCommon)
      );
    case 'story':
      return (isDeclaredMyth || isFiledAsMyth) && (hasCulture || !isCommon);
    case 'group':
      return isDeclaredMyth ? hasCulture || !isCommon : isOfGods && hasCulture;
    case 'creature':
      return isDeclaredMyth || filed === 'creature' || (!isCommon && !signs.isPlural && (isOfGods || isFiledAsMyth));
    default:
      return isDeclaredMyth || filed !== undefined || isFiledAsMyth || (isOfGods && touchesMyth);
  }
}
