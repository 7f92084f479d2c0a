import { basename } from 'node:path';
import { SaxesParser } from 'saxes';
import { messageOf, UserError } from '../../base/errors.js';
import { CATEGORY_NAMESPACE } from '../wiki/page-source.js';
import { DumpFault, dumpText } from './dump-text.js';

const MAX_NESTING = 16;
/** Four times the largest page that MediaWiki saves. */
const MAX_ELEMENT_CHARACTERS = 8 * 1024 ** 2;
const EXPORT_AGAIN = 'Download or export it again';
const NOT_AN_EXPORT = 'it is not a MediaWiki XML export. Make one with Special:Export';

export interface DumpPage {
  title: string;
  isCategory: boolean;
  pageId: number;
  revision: number;
  /** Of the revision, in ISO form; empty where the export has none. */
  timestamp: string;
  wikitext: string;
}

/** As the export describes its wiki, if it does. `base` is the address of the main page. */
export interface DumpSite {
  sitename?: string;
  base?: string;
}

type Revision = Pick<DumpPage, 'revision' | 'timestamp'>;

/** Imports and undeletions give old revisions new numbers, so the time decides where there is one. */
export function isOlder(a: Revision, b: Revision): boolean {
  return a.timestamp && b.timestamp && a.timestamp !== b.timestamp
    ? a.timestamp < b.timestamp
    : a.revision < b.revision;
}

/** Hands over each article and category at its newest revision. */
export async function readDump(path: string, onPage: (page: DumpPage) => void, signal: AbortSignal): Promise<DumpSite> {
  const parser = createParser(onPage);
  try {
    for await (const text of dumpText(path)) {
      signal.throwIfAborted();
      parser.write(text);
    }
    return parser.end();
  } catch (error) {
    signal.throwIfAborted();
    throw new UserError(`Cannot read the dump ${JSON.stringify(basename(path))}: ${explain(error)}.`);
  }
}

function createParser(onPage: (page: DumpPage) => void): { write(text: string): void; end(): DumpSite } {
  const xml = new SaxesParser();
  const open: string[] = [];
  /** The text of the elements of the page being read, by path below the root. */
  let fields = new Map<string, string>();
  let newest: (Revision & { wikitext: string }) | undefined;
  let text = '';
  let sinceTag = 0;
  let hasBegun = false;
  let hasRoot = false;
  const site: DumpSite = {};

  xml.on('error', ({ message }) => {
    const detail = message.replace(/^[\d:]+ |\.$|\p{Cc}/gu, '').slice(0, 80);
    throw new DumpFault(hasRoot ? `its XML is broken at line ${xml.line} (${detail}). ${EXPORT_AGAIN}` : NOT_AN_EXPORT);
  });
  xml.on('opentag', ({ name }) => {
    const local = name.replace(/.*:/, '');
    if (!hasRoot && local !== 'mediawiki') throw new DumpFault(NOT_AN_EXPORT);
    if (open.push(local) > MAX_NESTING)
      throw new DumpFault(`it nests elements over ${MAX_NESTING} deep, as no export does. ${EXPORT_AGAIN}`);
    hasRoot = true;
    text = '';
    sinceTag = 0;
  });
  for (const event of ['text', 'cdata'] as const)
    xml.on(event, (piece) => {
      text += piece;
    });
  xml.on('closetag', () => {
    const path = open.slice(1).join('/');
    if (path === 'siteinfo/base') site.base = text.trim();
    else if (path === 'siteinfo/sitename') site.sitename = text.trim();
    else if (path === 'page/revision') endRevision();
    else if (path === 'page') endPage();
    else if (/^page\/(?:title|ns|id|revision\/(?:id|timestamp|text))$/.test(path)) fields.set(path, text);
    open.pop();
    text = '';
  });

  function endRevision(): void {
    const revision = Number(fields.get('page/revision/id')) || 0;
    const read = { revision, timestamp: fields.get('page/revision/timestamp')?.trim() ?? '' };
    if (!newest || !isOlder(read, newest)) newest = { ...read, wikitext: fields.get('page/revision/text') ?? '' };
  }

  function endPage(): void {
    const title = fields.get('page/title')?.trim();
    const namespace = Number(fields.get('page/ns') ?? 0);
    const isCategory = namespace === CATEGORY_NAMESPACE;
    if (title && (namespace === 0 || isCategory) && newest?.wikitext)
      onPage({ title, isCategory, pageId: Number(fields.get('page/id')) || 0, ...newest });
    fields = new Map();
    newest = undefined;
  }

  return {
    write(piece): void {
      sinceTag += piece.length;
      if (sinceTag > MAX_ELEMENT_CHARACTERS)
        throw new DumpFault(`it holds an element of over 8 MB, as no export does. ${EXPORT_AGAIN}`);
      const started = hasBegun ? piece : piece.trimStart();
      if (!hasBegun && started && !started.startsWith('<')) throw new DumpFault(NOT_AN_EXPORT);
      hasBegun ||= started !== '';
      xml.write(started);
    },
    end(): DumpSite {
      if (!hasRoot) throw new DumpFault(hasBegun ? NOT_AN_EXPORT : `it is empty. ${EXPORT_AGAIN}`);
      if (open.length > 0) throw new DumpFault(`it is cut short. ${EXPORT_AGAIN}`);
      return site;
    },
  };
}

function explain(error: unknown): string {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return 'there is no such file. Check the path';
  if (code === 'EACCES') return 'this user may not read it. Check its permissions';
  if (code === 'Z_BUF_ERROR') return `it is cut short. ${EXPORT_AGAIN}`;
  if (code.startsWith('Z_')) return `its gzip data is damaged. ${EXPORT_AGAIN}`;
  if (code.startsWith('ERR_ENCODING')) return 'it is not UTF-8 text. Give the XML export as MediaWiki wrote it';
  return messageOf(error);
}
