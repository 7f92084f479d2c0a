import { isCategoryWorthFollowing } from '../../extract/classify/categories.js';
import type { PageFacts } from '../reading/judge-page.js';
import { leaveOut } from './bounds.js';
import { listCategory, measureCategories } from './category-source.js';
import type { Run } from './run.js';

/** A subcategory is usually known already, through one of its members, so it promises less than a page does. */
const SUBCATEGORY_PROMISE = 0.25;
/** Categories overlap. So a round lists only those with this share of the best one's promise, and the rest wait. */
const ROUND_SHARE = 0.25;
/** A small wiki may list this many categories, however few its pages. */
const LEAST_LISTED = 25;

/** The categories of one pass. */
export interface CategoryWalk {
  /** Every one met, with its steps from an entry's own category. */
  depths: Map<string, number>;
  listed: Set<string>;
}

/**
 * One round: lists the categories that hold the most pages besides those `read`, and gives their articles. Undefined
 * when there is none left to list. Sizes come 50 a request and members one category a request, hence the care.
 */
export async function listMoreCategories(
  run: Run,
  walk: CategoryWalk,
  read: PageFacts[],
): Promise<string[] | undefined> {
  const { depths, listed } = walk;
  for (const { entry, categories } of read) if (entry) for (const name of categories) depths.set(name, 0);
  await measureCategories(run, [...depths.keys()]);

  const open = byPromise(run, walk, read);
  const allowed = Math.min(run.bounds.categories, Math.max(LEAST_LISTED, read.length / run.bounds.pagesPerCategory));
  const room = Math.floor(allowed) - listed.size;
  if (room <= 0) {
    const names = open.map(({ name }) => name);
    leaveOut(run.leftOut, allowed < run.bounds.categories ? 'pagesPerCategory' : 'categories', names);
  }
  const least = (open[0]?.promise ?? 0) * ROUND_SHARE;
  const round = open.filter(({ promise }, at) => promise >= least && at < room);

  const titles = new Set<string>();
  for (const [done, { name }] of round.entries()) {
    run.onProgress({ stage: 'walking', done, total: round.length });
    listed.add(name);
    const members = await listCategory(run, name);
    for (const title of members?.titles ?? []) titles.add(title);
    const depth = (depths.get(name) ?? 0) + 1;
    const below = members?.subcategories.filter((each) => isCategoryWorthFollowing(each) && !depths.has(each)) ?? [];
    if (depth > run.bounds.categoryDepth) leaveOut(run.leftOut, 'categoryDepth', below);
    else for (const each of below) depths.set(each, depth);
  }
  return round.length > 0 ? [...titles] : undefined;
}

/** The unlisted categories that hold anything new, the most first. */
function byPromise(run: Run, { depths, listed }: CategoryWalk, read: PageFacts[]): { name: string; promise: number }[] {
  const known = new Map<string, number>();
  for (const { categories } of read)
    for (const name of new Set(categories)) known.set(name, (known.get(name) ?? 0) + 1);
  return [...depths.keys()]
    .flatMap((name) => {
      const { pages = 0, subcategories = 0 } = run.now.categories.get(name) ?? {};
      const promise = Math.max(0, pages - (known.get(name) ?? 0)) + subcategories * SUBCATEGORY_PROMISE;
      if (listed.has(name) || promise === 0) return [];
      if (pages <= run.bounds.categorySize) return [{ name, promise }];
      leaveOut(run.leftOut, 'categorySize', [name]);
      return [];
    })
    .sort((a, b) => b.promise - a.promise);
}
