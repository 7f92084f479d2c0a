import { randomUUID } from 'node:crypto';
import { copyFile, type FileHandle, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { startDeadline } from '../../base/deadline.js';

export interface Fetching {
  /** A later one is asked only if the one before is not served. */
  urls: string[];
  bytes: number;
  isSound(path: string): Promise<boolean>;
  signal: AbortSignal;
  onProgress(received: number): void;
}

const LONGEST_SILENCE_MS = 15_000;
const MOST_TRIES = 5;
const ABANDONED_AFTER_MS = 10 * 60_000;
const NOT_SERVED = [403, 404];

/**
 * Downloads a file, going on from what any earlier try has left. Each process writes a part of its own and renames it,
 * so none ever sees half a file.
 */
export async function fetchFile(path: string, fetching: Fetching): Promise<void> {
  const part = `${path}.${randomUUID()}.part`;
  const leftOver = `${path}.part`;
  try {
    await rename(leftOver, part).catch(() => copyLargestPart(path, part));
    await removeAbandoned(part);
    const had = await sizeOf(part);
    await fill(part, fetching);
    if (await fetching.isSound(part)) return await rename(part, path);
    // A login page in the file's place adds nothing, and must not cost what was there.
    if (had >= fetching.bytes || (await sizeOf(part)) > had) await rm(part);
    throw new Error('what it sent is not the model');
  } finally {
    await ((await sizeOf(part)) > 0 ? rename(part, leftOver) : rm(part, { force: true })).catch(() => undefined);
  }
}

/** Asks again after a break, for as long as each try brings more. */
async function fill(part: string, fetching: Fetching): Promise<void> {
  const file = await open(part, 'a');
  try {
    for (let tries = 1; ; tries++) {
      const had = await sizeOf(part);
      try {
        return had < fetching.bytes ? await appendRest(file, had, fetching) : undefined;
      } catch (error) {
        if (fetching.signal.aborted || tries === MOST_TRIES || (await sizeOf(part)) === had) throw error;
      }
    }
  } finally {
    await file.close();
  }
}

async function appendRest(file: FileHandle, had: number, { urls, bytes, signal, onProgress }: Fetching): Promise<void> {
  const silence = startDeadline(LONGEST_SILENCE_MS, signal);
  try {
    const response = await firstServed(urls, {
      signal: silence.signal,
      headers: had ? { range: `bytes=${had}-` } : {},
    });
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    // A server that knows no ranges sends the file from its start.
    let at = response.status === 206 ? had : 0;
    for await (const chunk of response.body) {
      silence.renew();
      await file.appendFile(chunk.subarray(Math.max(0, had - at)));
      at += chunk.length;
      onProgress(at);
      if (at > bytes) return;
    }
  } catch (error) {
    throw silence.hasPassed() ? new Error('it stopped answering') : error;
  } finally {
    silence.release();
  }
}

async function firstServed([url = '', ...others]: string[], request: RequestInit): Promise<Response> {
  const response = await fetch(url, request);
  if (others.length === 0 || !NOT_SERVED.includes(response.status)) return response;
  await response.body?.cancel();
  return firstServed(others, request);
}

/** Its process was killed, or is still writing it, so it is copied and not taken. */
async function copyLargestPart(path: string, to: string): Promise<void> {
  const parts = (await partsBeside(path)).filter((part) => basename(part).startsWith(`${basename(path)}.`));
  const sizes = await Promise.all(parts.map(sizeOf));
  const largest = parts[sizes.indexOf(Math.max(...sizes))];
  if (largest) await copyFile(largest, to).catch(() => undefined);
}

async function removeAbandoned(own: string): Promise<void> {
  for (const part of await partsBeside(own)) {
    if (part !== own && (await ageOf(part)) > ABANDONED_AFTER_MS) await rm(part, { force: true });
  }
}

async function partsBeside(path: string): Promise<string[]> {
  const names = await readdir(dirname(path));
  return names.filter((name) => name.endsWith('.part')).map((name) => join(dirname(path), name));
}

async function sizeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.size ?? 0;
}

export async function ageOf(path: string): Promise<number> {
  return Date.now() - ((await stat(path).catch(() => undefined))?.mtimeMs ?? 0);
}
