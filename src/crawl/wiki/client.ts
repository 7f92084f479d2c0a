import { setTimeout } from 'node:timers/promises';
import { WikiBusyError, WikiRequestError, WikiUnavailableError } from './errors.js';
import { paceFor, type WikiSettings } from './etiquette.js';
import type { Query, Reply } from './reply.js';
import { requestQuery } from './request.js';

const TIMEOUT_MS = 60_000;
const RETRIES = 3;
/** More than halving a batch down to one bad page takes. */
const MAX_FAILURES_IN_A_ROW = 16;
/** For one request, whether the wiki asks us to wait or is down. */
const MAX_WAIT_MS = 30 * 60_000;
const MAX_PROBE_GAP_MS = 60_000;
const MAX_CONTINUATIONS = 200;
/** The cheapest request there is: when it fails too, the fault is the wiki's and not one page's. */
const PROBE = { meta: 'siteinfo' };

export interface WikiClient {
  /** Every part of the answer, following continuation. */
  query(params: Record<string, string>): Promise<Query[]>;
  readonly requests: number;
}

export interface Clock {
  now(): number;
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

export interface ClientOptions {
  signal?: AbortSignal;
  onWait?: (note: string) => void;
  timeoutMs?: number;
  clock?: Clock;
}

const SYSTEM_CLOCK: Clock = {
  now: () => performance.now(),
  sleep: (ms, signal) => setTimeout(ms, undefined, { signal }).catch(() => signal?.throwIfAborted()),
};

/** The patient client of a crawl: one request at a time, paced, waiting as told. All retries are decided here. */
export function createWikiClient(wiki: WikiSettings, options: ClientOptions = {}): WikiClient {
  const { signal, onWait, timeoutMs = TIMEOUT_MS, clock = SYSTEM_CLOCK } = options;
  const { gapMs, backoffMs } = paceFor(wiki);
  let requests = 0;
  let failuresInARow = 0;
  let hasAnswered = false;
  let nextStart = 0;

  async function query(params: Record<string, string>): Promise<Query[]> {
    const parts: Query[] = [];
    let continuation: Reply['continuation'] = {};
    while (continuation) {
      if (parts.length === MAX_CONTINUATIONS) throw new WikiRequestError("the wiki's answer never ended");
      const reply = await requestPatiently({ ...params, ...continuation });
      parts.push(reply.query);
      continuation = reply.continuation;
    }
    return parts;
  }

  /** Once a request has used up the retries, the next ones get a single try each until one works. */
  async function requestPatiently(params: Record<string, string>): Promise<Reply> {
    const deadline = clock.now() + MAX_WAIT_MS;
    for (;;) {
      const result = await attempt(params, deadline);
      if (!(result instanceof WikiRequestError)) {
        failuresInARow = 0;
        hasAnswered = true;
        return result;
      }
      failuresInARow++;
      if (failuresInARow <= RETRIES) {
        const waitMs = backoffMs * 2 ** (failuresInARow - 1);
        delayNext(waitMs);
        onWait?.(`A request failed, as ${result.message}: trying again in ${Math.ceil(waitMs / 1000)} s.`);
        continue;
      }
      // A wiki that never answered is more likely a wrong address, which no wait would mend.
      if (hasAnswered && (await waitOutOutage(deadline))) failuresInARow = 0;
      else throw failuresInARow < MAX_FAILURES_IN_A_ROW ? result : unavailable(result);
    }
  }

  /** Sends the request, and again for as long as the wiki asks us to wait. */
  async function attempt(params: Record<string, string>, deadline: number): Promise<Reply | WikiRequestError> {
    for (;;) {
      while (clock.now() < nextStart) await clock.sleep(nextStart - clock.now(), signal);
      nextStart = clock.now() + gapMs;
      requests++;
      try {
        return await requestQuery(wiki, { ...params, maxlag: '5' }, { timeoutMs, signal });
      } catch (error) {
        if (error instanceof WikiRequestError) return error;
        if (!(error instanceof WikiBusyError)) throw error;
        wait(error.message, error.waitMs, deadline);
        onWait?.(`${error.message}: waiting ${Math.ceil(error.waitMs / 1000)} s as asked.`);
      }
    }
  }

  /** True if the wiki was down, and is up again. */
  async function waitOutOutage(deadline: number): Promise<boolean> {
    for (let probes = 0; ; probes++) {
      const result = await attempt(PROBE, deadline);
      if (!(result instanceof WikiRequestError)) {
        if (probes > 0) onWait?.('The wiki answers again, and the crawl goes on.');
        return probes > 0;
      }
      wait(`The wiki is down (${result.message})`, Math.min(backoffMs * 2 ** probes, MAX_PROBE_GAP_MS), deadline);
      if (probes === 0) onWait?.(`The wiki is down (${result.message}): waiting up to half an hour for it.`);
    }
  }

  function wait(reason: string, ms: number, deadline: number): void {
    if (clock.now() + ms > deadline)
      throw new WikiUnavailableError(`${reason}, and the wait would pass half an hour. Crawl again later.`);
    delayNext(ms);
  }

  function delayNext(ms: number): void {
    nextStart = Math.max(nextStart, clock.now() + ms);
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
