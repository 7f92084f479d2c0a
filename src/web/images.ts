import { Hono } from 'hono';
import { LRUCache } from 'lru-cache';
import { userAgent, type WikiSettings } from '../crawl/wiki/etiquette.js';
import type { Entry } from '../lore/entry.js';
import { entryAt } from './atlas/entries.js';
import { fewAtOnce } from './guards/few-at-once.js';
import { type Packed, sendPacked } from './packed.js';
import { entryPath } from './paths.js';
import { Refusal, SOON_S } from './refusal.js';
import type { Site, WebEnv } from './site.js';

const WIKIPEDIAS_FILES = 'https://upload.wikimedia.org';
/** Not SVG, which could hold a script. */
const TYPES = ['image/jpeg', 'image/png', 'image/gif', 'image/webp'];
const MOST_BYTES = 2 * 1024 ** 2;
const KEPT = { maxSize: 8 * 1024 ** 2, ttl: 24 * 3_600_000 };
/** So that visitors cannot make us pester a wiki that is refusing us. */
const FAILURE_KEPT_MS = 10 * 60_000;
const LONGEST_WAIT_MS = 10_000;
/** As many as Wikimedia allows one client. */
const FETCHES_AT_ONCE = 2;

/** Undefined unless the entry has an image on the crawled wiki's own server: an imported index may name any address. */
export function imagePath({ id, image }: Entry, { apiUrl }: WikiSettings): string | undefined {
  const wiki = new URL(apiUrl);
  const origins = [wiki.origin, ...(wiki.hostname.endsWith('.wikipedia.org') ? [WIKIPEDIAS_FILES] : [])];
  return image && origins.includes(URL.parse(image.url)?.origin ?? '') ? `${entryPath(id)}/image` : undefined;
}

/** Passes entries' images on, so that the wiki does not learn of a visit and the policy can forbid every other site. */
export function imageRoutes({ openLibrary, settings: { wiki }, log }: Site): Hono<WebEnv> {
  const inTurn = fewAtOnce(FETCHES_AT_ONCE);
  const kept = new LRUCache<string, { image?: Packed }>({
    ...KEPT,
    sizeCalculation: ({ image }, url) => url.length + (image?.bytes.length ?? 0),
    async fetchMethod(url, _, { options, signal }): Promise<{ image?: Packed }> {
      try {
        return { image: await inTurn(() => fetchImage(url, wiki), signal) };
      } catch (err) {
        log.warn({ err, url }, 'An image could not be fetched.');
        options.ttl = FAILURE_KEPT_MS;
        return {};
      }
    },
  });
  return new Hono<WebEnv>().get('/entries/:id/image', async (c) => {
    const entry = entryAt(await openLibrary(), c.req.param('id'));
    if (!entry.image || !imagePath(entry, wiki)) throw new Refusal(404, `There is no image of ${entry.name} here.`);
    const { image } = (await kept.fetch(entry.image.url)) ?? {};
    if (!image) throw new Refusal(503, 'The image cannot be had just now.', SOON_S);
    c.header('cache-control', `public, max-age=${KEPT.ttl / 1000}`);
    return sendPacked(c, image);
  });
}

async function fetchImage(url: string, { contact }: WikiSettings): Promise<Packed> {
  const done = new AbortController();
  const timer = setTimeout(() => done.abort(), LONGEST_WAIT_MS);
  try {
    const headers = { 'user-agent': userAgent(contact) };
    const response = await fetch(url, { headers, redirect: 'error', signal: done.signal });
    const [type = ''] = response.headers.get('content-type')?.split(';') ?? [];
    if (!response.ok || !TYPES.includes(type)) throw new Error(`The wiki answered ${response.status}, as "${type}".`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new Error(`The image has over ${MOST_BYTES} bytes.`);
      chunks.push(chunk);
    }
    return { type, bytes: Buffer.concat(chunks), isGzipped: false };
  } finally {
    clearTimeout(timer);
    done.abort();
  }
}
