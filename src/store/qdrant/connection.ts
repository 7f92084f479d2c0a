import { setTimeout } from 'node:timers/promises';
import type { QdrantClient } from '@qdrant/js-client-rest';
import { UsageError } from '../../base/errors.js';
import { type Address, parseAddress } from './address.js';
import { explain, failureOf, isPassing, isTimeout } from './failures.js';

export interface ConnectionOptions {
  url: string;
  apiKey?: string;
  /** How long a publication waits for a server that is away. */
  patienceMs?: number;
  /** Told once of each such wait. */
  warn?: (warning: string) => void;
}

/** Runs one request, which must be safe to repeat, and words its failure. */
export type Call = <Result>(request: (client: QdrantClient) => Promise<Result>) => Promise<Result>;

export interface Connection {
  /** Gives up soon, since someone is waiting for an answer. */
  call: Call;
  /** Outlasts a restart of the server, since a publication has a crawl to lose. */
  patiently(signal?: AbortSignal): Call;
}

const QUICK = { timeoutMs: 15_000, retryDelays: [100, 400] };
const PATIENT = { timeoutMs: 120_000, firstDelayMs: 100, longestDelayMs: 10_000, patienceMs: 10 * 60_000 };

export function connect({ url, apiKey, patienceMs = PATIENT.patienceMs, warn }: ConnectionOptions): Connection {
  const address = parseAddress(url);
  if (apiKey && /[^\x20-\x7e]/.test(apiKey)) {
    throw new UsageError('QDRANT_API_KEY holds a character that no key has. Copy the key again.');
  }
  const quickClient = lazyClient(address, apiKey, QUICK.timeoutMs);
  const patientClient = lazyClient(address, apiKey, PATIENT.timeoutMs);

  return {
    async call<Result>(request: (client: QdrantClient) => Promise<Result>): Promise<Result> {
      for (let attempt = 0; ; attempt++) {
        try {
          return await request(await quickClient());
        } catch (error) {
          const failure = failureOf(error);
          const delay = QUICK.retryDelays[attempt];
          if (delay === undefined || !isPassing(failure) || isTimeout(failure)) throw explain(failure, address, error);
          await setTimeout(delay);
        }
      }
    },
    patiently: (signal) => async (request) => {
      const endsAt = Date.now() + patienceMs;
      for (let attempt = 0; ; attempt++) {
        try {
          return await request(await patientClient());
        } catch (error) {
          const failure = failureOf(error);
          const explained = explain(failure, address, error);
          if (!isPassing(failure) || Date.now() > endsAt) throw explained;
          // One lost reply is not worth a line.
          if (attempt === 1) warn?.(`${explained.message} The new index waits for it.`);
          const delay = Math.min(PATIENT.firstDelayMs * 2 ** attempt, PATIENT.longestDelayMs);
          await setTimeout(delay, undefined, { signal }).catch(() => signal?.throwIfAborted());
        }
      }
    },
  };
}

function lazyClient(address: Address, apiKey: string | undefined, timeout: number): () => Promise<QdrantClient> {
  // Given as a header, since the `apiKey` option prints a warning of its own on plain HTTP.
  const options = { ...address, timeout, checkCompatibility: false, headers: { 'api-key': apiKey } };
  let client: Promise<QdrantClient> | undefined;
  return () => {
    client ??= import('@qdrant/js-client-rest').then(({ QdrantClient }) =>
      onNodesDispatcher(new QdrantClient(options)),
    );
    return client;
  };
}

/** The client hands `fetch` a dispatcher of its own, which Node 26 refuses and which would bypass HTTPS_PROXY. */
function onNodesDispatcher(client: QdrantClient): QdrantClient {
  const operations = client.api() as unknown as Record<string, (args: unknown, init?: object) => unknown>;
  for (const [name, operation] of Object.entries(operations)) {
    operations[name] = (args, init) => operation(args, { ...init, dispatcher: undefined });
  }
  return client;
}
