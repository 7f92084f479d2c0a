import { randomBytes } from 'node:crypto';
import { type HttpServer, listen, readOnlyApp } from './listen.js';

/** Matched at the end, since a proxy may or may not strip the path of PUBLIC_URL. */
export const EXPLORE_PATH = /\/explore\/([\w-]{22})$/;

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

/** Serves Explore links alone, where the web app is off. `findPage` gives undefined for a key that has expired. */
export function startExplorerServer(
  { host, port }: { host: string; port: number },
  findPage: (key: string) => Promise<string | undefined>,
): Promise<HttpServer> {
  const app = readOnlyApp().get('*', async (c) => {
    const key = EXPLORE_PATH.exec(c.req.path)?.[1];
    if (!key) return c.notFound();
    const page = await findPage(key);
    if (!page) return c.text('This graph has expired. Ask again in Discord for a new one.\n', 404);
    return c.body(page, 200, PAGE_HEADERS);
  });
  return listen({ host, ports: [port], settingNames: 'EXPLORER_HOST or EXPLORER_PORT' }, app);
}
