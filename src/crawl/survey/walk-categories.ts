import { isCategoryWorthFollowing } from '../../extract/classify/categories.js';
import type { Category } from '../state/memory.js';
import { askInHalves, batchesOf } from '../wiki/batches.js';
import { CATEGORY_PREFIX, type CategoryMembers, type CategorySize } from '../wiki/page-source.js';
import { leaveOut } from './bounds.js';
import type { Run } from './run.js';

/** The articles in these categories and their subcategories. It fills `run.now.categories`, and adds to `walked`. */
export async function walkCategories(run: Run, starts: string[], walked: Set<string>): Promise<string[]> {
  const titles = new Set<string>();
  let level = starts;
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > run.bounds.categoryDepth) {
      leaveOut(run.leftOut, 'categoryDepth', level);
      break;
    }
    for (const name of level) walked.add(name);
    await readCategories(
      run,
      level.filter((name) => !run.now.categories.has(name)),
    );
    const members = level.flatMap((name) => run.now.categories.get(name)?.members ?? []);
    for (const title of members.flatMap((each) => each.titles)) titles.add(title);
    level = [...new Set(members.flatMap(({ subcategories }) => subcategories))].filter(
      (name) => isCategoryWorthFollowing(name) && !walked.has(name),
    );
  }
  return [...titles];
}

/**
 * Sizes come 50 a request and members one category a request. So a category is listed only when it holds pages that
 * the crawl has not met, and again only when its size has changed.
 */
async function readCategories(run: Run, names: string[]): Promise<void> {
  const sizes = await sizesOf(run, names);
  const met = membersMet(run);
  const toList: [string, CategorySize][] = [];
  for (const [name, size] of sizes) {
    const old = run.before.categories.get(name);
    const titles = met.get(name) ?? [];
    if (old && !run.rereads && isSameSize(old.size, size)) run.now.categories.set(name, old);
    else if (isSameSize({ pages: titles.length, subcategories: 0 }, size))
      run.now.categories.set(name, { size, members: sorted({ titles, subcategories: [] }) });
    else if (size.pages > run.bounds.categorySize) leaveOut(run.leftOut, 'categorySize', [name]);
    else toList.push([name, size]);
  }

  const unmet = ([name, { pages }]: [string, CategorySize]): number => pages - (met.get(name)?.length ?? 0);
  toList.sort((a, b) => unmet(b) - unmet(a));
  const room = run.bounds.categories - [...run.now.categories.values()].filter(({ wasListed }) => wasListed).length;
  const beyond = toList.splice(Math.max(0, room));
  leaveOut(
    run.leftOut,
    'categories',
    beyond.map(([name]) => name),
  );
  for (const [done, [name, size]] of toList.entries()) {
    run.onProgress({ stage: 'walking', done, total: toList.length });
    await list(run, name, size);
  }
}

/** A category whose size cannot be had stays as the last crawl knew it. */
async function sizesOf(run: Run, names: string[]): Promise<Map<string, CategorySize>> {
  const sizes = new Map<string, CategorySize>();
  for (const batch of batchesOf(names)) {
    run.signal.throwIfAborted();
    const answer = run.asksSource ? await askInHalves(batch, run.source.categorySizes) : undefined;
    for (const name of batch) {
      const size = answer?.found.get(name);
      if (size) sizes.set(name, size);
      else if (!answer || answer.failed.has(name)) keepAsItWas(run, name, answer?.failed.get(name));
    }
  }
  return sizes;
}

async function list(run: Run, name: string, size: CategorySize): Promise<void> {
  run.signal.throwIfAborted();
  const { found, failed } = await askInHalves([name], run.source.categoryMembers);
  const members = found.get(name);
  if (members) run.now.categories.set(name, { size, members: sorted(members), wasListed: true });
  else keepAsItWas(run, name, failed.get(name));
}

function keepAsItWas(run: Run, name: string, failure: string | undefined): void {
  const old: Category | undefined = run.before.categories.get(name);
  if (old) run.now.categories.set(name, old);
  if (failure) run.failed.set(CATEGORY_PREFIX + name, failure);
}

/** The pages read so far, by the categories that they name. */
function membersMet({ now }: Run): Map<string, string[]> {
  const members = new Map<string, string[]>();
  for (const [title, { categories }] of now.facts)
    for (const name of new Set(categories)) if (!members.get(name)?.push(title)) members.set(name, [title]);
  return members;
}

function isSameSize(a: CategorySize, b: CategorySize): boolean {
  return a.pages === b.pages && a.subcategories === b.subcategories;
}

/** The API and a dump list members in different orders. */
function sorted({ titles, subcategories }: CategoryMembers): CategoryMembers {
  return { titles: titles.toSorted(), subcategories: subcategories.toSorted() };
}
