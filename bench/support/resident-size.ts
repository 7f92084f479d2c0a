import { sumOverTrees } from './process-tree.js';

/** The resident size in MB of each process, with all its descendants. */
export function residentSizes(pids) {
  return sumOverTrees(pids, 'rss', (kilobytes) => Number(kilobytes) / 1024);
}
