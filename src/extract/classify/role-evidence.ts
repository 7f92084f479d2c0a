import type { Evidence } from '../../lore/evidence.js';
import { splitSentences } from '../../text/sentences.js';
import type { Article } from '../article/article.js';
import { sectionUrl } from '../article/section-url.js';
import { isAboutSubject, leadSentences, namesSubject, ownWords } from './lead.js';
import { impliedRoles, listedRoles, statedRoles, unlistedRoles } from './role-phrases.js';

/** Longer sentences bury the role. */
const LONGEST_QUOTE = 400;
const MOST_PARAGRAPHS = 150;

interface Statement {
  quote: string;
  heading: string;
  roles: string[];
}

/** For each role, the words that state it: a plain statement in the lead, then the infobox, the body, and last a hint. */
export function readRoleEvidence(
  article: Article,
  { roles, url }: { roles: string[]; url: string },
): Record<string, Evidence> | undefined {
  if (roles.length === 0) return undefined;
  const [opening] = leadSentences(article);
  const sentences = article.sections
    .flatMap(({ heading, paragraphs }) => paragraphs.map(({ text }) => ({ heading, text })))
    .slice(0, MOST_PARAGRAPHS)
    .flatMap(({ heading, text }) => splitSentences(text).map((quote) => ({ quote, heading })))
    .filter(({ quote }) => quote === opening || quote.length <= LONGEST_QUOTE);
  const own = sentences.filter(({ quote }) => quote === opening || isAboutSubject(ownWords(quote), article));
  const read = (some: typeof sentences, rolesIn: (sentence: string) => string[]): Statement[] =>
    some.map((one) => ({ ...one, roles: rolesIn(ownWords(one.quote)) }));
  const stated = read(own, (sentence) => [...statedRoles(sentence), ...unlistedRoles(sentence)]);
  const boxed = article.infobox
    .filter(({ key }) => /^(?:god|deity)_of$/.test(key))
    .map(({ text, valueStart }) => ({ quote: text, heading: '', roles: listedRoles(text.slice(valueStart)) }));
  const ranked = [...stated.filter(({ heading }) => heading === ''), ...boxed, ...stated, ...read(own, impliedRoles)];
  if (roles.some((role) => !ranked.some((one) => one.roles.includes(role)))) {
    const naming = sentences.filter(({ quote }) => namesSubject(quote, article));
    ranked.push(...read(naming, statedRoles));
  }
  return Object.fromEntries(
    roles.flatMap((role) => {
      const found = ranked.find((one) => one.roles.includes(role));
      return found ? [[role, { quote: found.quote, url: sectionUrl(url, found.heading), page: article.title }]] : [];
    }),
  );
}
