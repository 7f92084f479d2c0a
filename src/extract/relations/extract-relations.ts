import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import type { Article } from '../article/article.js';
import { sectionUrl } from '../article/section-url.js';
import type { Claim, Statement } from './claim.js';
import { readField } from './infobox.js';
import { mergeStatements } from './merging/merge.js';
import { type Cast, createCast, type ResolveLink } from './naming/cast.js';
import { createDirectory } from './naming/directory.js';
import { readParagraph } from './prose.js';
import { paragraphsInScope } from './scope.js';
import { isTableRow, readTableRow } from './table-row.js';

export interface DeityPage {
  deity: Entry;
  article: Article;
  /** The text is a dictionary's definition, whose phrases have no subject. */
  isGloss?: boolean;
}

/** Every relation that the pages state, with its evidence. The order of the pages makes no difference. */
export function extractRelations(pages: DeityPage[], resolveLink: ResolveLink): Relation[] {
  const directory = createDirectory(pages.map(({ deity }) => deity));
  const statements = pages.flatMap((page) =>
    readPage(page, createCast(page.deity, page.article, directory, resolveLink)),
  );
  return mergeStatements(statements, directory);
}

function readPage({ deity, article, isGloss }: DeityPage, cast: Cast): Statement[] {
  const statements: Statement[] = [];
  const add = (claim: Claim, place: Statement['place'], quote: string, heading: string): void => {
    const evidence = { quote, url: sectionUrl(deity.url, heading), page: deity.title };
    const isFirstHand = claim.source.id === deity.id || claim.target.id === deity.id;
    statements.push({ ...claim, place, evidence, isFirstHand, pageId: deity.id });
  };
  for (const field of article.infobox) {
    for (const claim of readField(field, cast)) add(claim, 'infobox', field.text, '');
  }
  for (const { paragraph, heading, place } of paragraphsInScope(article)) {
    if (place === 'body' && isTableRow(paragraph)) {
      for (const claim of readTableRow(paragraph, heading, cast)) add(claim, place, paragraph.text, heading);
      continue;
    }
    for (const { claim, quote } of readParagraph(paragraph, cast, isGloss ? 'gloss' : place)) {
      add(claim, place, quote, heading);
    }
  }
  return statements;
}
