import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { EmbeddingUnavailableError } from './errors.js';

export const MODEL_REPOSITORY = 'Xenova/all-MiniLM-L6-v2';

interface ModelFile {
  path: string;
  bytes: number;
  sha256: string;
}

// Pinned by content: other weights under the same name would give vectors that don't match the index.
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

const LONGEST_SILENCE_MS = 15_000;
const FAILURE_MEMORY_MS = 2 * 60_000;
const ABANDONED_AFTER_MS = 10 * 60_000;

export interface ModelPaths {
  weights: string;
  tokenizer: string;
}

/** Gives the model's files, downloading those that are missing or damaged. */
export async function ensureModelFiles(cacheDir: string, endpoint: string, signal: AbortSignal): Promise<ModelPaths> {
  const folder = join(cacheDir, basename(MODEL_REPOSITORY));
  const pathOf = (file: ModelFile): string => join(folder, basename(file.path));
  for (const file of [TOKENIZER, WEIGHTS]) {
    if (await isSound(pathOf(file), file)) continue;
    await rememberingFailure(folder, endpoint, signal, async () => {
      await removeAbandoned(folder);
      const url = `${endpoint.replace(/\/+$/, '')}/${MODEL_REPOSITORY}/resolve/main/${file.path}`;
      await download(url, pathOf(file), file, signal);
    });
  }
  return { weights: pathOf(WEIGHTS), tokenizer: pathOf(TOKENIZER) };
}

async function isSound(path: string, { sha256 }: ModelFile): Promise<boolean> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk);
  } catch {
    return false;
  }
  return hash.digest('hex') === sha256;
}

/** The failure is kept on disk, so that the next question, in any process, does not wait for the same time-out. */
async function rememberingFailure(
  folder: string,
  endpoint: string,
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  const note = join(folder, 'last-failure.txt');
  const host = URL.parse(endpoint)?.host ?? 'HF_ENDPOINT';
  const opening = `The embedding model could not be downloaded from ${host} (`;
  const remembered = (await ageOf(note)) < FAILURE_MEMORY_MS ? await readFile(note, 'utf8').catch(() => '') : '';
  if (remembered.startsWith(opening)) throw new EmbeddingUnavailableError(remembered);
  try {
    await mkdir(folder, { recursive: true });
    await work();
  } catch (error) {
    signal.throwIfAborted();
    const message = `${opening}${reasonOf(error)}). Check the connection or set HF_ENDPOINT to a mirror, and try again in two minutes.`;
    await writeFile(note, message).catch(() => undefined);
    throw new EmbeddingUnavailableError(message, { cause: error });
  }
}

/** Each process writes a file of its own and renames it, so none ever sees half a model. */
async function download(url: string, path: string, file: ModelFile, signal: AbortSignal): Promise<void> {
  const part = `${path}.${randomUUID()}.part`;
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(new Error('it stopped answering')), LONGEST_SILENCE_MS);

  async function* chunks(): AsyncIterable<Uint8Array> {
    const response = await fetch(url, { signal: AbortSignal.any([signal, silence.signal]) });
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    let received = 0;
    for await (const chunk of response.body) {
      timer.refresh();
      received += chunk.length;
      yield chunk;
      if (received > file.bytes) return;
    }
  }

  try {
    await writeFile(part, chunks());
    if (!(await isSound(part, file))) throw new Error('what it sent is not the model');
    await rename(part, path);
  } finally {
    clearTimeout(timer);
    await rm(part, { force: true });
  }
}

async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    if (name.endsWith('.part') && (await ageOf(path)) > ABANDONED_AFTER_MS) await rm(path, { force: true });
  }
}

function ageOf(path: string): Promise<number> {
  return stat(path).then(
    ({ mtimeMs }) => Date.now() - mtimeMs,
    () => Number.POSITIVE_INFINITY,
  );
}

/** `fetch` says only "fetch failed", or repeats an address that may hold a password. */
function reasonOf(error: unknown): string {
  if (!(error instanceof TypeError)) return messageOf(error);
  return (error.cause as NodeJS.ErrnoException | undefined)?.code ?? 'no connection';
}
