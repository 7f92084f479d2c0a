import type { Embedder } from '../../base/embedder.js';
import { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import type { Reader } from '../../models/reader/reader.js';
import { type Knowledge, publishKnowledge } from '../../store/knowledge.js';
import type { IndexInfo, Store } from '../../store/store.js';
import { type Catalog, readCatalog } from './catalog.js';
import { Library } from './library.js';

export interface LibraryParts {
  store: Store;
  embedder: Embedder;
  /** Without one, prose is matched by its words alone. */
  reader?: Reader;
  starterSet: () => Promise<Knowledge>;
}

/** `onNotice` is told of what makes a question wait once: building the starter set, downloading the reader. */
export type OpenLibrary = (onNotice?: (text: string) => void) => Promise<Library>;

const RETRY_EMBEDDING_MS = 10 * 60_000;

export function libraryOpener(parts: LibraryParts): OpenLibrary {
  const { store, embedder } = parts;
  let building: Promise<IndexInfo> | undefined;
  let lastBuiltAt = 0;
  let loaded: { version: string; catalog: Promise<Catalog> } | undefined;

  async function currentInfo(onNotice?: (text: string) => void): Promise<IndexInfo> {
    const info = await store.info();
    const lacksOurVectors = info?.source === 'wordnet' && info.embeddingModel !== embedder.model;
    if (info && !(lacksOurVectors && Date.now() - lastBuiltAt > RETRY_EMBEDDING_MS)) return info;
    if (!info) onNotice?.('Building the starter set. This happens once.');
    building ??= publishStarterSet(parts, info).finally(() => {
      building = undefined;
      lastBuiltAt = Date.now();
    });
    return building;
  }

  function catalogOf({ version }: IndexInfo): Promise<Catalog> {
    if (loaded?.version !== version) {
      const catalog = readCatalog(store);
      loaded = { version, catalog };
      catalog.catch(() => {
        loaded = undefined;
      });
    }
    return loaded.catalog;
  }

  return async (onNotice) => {
    const info = await currentInfo(onNotice);
    return new Library(store, info, await catalogOf(info), { ...parts, onNotice });
  };
}

async function publishStarterSet(
  { store, embedder, starterSet }: LibraryParts,
  existing: IndexInfo | undefined,
): Promise<IndexInfo> {
  const knowledge = await starterSet();
  const options = { source: 'wordnet', unlessCrawled: true } as const;
  try {
    return (await publishKnowledge(store, knowledge, { ...options, embedder })).info;
  } catch (error) {
    if (!(error instanceof EmbeddingUnavailableError)) throw error;
    return existing ?? (await publishKnowledge(store, knowledge, options)).info;
  }
}
