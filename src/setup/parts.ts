import type { ChatModel } from '../agent/model.js';
import type { Cache } from '../base/cache.js';
import type { Embedder } from '../base/embedder.js';
import { onHang } from '../base/watchdog.js';
import type { Crawler } from '../crawl/crawler.js';
import { createCrawler } from '../crawl/create-crawler.js';
import { createLiveWiki } from '../crawl/live-wiki.js';
import { createReader } from '../crawl/reading/reader.js';
import { withFallback } from '../models/chat/fallback.js';
import { createModelHealth, type ModelHealth } from '../models/chat/model-health.js';
import { createGeminiEmbedder } from '../models/embeddings/gemini-embedder.js';
import { createLocalEmbedder } from '../models/embeddings/local-embedder.js';
import type { LocalModelOptions } from '../models/local/shared-download.js';
import { createLocalReader } from '../models/reader/local-reader.js';
import type { Reader } from '../models/reader/reader.js';
import { createRenderer } from '../render/create-renderer.js';
import type { Renderer } from '../render/renderer.js';
import type { Researcher } from '../research/researcher.js';
import type { OpenLibrary } from '../search/library/open-library.js';
import { openEmbeddedStore } from '../store/embedded/embedded-store.js';
import type { Knowledge } from '../store/knowledge.js';
import { openQdrantStore } from '../store/qdrant/qdrant-store.js';
import type { Store } from '../store/store.js';
import { chatModels } from './chat-models.js';
import { followCorrections } from './corrections-file.js';
import { createResearcher } from './create-researcher.js';
import { applyProxy } from './proxy.js';
import type { Settings } from './settings.js';

/** What differs between the terminal and the bot. */
export interface Surroundings {
  cache: Cache;
  /** Tells the host of a wait or a refusal, in the service's own words. */
  warn?: (warning: string) => void;
  /** Takes one call from a daily budget; false when it is spent. */
  spendCall?: () => Promise<boolean>;
}

export interface Parts {
  store: Store;
  embedder: Embedder;
  /** In the order to try them; the planner is not among them. */
  models: ChatModel[];
  health: ModelHealth;
  /** Undefined with READER=off. */
  reader?: Reader;
  researcher: Researcher;
  openLibrary: OpenLibrary;
  crawler: Crawler;
  renderer: Renderer;
  close(): Promise<void>;
}

/** Nothing is connected, downloaded or started until it is first used. */
export function buildParts(settings: Settings, { cache, spendCall, warn }: Surroundings): Parts {
  const { dataDir, wiki } = settings;
  applyProxy(settings);
  const store = settings.qdrant ? openQdrantStore({ ...settings.qdrant, warn }) : openEmbeddedStore(dataDir);
  const { embeddings, gemini } = settings;
  const remote =
    embeddings === 'gemini' && gemini
      ? createGeminiEmbedder({ ...gemini, model: gemini.embeddingModel, warn })
      : undefined;
  // A crawl or an import waits for a slow download of the model, and a question does not.
  const questionEmbedder = remote ?? createLocalEmbedder(localModelOptions(settings));
  const embedder = remote ?? createLocalEmbedder({ ...localModelOptions(settings), isPatient: true });
  const models = chatModels(settings, warn);
  const health = createModelHealth(cache, spendCall);
  const reader = settings.reader ? createLocalReader(localModelOptions(settings)) : undefined;
  const renderer = createRenderer(settings.taskDeadlineMs);
  const stopListening = onHang(({ message }) => warn?.(`${message}, so it was ended and will be replaced.`));
  const liveWiki = wiki.live ? createLiveWiki(wiki, warn) : undefined;
  const corrections = followCorrections(settings.correctionsFile, warn);
  const researcher = createResearcher({
    corrections,
    store,
    embedder: questionEmbedder,
    reader,
    starterSet,
    models,
    health,
    cache,
    liveWiki,
  });
  // A chain of models remembers their setbacks, so each crawl gets a new one.
  const newCrawler = (): Crawler => {
    const model = models.length > 0 ? withFallback(models, health) : undefined;
    return createCrawler({
      store,
      embedder,
      wiki,
      dataDir,
      model,
      modelBudget: settings.crawl.modelBudget,
    });
  };
  return {
    store,
    embedder,
    models,
    health,
    renderer,
    reader,
    researcher,
    openLibrary: researcher.openLibrary,
    crawler: {
      crawl: (options) => newCrawler().crawl(options),
      undo: () => newCrawler().undo(),
      portals: () => newCrawler().portals(),
    },
    async close(): Promise<void> {
      stopListening();
      await Promise.all(
        [...new Set([renderer, embedder, questionEmbedder, reader, store])].map((part) => part?.close()),
      );
    },
  };
}

export function localModelOptions({ cacheDir, modelHubUrl, taskDeadlineMs }: Settings): LocalModelOptions {
  return { cacheDir, endpoint: modelHubUrl, deadlineMs: taskDeadlineMs };
}

/** Built on another thread: it takes over a second, and a bot has three to acknowledge a command. */
function starterSet(): Promise<Knowledge> {
  const thread = createReader(new AbortController().signal);
  return thread.starterSet().finally(thread.close);
}
