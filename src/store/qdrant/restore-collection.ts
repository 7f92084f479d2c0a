import type { IndexInfo } from '../store.js';
import {
  keptCollections,
  readInfo,
  removeStaleCollections,
  type Site,
  serveCollection,
  updateHead,
} from './collections.js';
import { CollectionGoneError } from './failures.js';

/** Only the swap of the alias shows, so after a failure one whole index serves and the call can be made again. */
export async function restoreCollection(site: Site): Promise<IndexInfo | undefined> {
  const [served, previous] = await keptCollections(site);
  if (!served || !previous) return undefined;
  try {
    const { checkedAt } = (await readInfo(site, served)).info;
    const info = { ...(await readInfo(site, previous)).info, checkedAt };
    await updateHead(site, previous, { info, previous: '' });
    await serveCollection(site, previous, info);
    await removeStaleCollections(site).catch(() => undefined);
    return info;
  } catch (error) {
    if (error instanceof CollectionGoneError) return undefined;
    throw error;
  }
}
