import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { adviceOnMachine } from './advice.js';
import { checkRuntime } from './check-runtime.js';
import { ageOf, fetchFile } from './fetch-file.js';
import type { ModelRole } from './model-process.js';

export const DEFAULT_HUB = 'https://huggingface.co';

/** Pinned by content, since a hub can change what a name stands for. */
export interface ModelFile {
  path: string;
  bytes: number;
  sha256: string;
}

export interface HubModel extends ModelRole {
  repository: string;
  /** A commit, since the publisher may change the files on `main`. */
  revision: string;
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

const FAILURE_MEMORY_MS = 2 * 60_000;

export function cachedPath(cacheDir: string, { repository }: HubModel, file: ModelFile): string {
  return join(cacheDir, basename(repository), basename(file.path));
}

/** Gives the path of a model's file, after downloading it if it is missing or damaged. */
export async function ensureFile(model: HubModel, file: ModelFile, hub: Hub): Promise<string> {
  const path = cachedPath(hub.cacheDir, model, file);
  if (await isSound(path, file)) return path;
  await checkRuntime(model);
  const base = `${hub.endpoint.replace(/\/+$/, '')}/${model.repository}/resolve`;
  await rememberingFailure(model, dirname(path), hub, () =>
    fetchFile(path, {
      // Some mirrors hold only the main branch. The checksum decides either way.
      urls: [model.revision, 'main'].map((revision) => `${base}/${revision}/${file.path}`),
      bytes: file.bytes,
      isSound: (part) => isSound(part, file),
      signal: hub.signal,
      onProgress: (received) => hub.onProgress?.(file, received),
    }),
  );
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
  const opening = `The ${title} could not be downloaded from ${host} (`;
  const remembered = (await ageOf(note)) < FAILURE_MEMORY_MS ? await readFile(note, 'utf8').catch(() => '') : '';
  if (remembered.startsWith(opening)) throw new Failure(remembered);
  try {
    await mkdir(folder, { recursive: true });
    await work();
  } catch (error) {
    signal.throwIfAborted();
    const advice = adviceOnMachine(error);
    if (advice)
      throw new Failure(`The ${title} could not be saved (${(error as NodeJS.ErrnoException).code}). ${advice}.`);
    const message = `${opening}${reasonOf(error)}). Check the connection or set HF_ENDPOINT to a mirror, and try again in two minutes.`;
    await writeFile(note, message).catch(() => undefined);
    throw new Failure(message, { cause: error });
  }
}

/** `fetch` says only "fetch failed", or repeats an address that may hold a password. */
function reasonOf(error: unknown): string {
  if (!(error instanceof TypeError)) return messageOf(error);
  return (error.cause as NodeJS.ErrnoException | undefined)?.code ?? 'no connection';
}
