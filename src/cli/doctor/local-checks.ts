import { existsSync } from 'node:fs';
import { access, constants, stat, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { messageOf, UserError } from '../../base/errors.js';
import { loadNative } from '../../base/native.js';
import { readCorrections, unmatchedWarnings } from '../../setup/corrections-file.js';
import { loadSqlite } from '../../store/sqlite.js';
import { counted } from '../../text/counted.js';
import { indexSize } from '../index-size.js';
import type { Check, Finding } from './finding.js';

const LITTLE_SPACE = 1024 ** 3;

export const checkSettings: Check = async ({ warnings }) => {
  if (warnings.length === 0) return [['ok', 'All are valid.']];
  return warnings.map((warning) => ['warn', warning]);
};

export const checkDataFolder: Check = async ({ dataDir }) => {
  let folder = dataDir;
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  const mend = 'set PROMPTHEON_DATA_DIR to a folder that you may write to.';
  if (!(await stat(folder)).isDirectory()) return [['FAIL', `${folder} is a file: ${mend}`]];
  await access(folder, constants.W_OK).catch(() => {
    throw new UserError(`${folder} is read-only: ${mend}`);
  });
  const { bavail, bsize } = await statfs(folder);
  if (bavail * bsize >= LITTLE_SPACE) return [['ok', dataDir]];
  return [['warn', `${dataDir} has under 1 GB free, and a crawl builds the new index beside the old: free some.`]];
};

export const checkIndex: Check = async ({ qdrant }, { store, embedder }) => {
  const place = qdrant ? 'Qdrant' : 'The embedded store';
  if (!qdrant) loadSqlite();
  await store.verify();
  const info = await store.info();
  if (!info) return [['ok', `${place} is empty. The first question builds the starter set.`]];
  const holdings = `${place} holds ${indexSize(info.counts)}`;
  if (info.source === 'wordnet') return [['ok', `${holdings}: the starter set. "promptheon crawl" adds far more.`]];
  const findings: Finding[] = [
    ['ok', `${holdings} from ${info.otherWiki ?? 'Wikipedia'}, last checked on ${info.checkedAt.slice(0, 10)}.`],
  ];
  if (info.partial)
    return [...findings, ['warn', 'Its crawl is unfinished: "promptheon crawl", or the bot, goes on with it.']];
  if (info.embeddingModel === embedder.model) return findings;
  return [
    ...findings,
    ['warn', `It has no vectors of ${embedder.model}, so search uses keywords: run "promptheon crawl".`],
  ];
};

export const checkCorrections: Check = async ({ correctionsFile }, { store, openLibrary }) => {
  const rows = await readCorrections(correctionsFile);
  if (!existsSync(correctionsFile)) return [['ok', `None: there is no ${correctionsFile}.`]];
  const valid: Finding = ['ok', `${correctionsFile} has ${counted(rows.length, 'row')}.`];
  // With no index, opening the library would build one. A damaged index has a line of its own.
  const library = await store
    .info()
    .then((info) => info && openLibrary())
    .catch(() => undefined);
  const warnings = unmatchedWarnings(correctionsFile, rows, library?.unmatchedCorrections ?? []);
  return [valid, ...warnings.map((warning): Finding => ['warn', warning])];
};

export const checkPictures: Check = async ({ explorer }, { renderer }) => {
  const node = { id: 'a', title: 'A', name: 'A', cultures: [], roles: [], url: '', summary: '', prominence: 1 };
  const graph = { nodes: [{ ...node, hasPage: true, type: 'deity' as const }], edges: [] };
  loadNative('@resvg/resvg-js');
  await renderer.picture({ title: 'Trial', graph, shape: 'network', focus: [], credit: '' }).catch((error) => {
    throw new UserError(`None can be drawn (${messageOf(error)}): install Promptheon again on this machine.`);
  });
  const pages = explorer
    ? `links to ${explorer.publicUrl}, which must reach ${explorer.host}:${explorer.port}`
    : 'sends a file, as PUBLIC_URL is not set';
  return [['ok', `They can be drawn. Explore ${pages}.`]];
};
