import { untilAborted } from '../../base/until-aborted.js';
import { DEFAULT_HUB, type Hub, type ModelFile } from './download.js';
import type { ModelRole } from './model-process.js';

export interface LocalModelOptions {
  cacheDir: string;
  /** The Hugging Face hub, or a mirror of it. */
  endpoint?: string;
  /** For one task of the model's process. */
  deadlineMs?: number;
  /** Waits for a download however slow it is, where a question would be answered without the model meanwhile. */
  isPatient?: boolean;
}

export interface Waiting {
  signal?: AbortSignal;
  onProgress?: (text: string) => void;
}

export interface SharedDownload<Files> {
  /** A caller that gives up, or is turned away, leaves the download running for the next. */
  files(waiting?: Waiting): Promise<Files>;
  close(): Promise<void>;
}

const MEGABYTE = 1e6;
/** A smaller file is there before anyone could read of it. */
const WORTH_TELLING_BYTES = 5 * MEGABYTE;
const TELL_EVERY_MS = 10_000;
/** A connection takes a moment to reach its speed. */
const MEASURE_MS = 3000;
const LONGEST_WAIT_MS = 45_000;

/** One download of a model's files for all who need them, started by the first. */
export function shareDownload<Files>(
  { title, Failure }: ModelRole,
  ensure: (hub: Hub) => Promise<Files>,
  { cacheDir, endpoint = DEFAULT_HUB, isPatient }: LocalModelOptions,
): SharedDownload<Files> {
  const closing = new AbortController();
  const waiters = new Set<{ tell: Waiting['onProgress']; toldAt: number; turnAway(error: Error): void }>();
  let ensuring: Promise<Files> | undefined;
  let first: { file: ModelFile; received: number; at: number } | undefined;

  function isSlow(file: ModelFile, received: number): boolean {
    if (first?.file !== file || received < first.received) first = { file, received, at: Date.now() };
    const ms = Date.now() - first.at;
    return ms >= MEASURE_MS && (ms * (file.bytes - received)) / (received - first.received) > LONGEST_WAIT_MS;
  }

  function onProgress(file: ModelFile, received: number): void {
    const amount = `${Math.round(received / MEGABYTE)} of ${Math.round(file.bytes / MEGABYTE)} MB`;
    const isTooSlow = !isPatient && isSlow(file, received);
    for (const waiter of waiters) {
      if (isTooSlow) {
        const hint = 'In a terminal, "promptheon doctor --live" finishes that.';
        waiter.turnAway(new Failure(`The ${title} is still being downloaded (${amount}). ${hint}`));
      } else if (file.bytes >= WORTH_TELLING_BYTES && Date.now() - waiter.toldAt >= TELL_EVERY_MS) {
        waiter.toldAt = Date.now();
        waiter.tell?.(`Downloading a ${title}: ${amount}. This happens once.`);
      }
    }
  }

  return {
    async files({ signal = closing.signal, onProgress: tell } = {}): Promise<Files> {
      signal.throwIfAborted();
      ensuring ??= ensure({ cacheDir, endpoint, signal: closing.signal, onProgress }).catch((error) => {
        ensuring = undefined;
        first = undefined;
        throw error;
      });
      const turnedAway = new AbortController();
      const waiter = { tell, toldAt: 0, turnAway: (error: Error) => turnedAway.abort(error) };
      waiters.add(waiter);
      const waited = untilAborted(untilAborted(ensuring, turnedAway.signal), signal);
      const files = await waited.finally(() => waiters.delete(waiter));
      closing.signal.throwIfAborted();
      return files;
    },
    async close(): Promise<void> {
      closing.abort();
      await ensuring?.catch(() => undefined);
    },
  };
}
