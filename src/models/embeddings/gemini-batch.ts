import type { GoogleGenAI } from '@google/genai';
import type { EmbeddingDocument } from '../../base/embedder.js';
import { toUnitLength } from '../../base/vectors.js';
import { ModelError } from '../chat/errors.js';
import { geminiFailure } from '../chat/gemini-failure.js';

export const DIMENSIONS = 768;

export interface Batch {
  texts: string[];
  taskType?: 'RETRIEVAL_QUERY' | 'RETRIEVAL_DOCUMENT';
}

/** The first model is told the task in a field; later ones read it from the start of the text. */
function takesTaskType(model: string): boolean {
  return model.endsWith('-001');
}

export function queryBatch(model: string, text: string): Batch {
  return takesTaskType(model)
    ? { texts: [text], taskType: 'RETRIEVAL_QUERY' }
    : { texts: [`task: search result | query: ${text}`] };
}

export function documentBatch(model: string, documents: EmbeddingDocument[]): Batch {
  return takesTaskType(model)
    ? {
        texts: documents.map(({ title, text }) => (title ? `${title}: ${text}` : text)),
        taskType: 'RETRIEVAL_DOCUMENT',
      }
    : { texts: documents.map(({ title, text }) => `title: ${title || 'none'} | text: ${text}`) };
}

/** One request. It throws a `ModelError`, or the reason why `signal` was aborted. */
export async function embedBatch(
  client: GoogleGenAI,
  model: string,
  { texts, taskType }: Batch,
  { signal, timeoutMs }: { signal: AbortSignal; timeoutMs: number },
): Promise<Float32Array[]> {
  const { embeddings = [] } = await client.models
    .embedContent({
      model,
      // Bare strings would be merged into one vector by the newer models.
      contents: texts.map((text) => ({ parts: [{ text }] })),
      config: { taskType, outputDimensionality: DIMENSIONS, abortSignal: signal, httpOptions: { timeout: timeoutMs } },
    })
    .catch((error: unknown) => {
      signal.throwIfAborted();
      throw geminiFailure(model, error);
    });
  // These models put the most telling numbers first, so a vector that comes too long can be cut.
  const vectors = embeddings.flatMap(({ values = [] }) =>
    values.length >= DIMENSIONS ? [toUnitLength(values.slice(0, DIMENSIONS))] : [],
  );
  if (vectors.length === texts.length && embeddings.length === texts.length) return vectors;
  throw new ModelError('unusable', `${model} gave ${vectors.length} whole vectors for ${texts.length} texts.`);
}
