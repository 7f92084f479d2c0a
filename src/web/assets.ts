import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { browserScript } from '../render/explorer/browser-script.js';
import { BASE_STYLE, EXPLORER_STYLE, fontFace } from '../render/explorer/explorer-style.js';
import { fontFile } from '../render/text/fonts.js';
import { type Packed, pack, sendPacked } from './packed.js';
import { ICON } from './pages/ornaments.js';
import type { WebContext } from './site.js';
import { BOOK_STYLE } from './style/book.js';
import { FRAME_STYLE } from './style/frame.js';
import { HOME_STYLE } from './style/home.js';
import { PRINT_STYLE } from './style/print.js';
import { READING_STYLE } from './style/reading.js';

const FACES = ['regular', 'bold', 'display'] as const;
const SCRIPT = 'text/javascript; charset=utf-8';

type AssetName = 'site.css' | 'site.js' | 'graph.js' | 'icon.svg' | `${(typeof FACES)[number]}.ttf`;

/** By name. A file's name holds a hash of its content, so a browser may keep it for good. */
const assets = new Map<AssetName, { file: string; packed: Promise<Packed> }>();

export function assetPath(name: AssetName): string {
  return `assets/${allAssets().get(name)?.file}`;
}

export async function serveAsset(c: WebContext): Promise<Response> {
  const asset = [...allAssets().values()].find(({ file }) => file === c.req.param('file'));
  if (!asset) return c.notFound();
  c.header('cache-control', 'public, max-age=31536000, immutable');
  return sendPacked(c, await asset.packed);
}

function allAssets(): typeof assets {
  if (assets.size > 0) return assets;
  const fonts = FACES.map((face) => fontFace(face, add(`${face}.ttf`, 'font/ttf', readFileSync(fontFile(face)))));
  const styles = [
    ...fonts,
    BASE_STYLE,
    EXPLORER_STYLE,
    FRAME_STYLE,
    HOME_STYLE,
    READING_STYLE,
    BOOK_STYLE,
    PRINT_STYLE,
  ];
  add('site.css', 'text/css; charset=utf-8', styles.join('\n'));
  add('site.js', SCRIPT, browserScript('site'));
  add('graph.js', SCRIPT, browserScript('graph'));
  add('icon.svg', 'image/svg+xml', ICON);
  return assets;
}

function add(name: AssetName, type: string, body: string | Uint8Array): string {
  const file = name.replace('.', `.${createHash('sha256').update(body).digest('hex').slice(0, 10)}.`);
  assets.set(name, { file, packed: pack(type, body) });
  return file;
}
