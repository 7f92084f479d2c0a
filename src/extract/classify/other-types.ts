import type { EntryType } from '../../lore/entry.js';
import type { Article } from '../article/article.js';
import { isSharedName } from './definition.js';
import { openingOf } from './lead.js';
import { ANIMATE } from './nouns.js';
import { readSigns, type Signs } from './signs.js';

const MUNDANE_INFOBOX =
  /settlement|country|planet|taxo|species|film|album|song|company|museum|artwork|building|temple|holiday|ethnic|language|writer|^(?!religious).*biography|(?<!mythical) place$/;
/** The tellers of myths are introduced in the same words as their heroes. */
const AUTHOR = /\b(?:is|was) an? (?:\S+ ){0,3}(?:poet|author|writer|historian|philosopher|scholar|professor)\b/;
const EPITHET = /\b(?:is|was) (?:an?|the|one of the) (?:\S+ )?(?:epithet|title)/;

/** The type of a page that is about no single deity, or nothing if it is not about a myth at all. */
export function readOtherType(article: Article): EntryType | undefined {
  if (MUNDANE_INFOBOX.test(article.infoboxType)) return undefined;
  const signs = readSigns(article);
  if (isSharedName(openingOf(article))) return signs.touchesMyth && !isListOfNamesakes(article) ? 'figure' : undefined;
  if (!signs.filed && [AUTHOR, EPITHET].some((words) => words.test(openingOf(article)))) return undefined;
  const type = likeliestType(signs);
  return type && belongsToMyth(type, signs) ? type : undefined;
}

/** A list gives each namesake a line, and as one entry they would share parents. Prose is mostly about the best known. */
function isListOfNamesakes(article: Article): boolean {
  const paragraphs = article.sections.flatMap((section) => section.paragraphs);
  const proseOverLists = paragraphs.reduce((sum, { kind, text }) => sum + (kind ? -text.length : text.length), 0);
  return proseOverLists < 0 || /:$|\b(?:gods|goddesses|deities)\b/.test(openingOf(article));
}

function likeliestType(signs: Signs): EntryType | undefined {
  const { kind, titled, filed, isPerson, isPlural, isCommon } = signs;
  if (titled === 'story' && !(kind && ANIMATE.includes(kind))) return 'story';
  if (titled === 'creature' && (isCommon || (isPlural && filed === 'creature'))) return 'creature';
  if (titled === 'being' && isCommon) return 'group';
  switch (kind) {
    case 'place':
      // The page of a town's legendary king may open with the town.
      return filed === 'figure' && signs.isMostlyFiledAsMyth ? filed : kind;
    case 'object':
    case 'story':
    case 'group':
      return kind;
    case 'creature':
      // A beast made of wood is filed with the objects.
      return filed === 'object' ? filed : kind;
    case 'thing':
      return isPerson || filed === 'object' || filed === 'place' ? filed : undefined;
    case 'mortal':
      return isCommon ? undefined : 'figure';
    default:
      return typeOfUnnamed(signs);
  }
}

/** For a page that is called a spirit or a god and yet is no single deity, or is called nothing that we know. */
function typeOfUnnamed({ kind, titled, filed, isPerson, isPlural, isCommon }: Signs): EntryType | undefined {
  if (isCommon && filed === 'creature') return 'creature';
  if (isPlural || (kind && (isCommon || titled === 'deity'))) return 'group';
  if (isCommon) return filed === 'object' ? filed : undefined;
  if (isPerson) return filed === 'creature' ? 'creature' : 'figure';
  return filed ?? (kind === 'being' ? 'figure' : undefined);
}

/** The more a type has in common with everyday subjects, the more its page must show. */
function belongsToMyth(type: EntryType, signs: Signs): boolean {
  const { filed, mythCategories, isMostlyFiledAsMyth, isDeclaredMyth, touchesMyth, isMostlyMyth, hasCulture } = signs;
  const { isOfGods, isDivine, isCommon, isPlural, isOnTheMap } = signs;
  const isFiledAsMyth = isMostlyFiledAsMyth || (mythCategories > 0 && touchesMyth);
  switch (type) {
    case 'place':
      if (isOnTheMap && !isMostlyFiledAsMyth) return false;
      if (isMostlyMyth) return isDeclaredMyth || mythCategories > 0;
      if (isDeclaredMyth) return filed === 'place' || mythCategories === 0;
      return filed === 'place' && (isMostlyFiledAsMyth || (touchesMyth && mythCategories > 1));
    case 'object':
      if (isDeclaredMyth) return true;
      return isCommon
        ? filed === 'object' && (isMostlyMyth || isMostlyFiledAsMyth)
        : filed === 'object' || isOfGods || isDivine;
    case 'story':
      return (isDeclaredMyth || isFiledAsMyth) && (hasCulture || !isCommon);
    case 'group':
      return isDeclaredMyth ? hasCulture || !isCommon : (isDivine || isMostlyFiledAsMyth) && hasCulture;
    case 'creature':
      return isDeclaredMyth || filed === 'creature' || (!isCommon && !isPlural && (isOfGods || isFiledAsMyth));
    default:
      return isDeclaredMyth || filed !== undefined || mythCategories > 0 || (isDivine && touchesMyth);
  }
}
