import type { Entry } from '../lore/entry.js';
import { roleFit } from './list-deities.js';
import { contentOf, genderOf, hasWord, isDomain, type Term, tagsOf, termsOf } from './terms/terms.js';

const WEIGHTS = {
  role: 0.5,
  chanceRole: 0.1,
  culture: 0.3,
  /** Where the question names one culture and no deity, it is hardly a chance word. */
  onlyCulture: 0.6,
  /** People say "god" of a goddess, but not the reverse. */
  gender: { male: 0.25, female: 0.7 },
  prominence: 0.2,
};

/** In "which goddess fled from the god of X", only the first noun is the one sought. */
export function aboutTheSought(terms: Term[]): Term[] {
  const [first, second] = termsOf(terms, 'deity');
  if (!first || !second) return terms;
  const [from, to] = [terms.indexOf(first), terms.indexOf(second)];
  const isAnother = hasWord(terms.slice(0, from), 'which', 'what') && contentOf(terms.slice(from, to)).length > 0;
  return isAnother ? terms.slice(0, terms.findLastIndex(({ kind }, at) => at < to && kind === 'content') + 1) : terms;
}

/** How well a deity's own tags fit the words for it, against 1 for a perfect passage. */
export function profileScore(deity: Entry, terms: Term[]): number {
  const [roles, cultures] = [tagsOf(terms, 'role'), tagsOf(terms, 'culture')];
  const gender = genderOf(terms) ?? termsOf(terms, 'deity').findLast((noun) => !noun.isPlural)?.gender;
  // Unless it is said of a god ("god of war", "war god"), a role may be a chance word of the story.
  const domains =
    contentOf(terms).length === 0
      ? roles
      : tagsOf(
          terms.filter((_, at) => isDomain(terms, at)),
          'role',
        );
  const cultureWeight =
    cultures.length === 1 && termsOf(terms, 'name').length === 0 ? WEIGHTS.onlyCulture : WEIGHTS.culture;
  const isOtherGender = gender !== undefined && deity.gender !== 'unknown' && deity.gender !== gender;
  return (
    WEIGHTS.role * roleFit(deity, domains) +
    WEIGHTS.chanceRole * roleFit(deity, roles) +
    (deity.cultures.some((culture) => cultures.includes(culture)) ? cultureWeight : 0) -
    (isOtherGender ? WEIGHTS.gender[gender] : 0) +
    WEIGHTS.prominence * deity.prominence
  );
}
