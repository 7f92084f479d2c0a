import { getReady } from '../../scripts/ready.mjs';

/** Spawned commands and worker threads run dist/, so it is rebuilt before every run, in watch mode too. */
export default function buildFirst(project) {
  getReady();
  project.onTestsRerun(() => getReady());
}
