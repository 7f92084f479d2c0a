import { foldName } from '../text/names.js';
import type { Attribute } from './attribute.js';
import type { Evidence } from './evidence.js';

export type Gender = 'female' | 'male' | 'unknown';

/** A `figure` is a hero, a mortal, a nymph or a sage. */
export const ENTRY_TYPES = ['deity', 'figure', 'creature', 'group', 'place', 'object', 'story'] as const;
export type EntryType = (typeof ENTRY_TYPES)[number];

/** A page's freely licensed lead image. */
export interface EntryImage {
  /** Of a thumbnail. */
  url: string;
  /** The file's page, which credits its maker. */
  pageUrl: string;
}

/** One resolved article. */
export interface Entry {
  /** Made by `entryId` from the first title seen, and kept when the page is renamed. */
  id: string;
  type: EntryType;
  /** The article's title, such as "Name (mythology)". */
  title: string;
  /** What people call it: the title without its qualifier. */
  name: string;
  aliases: string[];
  /** Tags, the entry's own culture first, with every wider culture that contains one of them. */
  cultures: string[];
  /** Tags, the most characteristic first. */
  roles: string[];
  gender: Gender;
  summary: string;
  /** From 0 (obscure) to 1 (the best known in the index). */
  prominence: number;
  url: string;
  revision: number;
  /** The best attested first. */
  attributes: Attribute[];
  image?: EntryImage;
  /** Ids of the other pages about this same figure. Each lists this one in turn. */
  sameAs?: string[];
  /** Ids of its counterparts who stand in the same family, as where two cultures tell one story. */
  counterparts?: string[];
  /** By role, the sentence or infobox field of its page that states it. A role known only from a list or category has none. */
  roleEvidence?: Record<string, Evidence>;
  /** A `story` that surveys a people's whole mythology or religion. It is there to be read, and has no ties. */
  isOverview?: boolean;
}

/** Each list matches when any of its tags does; the fields that are given must all hold. */
export interface EntryFilter {
  ids?: string[];
  types?: EntryType[];
  cultures?: string[];
  roles?: string[];
  gender?: Exclude<Gender, 'unknown'>;
  notIds?: string[];
  notCultures?: string[];
  notRoles?: string[];
}

export function matchesFilter(entry: Entry, filter: EntryFilter): boolean {
  const allows = (wanted: string[] | undefined, held: string[]): boolean =>
    !wanted?.length || wanted.some((tag) => held.includes(tag));
  const forbids = (unwanted: string[] | undefined, held: string[]): boolean =>
    unwanted?.some((tag) => held.includes(tag)) ?? false;
  return (
    allows(filter.ids, [entry.id]) &&
    allows(filter.types, [entry.type]) &&
    allows(filter.cultures, entry.cultures) &&
    allows(filter.roles, entry.roles) &&
    (!filter.gender || filter.gender === entry.gender) &&
    !forbids(filter.notIds, [entry.id]) &&
    !forbids(filter.notCultures, entry.cultures) &&
    !forbids(filter.notRoles, entry.roles)
  );
}

export function byProminence(a: Entry, b: Entry): number {
  return b.prominence - a.prominence || (a.id < b.id ? -1 : 1);
}

/** Short and readable, so that a model can use it. Two titles can fold alike: the caller keeps ids apart. */
export function entryId(title: string): string {
  return foldName(title).replaceAll(' ', '-');
}
