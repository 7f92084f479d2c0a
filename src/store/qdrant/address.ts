import { UsageError } from '../../base/errors.js';

export interface Address {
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
  if (/\/collections(?:\/|$)/.test(prefix)) {
    const server = url.origin + prefix.replace(/\/collections(?:\/.*)?$/, '');
    throw new UsageError(`${url.origin}${prefix} is a route of Qdrant, not its address. Set QDRANT_URL to ${server}.`);
  }
  const meansPort80 = prefix !== '' || /:80(?:[/?#]|$)/.test(text);
  const usualPort = url.protocol === 'https:' ? 443 : meansPort80 ? 80 : 6333;
  return { url: `${url.protocol}//${url.hostname}`, port: Number(url.port || usualPort), prefix };
}
