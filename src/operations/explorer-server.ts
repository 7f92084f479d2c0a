import { randomBytes } from 'node:crypto';
import { type HttpServer, listen, NOT_FOUND } from './listen.js';

/** Matched at the end, since a proxy may or may not strip the path of PUBLIC_URL. */
const PAGE_PATH = /\/explore\/([\w-]{22})$/;

const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  // The address is the only secret, so it must not leak to the sites that the page links to.
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex',
};

/** 128 random bits: whoever has the key may see the page. */
export function newExplorerKey(): string {
  return randomBytes(16).toString('base64url');
}

export function explorerUrl(publicUrl: string, key: string): string {
  return `${publicUrl}/explore/${key}`;
}

/** `findPage` gives the HTML for a key, or undefined once it has expired. */
export function startExplorerServer(
  { host, port }: { host: string; port: number },
  findPage: (key: string) => Promise<string | undefined>,
): Promise<HttpServer> {
  return listen({ host, ports: [port], settingNames: 'EXPLORER_HOST or EXPLORER_PORT' }, async (path) => {
    const key = PAGE_PATH.exec(path)?.[1];
    if (!key) return NOT_FOUND;
    const page = await findPage(key);
    if (!page) return { status: 404, body: 'This graph has expired. Ask again in Discord for a new one.\n' };
    return { status: 200, body: page, headers: PAGE_HEADERS };
  });
}
