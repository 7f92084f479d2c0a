import { rm } from 'node:fs/promises';
import {
  cachedPath,
  ensureFile,
  type Hub,
  type HubModel,
  isSound,
  type ModelFile,
  type ModelPaths,
} from '../local/download.js';
import type { Network } from './bert-graph.js';
import { ReaderUnavailableError } from './reader.js';
import { createReaderProcess, READING } from './reader-process.js';

interface ReaderModel extends HubModel {
  tokenizer: ModelFile;
  weights: ModelFile;
  /** What `bertGraph` makes of the weights, which is the same on every machine. A change to the graph changes it. */
  graph: ModelFile;
}

const CONVERSION_MS = 10 * 60_000;
const MODELS: Record<Network, ReaderModel> = {
  ranker: {
    ...READING,
    repository: 'cross-encoder/ms-marco-MiniLM-L6-v2',
    revision: '233902d25c440f23af6f7d6e94d2946bac0bee0a',
    tokenizer: {
      path: 'tokenizer.json',
      bytes: 711_396,
      sha256: 'd241a60d5e8f04cc1b2b3e9ef7a4921b27bf526d9f6050ab90f9267a1f9e5c66',
    },
    weights: {
      path: 'model.safetensors',
      bytes: 90_870_598,
      sha256: '821d1aa69520101d6e0737f78a042ae25b19e5cb9160701909d10434f4aeb0ae',
    },
    graph: {
      path: 'model_int8.onnx',
      bytes: 23_026_004,
      sha256: '54670692f8bdae89d385da3f8c2548e4588983d3ef02c9988d941c5ca18e62b7',
    },
  },
  spotter: {
    ...READING,
    repository: 'distilbert/distilbert-base-cased-distilled-squad',
    revision: '564e9b582944a57a3e586bbb98fd6f0a4118db7f',
    tokenizer: {
      path: 'tokenizer.json',
      bytes: 435_797,
      sha256: 'a17c4dbf7a87e1789a01d3e17ad6cb6dd716c883d0e82fcd11eb525ece122e3e',
    },
    weights: {
      path: 'model.safetensors',
      bytes: 260_782_156,
      sha256: 'f198de8ef6e40aeccd6eaa86e34dde73c3bb4bf0e54003cd182a18c29a1811db',
    },
    graph: {
      path: 'model_int8.onnx',
      bytes: 65_670_654,
      sha256: '94d26f8c959502963f81badfaffb8c86ed27dd58031575276e04f590dc7c2b00',
    },
  },
};

/** Gives the files that the reader runs on, downloading and converting those that are missing or damaged. */
export async function ensureReaderFiles(hub: Hub): Promise<Record<Network, ModelPaths>> {
  return { ranker: await ensureNetwork('ranker', hub), spotter: await ensureNetwork('spotter', hub) };
}

async function ensureNetwork(network: Network, hub: Hub): Promise<ModelPaths> {
  const model = MODELS[network];
  const paths = {
    tokenizer: await ensureFile(model, model.tokenizer, hub),
    weights: cachedPath(hub.cacheDir, model, model.graph),
  };
  if (await isSound(paths.weights, model.graph)) return paths;

  const from = await ensureFile(model, model.weights, hub);
  // In a process of its own, which then gives its memory back.
  const converter = createReaderProcess(CONVERSION_MS);
  const failure = await converter.run({ kind: 'convert', network, from, to: paths.weights }).catch((error) => error);
  await converter.stop();
  // A failure is no matter if another process has done the same meanwhile, and removed the weights.
  if (!(await isSound(paths.weights, model.graph))) {
    throw (
      failure ??
      new ReaderUnavailableError('The reading model could not be converted: the result is not the one expected.')
    );
  }
  await rm(from, { force: true });
  return paths;
}
