import type { Entry, EntryType } from '../../lore/entry.js';
import { BEINGS } from '../../lore/relation-kinds.js';
import { displayName } from '../../text/names.js';
import type { Article, Listing } from '../article/article.js';
import { readAliases } from './aliases.js';
import { readCultures } from './culture-tags.js';
import { readGender } from './gender.js';
import { leadSentences, withoutAsides } from './lead.js';
import { isOverviewTitle } from './overview.js';
import { listedTags, type PortalTags } from './portal-tags.js';
import { readGroupRoles, readRoles } from './role-tags.js';

export type Profile = Pick<
  Entry,
  'type' | 'name' | 'aliases' | 'cultures' | 'roles' | 'gender' | 'summary' | 'isOverview'
>;

const SUMMARY_LENGTH = 420;
const SUMMARY_SENTENCES = 3;

export function readProfile(article: Article, type: EntryType, listings: Listing[], portalTags?: PortalTags): Profile {
  const listed = listedTags(listings, portalTags);
  const isOverview = type === 'story' && isOverviewTitle(article.title);
  return {
    type,
    name: displayName(article.title),
    aliases: isOverview ? [] : readAliases(article, type),
    cultures: readCultures(article, listed.cultures),
    // A role is a divine office: a hero who fights is no god of war.
    roles:
      type === 'deity' ? readRoles(article, listings, listed.roles) : type === 'group' ? readGroupRoles(article) : [],
    gender: BEINGS.includes(type) ? readGender(article) : 'unknown',
    summary: summarize(article),
    ...(isOverview && { isOverview }),
  };
}

function summarize(article: Article): string {
  const [opening = '', ...later] = leadSentences(article);
  let summary = withoutAsides(opening).replace(/(?<=^|mythology, )(\S+), (?=(?:is|was) )/, '$1 ');
  for (const sentence of later.slice(0, SUMMARY_SENTENCES - 1).map(withoutAsides)) {
    if (summary.length + sentence.length >= SUMMARY_LENGTH || !/[.!?]["”']?$/.test(sentence)) break;
    summary += ` ${sentence}`;
  }
  return summary || article.shortDescription;
}
