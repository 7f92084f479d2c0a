// Run by the scale benchmark in a process of its own, with stand-in vectors. Prints JSON.
import { crc32 } from 'node:zlib';
import { toUnitLength } from '#built/src/base/vectors.js';
import { buildLocalParts } from '#built/src/setup/local-parts.js';
import { readSettings } from '#built/src/setup/settings.js';

/** As many as the local model's, whose name the index bears, so that a bot takes them for its own. */
const DIMENSIONS = 384;

function standInVector({ text }) {
  const vector = new Float32Array(DIMENSIONS);
  for (let at = 0, state = crc32(text); at < DIMENSIONS; at++) {
    state = Math.imul(state, 1_664_525) + 1_013_904_223;
    vector[at] = state;
  }
  return toUnitLength(vector);
}

const parts = buildLocalParts(readSettings(process.env, process.cwd()), console.error);
parts.embedder.embedDocuments = async (documents) => documents.map(standInVector);
const { outcome, entries, passages, pagesRead, passagesEmbedded, stages } = await parts.crawler.crawl();
await parts.close();
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const cost = { seconds: (userCPUTime + systemCPUTime) / 1e6, peakMb: maxRSS / 1024 };
console.log(JSON.stringify({ outcome, entries, passages, pagesRead, passagesEmbedded, stages, ...cost }));
