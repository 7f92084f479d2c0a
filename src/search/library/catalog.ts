import type { Entry } from '../../lore/entry.js';
import { pagelessName } from '../../lore/relation.js';
import type { Store } from '../../store/store.js';
import { displayName, foldName } from '../../text/names.js';
import { NameIndex } from './name-index.js';

/** What is held in memory of one version of the index. */
export interface Catalog {
  byId: Map<string, Entry>;
  names: NameIndex;
  /** Every tag in use, also those that the vocabulary does not know. */
  cultures: Set<string>;
  /** Relatives with no page, by folded name. Read on first use, as few questions need it. */
  pagelessIds(): Promise<Map<string, string>>;
}

export async function readCatalog(store: Store): Promise<Catalog> {
  const deities = await store.entries();
  let pageless: Promise<Map<string, string>> | undefined;
  return {
    byId: new Map(deities.map((deity) => [deity.id, deity])),
    names: new NameIndex(deities),
    cultures: new Set(deities.flatMap((deity) => deity.cultures)),
    pagelessIds(): Promise<Map<string, string>> {
      pageless ??= readPagelessIds(store).catch((error: unknown) => {
        pageless = undefined;
        throw error;
      });
      return pageless;
    },
  };
}

/** Of namesakes, the one with the most relations. */
async function readPagelessIds(store: Store): Promise<Map<string, string>> {
  const counts = new Map<string, number>();
  for await (const { relation } of store.read('relation')) {
    for (const id of [relation.source, relation.target].filter(pagelessName)) counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  const leastFirst = [...counts].sort(([, a], [, b]) => a - b);
  return new Map(leastFirst.map(([id]) => [foldName(displayName(pagelessName(id) ?? id)), id]));
}
