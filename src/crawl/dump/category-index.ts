import { detached } from '../../base/detached.js';
import { normalizeTitle } from '../../extract/article/expand.js';
import type { CategoryMembers } from '../wiki/page-source.js';

const CATEGORY_LINK = /\[\[\s*Category\s*:([^[\]|\n]{1,255})[|\]]/gi;

/** A dump's categories, as far as its pages name them: one that a template adds is not seen. */
export interface CategoryIndex {
  file(member: string, as: keyof CategoryMembers, wikitext: string): void;
  membersOf(name: string): CategoryMembers | undefined;
}

export function createCategoryIndex(): CategoryIndex {
  const categories = new Map<string, Record<keyof CategoryMembers, Set<string>>>();
  return {
    file(member, as, wikitext): void {
      for (const [, linked = ''] of wikitext.matchAll(CATEGORY_LINK)) {
        const name = detached(normalizeTitle(linked));
        const category = categories.get(name) ?? { titles: new Set(), subcategories: new Set() };
        category[as].add(member);
        categories.set(name, category);
      }
    },
    membersOf(name): CategoryMembers | undefined {
      const category = categories.get(name);
      return category && { titles: [...category.titles], subcategories: [...category.subcategories] };
    },
  };
}
