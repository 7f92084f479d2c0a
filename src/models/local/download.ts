import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { messageOf } from '../../base/errors.js';

export const DEFAULT_HUB = 'https://huggingface.co';

/** Pinned by content, since a hub can change what a name stands for. */
export interface ModelFile {
  path: string;
  bytes: number;
  sha256: string;
}

export interface HubModel {
  repository: string;
  /** Opens the message of a failure. */
  title: string;
  Failure: new (message: string, options?: ErrorOptions) => Error;
}

export interface Hub {
  cacheDir: string;
  /** The Hugging Face hub, or a mirror of it. */
  endpoint: string;
  signal: AbortSignal;
  onProgress?: (file: ModelFile, received: number) => void;
}

export interface ModelPaths {
  weights: string;
  tokenizer: string;
}

const LONGEST_SILENCE_MS = 15_000;
const FAILURE_MEMORY_MS = 2 * 60_000;
const ABANDONED_AFTER_MS = 10 * 60_000;

export function cachedPath(cacheDir: string, { repository }: HubModel, file: ModelFile): string {
  return join(cacheDir, basename(repository), basename(file.path));
}

/** Gives the path of a model's file, after downloading it if it is missing or damaged. */
export async function ensureFile(model: HubModel, file: ModelFile, hub: Hub): Promise<string> {
  const path = cachedPath(hub.cacheDir, model, file);
  if (await isSound(path, file)) return path;
  await rememberingFailure(model, dirname(path), hub, async () => {
    await removeAbandoned(dirname(path));
    const url = `${hub.endpoint.replace(/\/+$/, '')}/${model.repository}/resolve/main/${file.path}`;
    await download(url, path, file, hub);
  });
  return path;
}

export async function isSound(path: string, { sha256 }: ModelFile): Promise<boolean> {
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
  { title, Failure }: HubModel,
  folder: string,
  { endpoint, signal }: Hub,
  work: () => Promise<void>,
): Promise<void> {
  const note = join(folder, 'last-failure.txt');
  const host = URL.parse(endpoint)?.host ?? 'HF_ENDPOINT';
  const opening = `${title} could not be downloaded from ${host} (`;
  const remembered = (await ageOf(note)) < FAILURE_MEMORY_MS ? await readFile(note, 'utf8').catch(() => '') : '';
  if (remembered.startsWith(opening)) throw new Failure(remembered);
  try {
    await mkdir(folder, { recursive: true });
    await work();
  } catch (error) {
    signal.throwIfAborted();
    const message = `${opening}${reasonOf(error)}). Check the connection or set HF_ENDPOINT to a mirror, and try again in two minutes.`;
    await writeFile(note, message).catch(() => undefined);
    throw new Failure(message, { cause: error });
  }
}

/** Each process writes a file of its own and renames it, so none ever sees half a model. */
async function download(url: string, path: string, file: ModelFile, { signal, onProgress }: Hub): Promise<void> {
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
      onProgress?.(file, received);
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
