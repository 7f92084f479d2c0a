import { setTimeout } from 'node:timers/promises';
import type { QdrantClient } from '@qdrant/js-client-rest';
import { z } from 'zod';
import { UsageError, UserError } from '../../base/errors.js';
import { StoreUnavailableError } from '../errors.js';

/** Runs one request, which must be safe to repeat, and words its failure. */
export type Call = <Result>(request: (client: QdrantClient) => Promise<Result>) => Promise<Result>;

/** A reader is answering someone and gives up soon; a writer has a crawl to lose and is patient. */
export interface Connection {
  read: Call;
  write: Call;
}

/** The collection asked for is gone, as when another process has just published. */
export class CollectionGoneError extends StoreUnavailableError {}

export function connect(url: string, apiKey: string | undefined): Connection {
  const address = parseAddress(url);
  if (apiKey && /[^\x20-\x7e]/.test(apiKey)) {
    throw new UsageError('QDRANT_API_KEY holds a character that no key has. Copy the key again.');
  }

  function caller(timeout: number, retryDelays: number[]): Call {
    let client: Promise<QdrantClient> | undefined;
    return async (request) => {
      // Given as a header, since the `apiKey` option prints a warning of its own on plain HTTP.
      const options = { ...address, timeout, checkCompatibility: false, headers: { 'api-key': apiKey } };
      client ??= import('@qdrant/js-client-rest').then(({ QdrantClient }) => new QdrantClient(options));
      for (let attempt = 0; ; attempt++) {
        try {
          return await request(await client);
        } catch (error) {
          const failure = failureOf(error);
          const delay = retryDelays[attempt];
          if (delay === undefined || !isPassing(failure)) throw explain(failure, address, error);
          await setTimeout(delay);
        }
      }
    };
  }

  return { read: caller(15_000, [100, 400]), write: caller(120_000, [200, 2000, 10_000]) };
}

interface Address {
  url: string;
  port: number;
  prefix: string;
}

/** Left to itself, the client drops a path and sends every address without a port to 6333, even one behind a proxy. */
export function parseAddress(text: string): Address {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError('QDRANT_URL is not a web address. Write it like http://localhost:6333.');
  }
  const prefix = url.pathname.replace(/(?:\/dashboard)?\/*$/, '');
  const meansPort80 = prefix !== '' || /:80(?:[/?#]|$)/.test(text);
  const usualPort = url.protocol === 'https:' ? 443 : meansPort80 ? 80 : 6333;
  return { url: `${url.protocol}//${url.hostname}`, port: Number(url.port || usualPort), prefix };
}

const failureSchema = z.object({
  name: z.string().catch(''),
  status: z.number().optional().catch(undefined),
  data: z
    .object({ status: z.object({ error: z.string() }) })
    .optional()
    .catch(undefined),
  cause: z.object({ code: z.string() }).optional().catch(undefined),
});
type Failure = z.infer<typeof failureSchema>;

function failureOf(error: unknown): Failure {
  const failure = failureSchema.catch({ name: '' }).parse(error);
  return failure.name === 'QdrantClientResourceExhaustedError' ? { ...failure, status: 429 } : failure;
}

function isPassing({ name, status }: Failure): boolean {
  return status === undefined ? name !== 'QdrantClientTimeoutError' : status === 429 || status >= 500;
}

function explain({ name, status, data, cause }: Failure, { url, port, prefix }: Address, error: unknown): UserError {
  const where = `${url}:${port}${prefix}`;
  const said = data?.status.error.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 200);
  const options = { cause: error };
  const unavailable = (message: string): UserError => new StoreUnavailableError(message, options);

  if (status === 401 || status === 403) {
    return unavailable(`Qdrant at ${where} refused the key. Set QDRANT_API_KEY to one that may manage collections.`);
  }
  if (status === 404 && said) {
    return new CollectionGoneError('The index in Qdrant was replaced or removed while in use. Try again.', options);
  }
  if (status === 429 || (status !== undefined && status >= 500)) {
    return unavailable(`Qdrant at ${where} is failing or overloaded (${said ?? `HTTP ${status}`}). Check its log.`);
  }
  if (said)
    return new UserError(`Qdrant at ${where} refused a request (${said}). Check its version and limits.`, options);
  if (name === 'QdrantClientTimeoutError')
    return unavailable(`Qdrant at ${where} did not answer in time. Check its load.`);
  if (status !== undefined || !cause) return unavailable(`What answers at ${where} is not Qdrant. Correct QDRANT_URL.`);
  return unavailable(`Qdrant cannot be reached at ${where} (${cause.code}). Start it, or correct QDRANT_URL.`);
}
