import type { Deity } from '../../lore/deity.js';
import type { Relation } from '../../lore/relation.js';
import type { Article } from '../article/article.js';
import { sectionUrl } from '../article/section-url.js';
import { type Cast, createCast, type ResolveLink } from './cast.js';
import type { Claim, Statement } from './claim.js';
import { createDirectory } from './directory.js';
import { readField } from './infobox.js';
import { mergeStatements } from './merge.js';
import { readParagraph } from './prose.js';

export interface DeityPage {
  deity: Deity;
  article: Article;
  /** The text is a dictionary's definition, whose phrases have no subject. */
  isGloss?: boolean;
}

/** Every relation that the pages state, with its evidence. The order of the pages makes no difference. */
export function extractRelations(pages: DeityPage[], resolveLink: ResolveLink): Relation[] {
  const steps = extractRelationsInSteps(pages, resolveLink);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** The same, pausing after each page with the number read, so that the caller can let other work run. */
export function* extractRelationsInSteps(pages: DeityPage[], resolveLink: ResolveLink): Generator<number, Relation[]> {
  const directory = createDirectory(pages.map(({ deity }) => deity));
  const statements: Statement[][] = [];
  for (const page of pages) {
    statements.push(readPage(page, createCast(page.deity, page.article, directory, resolveLink)));
    yield statements.length;
  }
  return mergeStatements(statements.flat(), directory);
}

/** Sections about later fiction, whose families are not the myths'. */
const MODERN_SECTION =
  /popular culture|modern (?:culture|influence|media)|in (?:fiction|film|media)|games|comics|television/i;

function readPage({ deity, article, isGloss }: DeityPage, cast: Cast): Statement[] {
  const statements: Statement[] = [];
  const add = (claim: Claim, place: Statement['place'], quote: string, heading: string): void => {
    const evidence = { quote, url: sectionUrl(deity.url, heading), page: deity.title };
    const isFirstHand = claim.source.id === deity.id || claim.target.id === deity.id;
    statements.push({ ...claim, place, evidence, isFirstHand });
  };
  for (const field of article.infobox) {
    for (const claim of readField(field, cast)) add(claim, 'infobox', field.text, '');
  }
  for (const { heading, paragraphs } of article.sections) {
    if (MODERN_SECTION.test(heading)) continue;
    const place = heading ? 'body' : 'lead';
    for (const paragraph of paragraphs) {
      for (const { claim, quote } of readParagraph(paragraph, cast, isGloss ? 'gloss' : place)) {
        add(claim, place, quote, heading);
      }
    }
  }
  return statements;
}
