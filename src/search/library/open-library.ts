import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Embedder } from '../../base/embedder.js';
import { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import type { Reader } from '../../models/reader/reader.js';
import { type Knowledge, publishKnowledge } from '../../store/knowledge.js';
import type { IndexInfo, Store } from '../../store/store.js';
import { type Catalog, readCatalog } from './catalog.js';
import { type CorrectedIndex, correctIndex } from './corrected-index.js';
import type { HiddenTie } from './hidden-tie.js';
import { Library } from './library.js';

export interface LibraryParts {
  store: Store;
  embedder: Embedder;
  /** Without one, prose is matched by its words alone. */
  reader?: Reader;
  starterSet: () => Promise<Knowledge>;
  corrections?: HostCorrections;
}

/** The corrections that hold everywhere. */
export interface HostCorrections {
  /** As they stand now. */
  rows(): Promise<HiddenTie[]>;
  /** Told which corrections hide nothing, whenever they or the index have changed. */
  onUnmatched(unmatched: HiddenTie[]): void;
}

/** `onNotice` is told of what makes a question wait once: building the starter set, downloading the reader. */
export type OpenLibrary = (onNotice?: (text: string) => void) => Promise<Library>;

const RETRY_EMBEDDING_MS = 10 * 60_000;
/** Servers with corrections of their own, whose view of the index is kept ready. */
const MOST_VIEWS = 100;

/** `hidden` are a server's corrections, which hold on top of the host's. */
export function libraryOpener(
  parts: LibraryParts,
): (onNotice?: (text: string) => void, hidden?: HiddenTie[]) => Promise<Library> {
  const { store, embedder } = parts;
  let building: Promise<IndexInfo> | undefined;
  let lastBuiltAt = 0;
  let loaded: { version: string; catalog: Promise<Catalog> } | undefined;
  const views = new LRUCache<string, Promise<CorrectedIndex>>({ max: MOST_VIEWS });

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
      views.clear();
      catalog.catch(() => {
        loaded = undefined;
      });
    }
    return loaded.catalog;
  }

  function viewOf(info: IndexInfo, catalog: Catalog, hidden: HiddenTie[]): Promise<CorrectedIndex> {
    const version = hidden.length > 0 ? `${info.version}+${digestOf(hidden)}` : info.version;
    const known = views.get(version);
    if (known) return known;
    const view = correctIndex({ version, store, catalog }, hidden);
    views.set(version, view);
    view.then(
      ({ unmatched }) => parts.corrections?.onUnmatched(unmatched),
      () => views.delete(version),
    );
    return view;
  }

  return async (onNotice, hidden = []) => {
    const hosts = (await parts.corrections?.rows()) ?? [];
    const info = await currentInfo(onNotice);
    const view = await viewOf(info, await catalogOf(info), [...hosts, ...hidden]);
    return new Library(view, info, { ...parts, onNotice });
  };
}

/** The same for the same ties in any order, so that servers which hide the same share their cached answers. */
function digestOf(hidden: HiddenTie[]): string {
  const rows = new Set(hidden.map(({ source, kind, target }) => JSON.stringify([source, kind, target])));
  return createHash('sha256')
    .update([...rows].sort().join())
    .digest('base64url');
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
