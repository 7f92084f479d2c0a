import { askInHalves, batchesOf } from '../wiki/batches.js';
import { CATEGORY_PREFIX, type CategoryMembers } from '../wiki/page-source.js';
import type { Run } from './run.js';

/** Fills `run.now.categories` with sizes. Members are carried over from the last crawl while the size stays the same. */
export async function measureCategories(run: Run, names: string[]): Promise<void> {
  for (const batch of batchesOf(names.filter((name) => !run.now.categories.has(name)))) {
    run.signal.throwIfAborted();
    const answer = run.asksSource ? await askInHalves(batch, run.source.categorySizes) : undefined;
    for (const name of batch) {
      const old = run.before.categories.get(name);
      const failure = answer?.failed.get(name);
      if (failure) run.failed.set(CATEGORY_PREFIX + name, failure);
      const { pages = 0, subcategories = 0 } = (answer && !failure ? answer.found.get(name) : old) ?? {};
      // Listing a dump's category costs nothing.
      const listsAgain = answer && (run.rereads || run.source.checksumOf);
      const isCurrent = pages === old?.pages && subcategories === old.subcategories && !listsAgain;
      run.now.categories.set(name, { pages, subcategories, members: isCurrent ? old.members : undefined });
    }
  }
}

/** The category must have been measured. One that cannot be listed stays as the last crawl knew it. */
export async function listCategory(run: Run, name: string): Promise<CategoryMembers | undefined> {
  const category = run.now.categories.get(name);
  if (!category || category.members || !run.asksSource) return category?.members;
  run.signal.throwIfAborted();
  const { found, failed } = await askInHalves([name], run.source.categoryMembers);
  const listed = found.get(name);
  if (listed) {
    // The API and a dump list members in different orders.
    category.members = { titles: listed.titles.toSorted(), subcategories: listed.subcategories.toSorted() };
    return category.members;
  }
  run.failed.set(CATEGORY_PREFIX + name, failed.get(name) ?? 'the wiki did not list it');
  const old = run.before.categories.get(name);
  if (old) run.now.categories.set(name, old);
  return old?.members;
}
