import { foldName } from '../text/names.js';

export type Gender = 'female' | 'male' | 'unknown';

/** One resolved article. */
export interface Entry {
  /** Made by `entryId` from the first title seen, and kept when the page is renamed. */
  id: string;
  /** The article's title, such as "Name (mythology)". */
  title: string;
  /** What people call the deity: the title without its qualifier. */
  name: string;
  aliases: string[];
  /** Tags, the deity's own culture first, with every wider culture that contains one of them. */
  cultures: string[];
  /** Tags, the most characteristic first. */
  roles: string[];
  gender: Gender;
  summary: string;
  /** From 0 (obscure) to 1 (the best known in the index). */
  prominence: number;
  url: string;
  revision: number;
}

/** Each list matches when any of its tags does; the fields that are given must all hold. */
export interface EntryFilter {
  ids?: string[];
  cultures?: string[];
  roles?: string[];
  gender?: Exclude<Gender, 'unknown'>;
  notIds?: string[];
  notCultures?: string[];
  notRoles?: string[];
}

export function matchesFilter(deity: Entry, filter: EntryFilter): boolean {
  const allows = (wanted: string[] | undefined, held: string[]): boolean =>
    !wanted?.length || wanted.some((tag) => held.includes(tag));
  const forbids = (unwanted: string[] | undefined, held: string[]): boolean =>
    unwanted?.some((tag) => held.includes(tag)) ?? false;
  return (
    allows(filter.ids, [deity.id]) &&
    allows(filter.cultures, deity.cultures) &&
    allows(filter.roles, deity.roles) &&
    (!filter.gender || filter.gender === deity.gender) &&
    !forbids(filter.notIds, [deity.id]) &&
    !forbids(filter.notCultures, deity.cultures) &&
    !forbids(filter.notRoles, deity.roles)
  );
}

export function byProminence(a: Entry, b: Entry): number {
  return b.prominence - a.prominence || (a.id < b.id ? -1 : 1);
}

/** Short and readable, so that a model can use it. Two titles can fold alike: the caller keeps ids apart. */
export function entryId(title: string): string {
  return foldName(title).replaceAll(' ', '-');
}
