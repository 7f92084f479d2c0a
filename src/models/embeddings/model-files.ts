import { ensureFile, type HubModel, type ModelFile, type ModelPaths } from '../local/download.js';
import { EmbeddingUnavailableError } from './errors.js';

export const MODEL_REPOSITORY = 'Xenova/all-MiniLM-L6-v2';

const MODEL: HubModel = {
  repository: MODEL_REPOSITORY,
  title: 'The embedding model',
  Failure: EmbeddingUnavailableError,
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
export async function ensureModelFiles(cacheDir: string, endpoint: string, signal: AbortSignal): Promise<ModelPaths> {
  const hub = { cacheDir, endpoint, signal };
  return { tokenizer: await ensureFile(MODEL, TOKENIZER, hub), weights: await ensureFile(MODEL, WEIGHTS, hub) };
}
