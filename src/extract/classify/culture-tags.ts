import { findCultures, pantheonOf, roleTag, toTag, withWiderCultures } from '../../lore/vocabulary.js';
import type { Article } from '../article/article.js';
import { typeOfMembers } from './categories.js';
import { infoboxValues, leadSentences, withoutAsides } from './lead.js';
import { isDeityCategory } from './metadata.js';

/** From here on a sentence speaks of another culture's deity, or of a language. */
const COMPARISON =
  /\b(?:(?:his|her|its|whose|the) \S+ )?(?:equivalent|counterpart|(?:identified|equated|syncreti[sz]ed|conflated|compared) (?:with|to)|correspond|cognate|analogous|(?:similar|parallel) to|(?:derived|borrowed|adopted) from|known (?:to|in|by)\b)(?:[^,]*(?=, (?:is|was) )|.*)/i;
const LANGUAGE =
  /\b\p{Lu}\p{L}+ (?:word|name|term|language|spelling|letters|alphabet|script|numerals|Catholic|for)\b|\bin Latin\b/gu;
const NAMED_TRADITION =
  /(?<!^)\b(\p{Lu}[\p{L}'-]{2,}(?: \p{Lu}\p{L}+)?) (?:mythology|religion|folklore|pantheon|paganism|people|god|goddess|deity)\b/u;
const MYTHOLOGY = /\b(?:[Ii]n|of|from) (?:ancient )?(\p{Lu}[\p{L}-]+(?: (?:and )?\p{Lu}\p{L}+)?) [Mm]ythology/gu;
const NO_CULTURE =
  /\b(?:ancient|classical|the|in|great|supreme|high|old|early|modern|traditional|western|eastern|titan)\b/i;
/** These two retell each other's myths, so that nearly every page of one names the other. */
const CLASSICAL = ['greek', 'roman'];
/** What a page declares outweighs how others file or list it. A culture that has its "equivalent" is not its own. */
const VOTES = { mythology: 5, declared: 4, unlisted: 3, suggested: 2, listed: 1.5, mentioned: 1, equivalent: -3 };
/** Of "Northern and Southern myth", the first is the page's own. */
const NAMED_LATER = 0.8;

/** The pantheon first, then its phases, a second pantheon that the page claims as fully, and the wider cultures. */
export function readCultures(article: Article, listed: string[]): string[] {
  const [opening = '', ...later] = leadSentences(article).map(withoutAsides);
  const defined = [article.shortDescription, opening].flatMap(ownCultures);
  const filed = article.categories.filter((name) => isDeityCategory(name) || typeOfMembers(name)).flatMap(ownCultures);
  const stated = [...infoboxValues(article, /^type$/), /\(.*\)$/.exec(article.title)?.[0] ?? ''].flatMap(ownCultures);
  const unlisted = unknownCulture(opening);
  const votes = tally([
    [VOTES.declared, stated],
    [VOTES.declared, defined],
    [VOTES.unlisted, defined.length === 0 && unlisted ? [unlisted] : []],
    // "A king of Elsewhere in Northern mythology" is of the north.
    [VOTES.mythology, mythologiesIn(opening.replace(COMPARISON, '')).slice(0, 1)],
    // Where the opening only says what language the name is in, that is the next best thing.
    [VOTES.suggested, defined.length === 0 ? findCultures(opening.replace(COMPARISON, '')).map(({ tag }) => tag) : []],
    [VOTES.suggested, filed],
    [VOTES.listed, listed],
    [VOTES.mentioned, later.slice(0, 4).flatMap(ownCultures)],
    [VOTES.mentioned, article.categories.flatMap(ownCultures)],
    [VOTES.equivalent, article.infobox.flatMap(({ text }) => ownCultures(/^(.*) equivalent:/.exec(text)?.[1] ?? ''))],
  ]);
  const ranked = [...votes.keys()].sort((a, b) => (votes.get(b) ?? 0) - (votes.get(a) ?? 0));
  const [best = commonestCulture(article)] = ranked;
  if (!best) return [];
  const narrower = ranked.find(
    (tag) => tag !== best && withWiderCultures([tag]).includes(best) && (votes.get(tag) ?? 0) >= VOTES.mentioned,
  );
  const own = pantheonOf([narrower ?? best]);
  const phases = [...stated, ...defined, ...filed].filter((tag) => pantheonOf([tag]) === own);
  const worshipping = article.categories.filter(isDeityCategory).flatMap(ownCultures);
  const shared = defined.filter(
    (tag) => worshipping.includes(tag) && ![own, tag].every((one) => CLASSICAL.includes(one)),
  );
  return withWiderCultures([own, ...phases, ...shared]);
}

function mythologiesIn(text: string): string[] {
  return [...text.matchAll(MYTHOLOGY)].flatMap(([, names = '']) => {
    const known = ownCultures(`${names} mythology`);
    // Beside "the Northern goddess", a mythology that we do not know is that of one district.
    const hasPantheon = findCultures(text).some(({ end }) => /^ (?:god|deit|hero)/.test(text.slice(end)));
    return known.length > 0 || hasPantheon ? known : (unknownCulture(` ${names} mythology`) ?? []);
  });
}

function ownCultures(text: string): string[] {
  return findCultures(text.replace(COMPARISON, '').replace(LANGUAGE, '')).map(({ tag }) => tag);
}

/** A source votes once for a culture, and less for each that it names after the first. */
function tally(sources: [weight: number, tags: string[]][]): Map<string, number> {
  const votes = new Map<string, number>();
  for (const [weight, tags] of sources) {
    for (const [at, tag] of [...new Set(tags)].entries()) {
      votes.set(tag, (votes.get(tag) ?? 0) + (at === 0 || weight < 0 ? weight : weight * NAMED_LATER));
    }
  }
  return new Map([...votes].filter(([, total]) => total > 0));
}

function unknownCulture(opening: string): string | undefined {
  const name = NAMED_TRADITION.exec(opening)?.[1];
  return name && !NO_CULTURE.test(name) && !roleTag(name) && !/['’]s$/.test(name) ? toTag(name) : undefined;
}

function commonestCulture(article: Article): string | undefined {
  const paragraphs = article.sections.flatMap((section) => section.paragraphs).slice(0, 20);
  const votes = tally(paragraphs.map(({ text }) => [1, findCultures(text).map(({ tag }) => tag)]));
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}
