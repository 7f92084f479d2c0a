import type { Embedder } from '../../base/embedder.js';
import type { Entry } from '../../lore/entry.js';
import { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import { type Reader, ReaderUnavailableError, type ReadingOptions } from '../../models/reader/reader.js';
import type { IndexInfo } from '../../store/store.js';
import type { Catalog } from './catalog.js';
import type { CorrectedIndex, IndexReads } from './corrected-index.js';

export interface LibraryAids {
  embedder: Embedder;
  reader?: Reader;
  onNotice?: (text: string) => void;
}

const CREDITS = {
  wikipedia: 'Adapted from Wikipedia, CC BY-SA 4.0',
  wordnet: 'From WordNet 3.1, © Princeton University',
};

/** The index as one question sees it. */
export class Library {
  /** New with every crawl and every change of the corrections: the key of whatever is made from this library and kept. */
  readonly version: string;
  /** No hidden tie is ever read from it, or from the catalog. */
  readonly store: IndexReads;
  readonly catalog: Catalog;
  /** For a tie that is not read from the store: one inferred, read from prose or labelled by a model. */
  readonly hides: CorrectedIndex['hides'];
  readonly correct: CorrectedIndex['correct'];
  readonly unmatchedCorrections: CorrectedIndex['unmatched'];
  /** Caveats about the index itself, met while answering. */
  readonly notes = new Set<string>();
  /** True once a search had to do without vectors or the reader, which a later one may have again. */
  isDegraded = false;
  hasReadWikipedia = false;
  private isFree = false;
  private readonly queryVectors = new Map<string, Promise<Float32Array | undefined>>();

  constructor(
    index: CorrectedIndex,
    readonly info: IndexInfo,
    private readonly aids: LibraryAids,
  ) {
    this.version = index.version;
    this.store = index.store;
    this.catalog = index.catalog;
    this.hides = index.hides;
    this.correct = index.correct;
    this.unmatchedCorrections = index.unmatched;
    const { embedder } = aids;
    if (info.source === 'wordnet') {
      this.notes.add('This is from the WordNet starter set. A crawl of Wikipedia replaces it with far more.');
    }
    if (info.partial?.starterEntries) {
      this.notes.add('Wikipedia is still being indexed, so some of this may be from the WordNet starter set.');
    }
    if (info.embeddingModel === null) {
      this.searchWithoutVectors(
        info.partial
          ? 'the pages are still being indexed'
          : 'the index has no vectors, as the embedding model could not be loaded',
      );
    } else if (info.embeddingModel !== embedder.model) {
      this.searchWithoutVectors(
        `the index was embedded with ${info.embeddingModel}; crawl to move it to ${embedder.model}`,
      );
    }
  }

  get credit(): string {
    const sources = new Set([this.info.source]);
    if (this.hasReadWikipedia) sources.add('wikipedia');
    if (this.info.partial?.starterEntries) sources.add('wordnet');
    const { otherWiki } = this.info;
    // Another wiki's licence is not known.
    const credits = otherWiki ? { ...CREDITS, wikipedia: `Adapted from ${otherWiki}` } : CREDITS;
    return [...sources].map((source) => credits[source]).join('. ');
  }

  /** From here on a question is embedded only if that costs the host nothing. */
  avoidPaidServices(): void {
    this.isFree = true;
  }

  entry(id: string): Entry | undefined {
    return this.catalog.byId.get(id);
  }

  /** Undefined where search must go by name and keyword alone. */
  queryVector(text: string, signal?: AbortSignal): Promise<Float32Array | undefined> {
    const { model } = this.aids.embedder;
    if (this.info.embeddingModel !== model || (this.isFree && !model.startsWith('local:')))
      return Promise.resolve(undefined);
    const vector =
      this.queryVectors.get(text) ??
      this.aids.embedder.embedQuery(text, signal).catch((error: unknown) => {
        if (!(error instanceof EmbeddingUnavailableError)) throw error;
        this.searchWithoutVectors(error.message.replace(/\.$/, ''));
        return undefined;
      });
    this.queryVectors.set(text, vector);
    return vector;
  }

  get hasReader(): boolean {
    return this.aids.reader !== undefined;
  }

  /** Undefined, with a note, where there is no reader or it cannot be had. */
  async withReader<Result>(
    read: (reader: Reader, options: ReadingOptions) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result | undefined> {
    const { reader, onNotice } = this.aids;
    try {
      if (reader) return await read(reader, { signal, onProgress: onNotice });
      this.notes.add('The reading model is switched off here, so I picked the quote by its words alone.');
    } catch (error) {
      if (!(error instanceof ReaderUnavailableError)) throw error;
      this.isDegraded = true;
      this.notes.add(`I picked the quote by its words alone. ${error.message}`);
    }
    return undefined;
  }

  private searchWithoutVectors(reason: string): void {
    this.isDegraded = true;
    this.notes.add(`Searched by name and keyword only: ${reason}.`);
  }
}
