import { setTimeout as sleep } from 'node:timers/promises';
import { WikiBusyError, WikiRequestError, WikiUnavailableError } from './errors.js';
import { paceFor, type WikiSettings } from './etiquette.js';
import type { Query, Reply } from './reply.js';
import { requestQuery } from './request.js';

const TIMEOUT_MS = 60_000;
const RETRIES = 3;
/** More than halving a batch down to one bad page takes. */
const MAX_FAILURES_IN_A_ROW = 16;
const MAX_WAIT_MS = 30 * 60_000;
const MAX_CONTINUATIONS = 200;

export interface WikiClient {
  /** Every part of the answer, following continuation. */
  query(params: Record<string, string>): Promise<Query[]>;
  readonly requests: number;
}

export interface ClientOptions {
  signal?: AbortSignal;
  onWait?: (note: string) => void;
  timeoutMs?: number;
}

/** The patient client of a crawl: one request at a time, paced, waiting as told. All retries are decided here. */
export function createWikiClient(wiki: WikiSettings, options: ClientOptions = {}): WikiClient {
  const { signal, onWait, timeoutMs = TIMEOUT_MS } = options;
  const { gapMs, backoffMs } = paceFor(wiki);
  let requests = 0;
  let failuresInARow = 0;
  let nextStart = 0;

  async function query(params: Record<string, string>): Promise<Query[]> {
    const parts: Query[] = [];
    let continuation: Reply['continuation'] = {};
    while (continuation) {
      if (parts.length === MAX_CONTINUATIONS) throw new WikiRequestError("the wiki's answer never ended");
      const reply = await requestPatiently({ ...params, ...continuation, maxlag: '5' });
      parts.push(reply.query);
      continuation = reply.continuation;
    }
    return parts;
  }

  async function requestPatiently(params: Record<string, string>): Promise<Reply> {
    let waitedMs = 0;
    for (;;) {
      await takeTurn();
      try {
        const reply = await requestQuery(wiki, params, { timeoutMs, signal });
        failuresInARow = 0;
        return reply;
      } catch (error) {
        if (error instanceof WikiBusyError) {
          waitedMs += error.waitMs;
          waitAsTold(error, waitedMs);
        } else if (error instanceof WikiRequestError) backOff(error);
        else throw error;
      }
    }
  }

  async function takeTurn(): Promise<void> {
    while (performance.now() < nextStart)
      await sleep(nextStart - performance.now(), undefined, { signal }).catch(() => signal?.throwIfAborted());
    nextStart = performance.now() + gapMs;
    requests++;
  }

  function delayNext(ms: number): void {
    nextStart = Math.max(nextStart, performance.now() + ms);
  }

  function waitAsTold({ message, waitMs }: WikiBusyError, waitedMs: number): void {
    if (waitedMs > MAX_WAIT_MS) throw new WikiUnavailableError(`${message}, for over half an hour. Crawl again later.`);
    onWait?.(`${message}: waiting ${Math.ceil(waitMs / 1000)} s as asked.`);
    delayNext(waitMs);
  }

  /** Once a request has used up the retries, the next ones get a single try each until one works. */
  function backOff(error: WikiRequestError): void {
    failuresInARow++;
    if (failuresInARow >= MAX_FAILURES_IN_A_ROW) throw unavailable(error);
    if (failuresInARow > RETRIES) throw error;
    delayNext(backoffMs * 2 ** (failuresInARow - 1));
  }

  return {
    query,
    get requests(): number {
      return requests;
    },
  };
}

export function unavailable({ message }: WikiRequestError): WikiUnavailableError {
  return new WikiUnavailableError(
    `Every request failed: ${message}. Check the network and WIKI_API_URL, then crawl again.`,
  );
}
