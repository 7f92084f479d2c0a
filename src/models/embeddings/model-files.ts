import { ensureFile, type Hub, type HubModel, type ModelFile, type ModelPaths } from '../local/download.js';
import { EmbeddingUnavailableError } from './errors.js';

export const EMBEDDING_MODEL: HubModel = {
  part: 'embedder',
  title: 'embedding model',
  otherwise: 'EMBEDDINGS=gemini',
  Failure: EmbeddingUnavailableError,
  repository: 'Xenova/all-MiniLM-L6-v2',
  revision: '751bff37182d3f1213fa05d7196b954e230abad9',
};

// Other weights under the same name would give vectors that don't match the index.
const WEIGHTS: ModelFile = {
  path: 'onnx/model_quantized.onnx',
  bytes: 22_972_370,
  sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
};
const TOKENIZER: ModelFile = {
  path: 'tokenizer.json',
  bytes: 711_661,
  sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
};

/** Gives the model's files, downloading those that are missing or damaged. */
export async function ensureModelFiles(hub: Hub): Promise<ModelPaths> {
  const tokenizer = await ensureFile(EMBEDDING_MODEL, TOKENIZER, hub);
  return { tokenizer, weights: await ensureFile(EMBEDDING_MODEL, WEIGHTS, hub) };
}
