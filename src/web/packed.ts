import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { WebContext } from './site.js';

/** A body that is compressed once and sent many times. */
export interface Packed {
  type: string;
  bytes: Uint8Array;
  isGzipped: boolean;
}

export async function pack(type: string, body: string | Uint8Array): Promise<Packed> {
  if (type === 'image/png' && typeof body !== 'string') return { type, bytes: body, isGzipped: false };
  return { type, bytes: await promisify(gzip)(body), isGzipped: true };
}

export async function sendPacked(c: WebContext, { type, bytes, isGzipped }: Packed): Promise<Response> {
  const takesGzip = /\bgzip\b(?!;\s*q=0(?:\.0*)?(?![.\d]))/.test(c.req.header('accept-encoding') ?? '');
  if (isGzipped) c.header('vary', 'accept-encoding');
  if (isGzipped && takesGzip) c.header('content-encoding', 'gzip');
  const body = isGzipped && !takesGzip ? await promisify(gunzip)(bytes) : bytes;
  return c.body(body as Uint8Array<ArrayBuffer>, 200, { 'content-type': type });
}
