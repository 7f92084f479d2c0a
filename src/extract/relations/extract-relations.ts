import type { Entry } from '../../lore/entry.js';
import type { Relation } from '../../lore/relation.js';
import { BONDS, rowOf } from '../../lore/relation-kinds.js';
import type { Article } from '../article/article.js';
import { sectionUrl } from '../article/section-url.js';
import type { Placed, Statement } from './claim.js';
import { readField } from './infobox.js';
import { readListedKin } from './listed-kin.js';
import { readCompositions } from './members/compositions.js';
import { hasMembers, readGroupPage } from './members/group-page.js';
import { readMemberPage } from './members/member-page.js';
import { admit } from './merging/admit.js';
import { mergeStatements } from './merging/merge.js';
import { type Cast, createCast, type ResolveLink } from './naming/cast.js';
import { articleMentions, createDirectory, type Directory } from './naming/directory.js';
import { personOf } from './naming/person.js';
import { readParagraph } from './prose.js';
import { paragraphsInScope, sectionsInScope } from './scope.js';
import { isTableRow, readTableRow } from './table-row.js';
import { readTasks } from './tasks.js';
import { sourcesCalled } from './who-says.js';

export interface DeityPage {
  /** An entry of any type, with its attributes. */
  deity: Entry;
  article: Article;
  /** The text is a dictionary's definition, whose phrases have no subject. */
  isGloss?: boolean;
}

/** Every relation that the pages state, with its evidence. The order of the pages makes no difference. */
export function extractRelations(pages: DeityPage[], resolveLink: ResolveLink): Relation[] {
  const byId = new Map(pages.map((page) => [page.deity.id, page]));
  const directory = createDirectory(
    pages.map(({ deity }) => deity),
    (id, text) => {
      const page = byId.get(id);
      // A dictionary's line is too short to tell, and is taken to mention anyone.
      return page !== undefined && (page.isGloss === true || articleMentions(page.article, text));
    },
  );
  return mergeStatements(
    pages.flatMap((page) => readStatements(page, directory, resolveLink)),
    directory,
  );
}

/** What one page says, ready to be merged. It knows other entries only through `directory` and `resolveLink`. */
export function readStatements(page: DeityPage, directory: Directory, resolveLink: ResolveLink): Statement[] {
  if (page.deity.isOverview) return [];
  const cast = createCast(page.deity, page.article, directory, resolveLink);
  return [...readPage(page, cast), ...readAttributes(page.deity, directory)].flatMap((one) => admit(one, directory));
}

function readPage({ deity: entry, article, isGloss }: DeityPage, cast: Cast): Statement[] {
  const placed: Placed[] = [
    ...article.infobox.flatMap((field) =>
      readField(field, cast).map((claim) => ({ claim, quote: field.text, heading: '', place: 'infobox' as const })),
    ),
    ...paragraphsInScope(article).flatMap(({ paragraph, heading, place }) => {
      const quoted =
        place === 'body' && isTableRow(paragraph)
          ? readTableRow(paragraph, heading, cast).map((claim) => ({ claim, quote: paragraph.text }))
          : readParagraph(paragraph, cast, isGloss ? 'gloss' : place, heading);
      return quoted.map((one) => ({ ...one, heading, place }));
    }),
    ...sectionsInScope(article).flatMap((section) =>
      [...readListedKin(section, cast), ...readTasks(section, cast)].map((one) => ({
        ...one,
        heading: section.heading,
        place: 'body' as const,
      })),
    ),
    ...(hasMembers(entry, article) ? readGroupPage(entry, article, cast) : readMemberPage(article, cast)),
    ...readCompositions(article, cast),
  ];
  return placed.map(({ claim, place, quote, heading }) => {
    const { ancientSources = sourcesCalled(claim.tradition, quote), ...stated } = claim;
    const url = sectionUrl(entry.url, heading);
    return {
      ...stated,
      place,
      evidence: { quote, url, page: entry.title, ...(ancientSources.length > 0 && { ancientSources }) },
      isFirstHand: claim.source.id === entry.id || claim.target.id === entry.id,
      pageId: entry.id,
    };
  });
}

/** A weapon, a home or a mount that is itself an entry is an edge too. */
function readAttributes(entry: Entry, { byId }: Directory): Statement[] {
  return entry.attributes.flatMap(({ kind, entryId = '', evidence: [evidence] }): Statement[] => {
    const bond = BONDS.find((one) => rowOf(one).attribute?.[0] === kind);
    const value = byId.get(entryId);
    // A group's infobox lists what each of its members has.
    if (!bond || !value || !evidence || (entry.type === 'group' && kind !== 'abode')) return [];
    const [owner, other] = [personOf(entry), { ...personOf(value), isLinked: true }];
    const [source, target] = rowOf(bond).attribute?.[1] === 'source' ? [owner, other] : [other, owner];
    return [{ bond, source, target, evidence, place: 'infobox', isFirstHand: true, pageId: entry.id }];
  });
}
