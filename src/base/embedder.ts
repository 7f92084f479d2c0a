export interface EmbeddingDocument {
  title: string;
  text: string;
}

/** Why an embedder waits, and what it has learned of a free key's daily quota. */
export interface EmbeddingWait {
  note: string;
  documentsADay?: number;
}

/** Gives unit-length vectors. Where its model cannot be had, it throws an `EmbeddingUnavailableError`. */
export interface Embedder {
  /** Recorded in the index: vectors of two models are never mixed. */
  readonly model: string;
  /** One vector for each document, in order. It batches and paces by itself. */
  embedDocuments(
    documents: EmbeddingDocument[],
    signal?: AbortSignal,
    onWait?: (wait: EmbeddingWait) => void,
  ): Promise<Float32Array[]>;
  embedQuery(text: string, signal?: AbortSignal): Promise<Float32Array>;
  close(): Promise<void>;
}
