import { byId, element } from '../../render/explorer/client/elements.js';
import type { ExplorerData } from '../../render/explorer/explorer-data.js';
import { fetchJson } from './requests.js';
import { addSaving } from './saving/save-picture.js';
import { wanderIn } from './wander.js';

// The script of the pages with a graph.

/** Sigma measures the names once, so it should have their font; but a slow font must not hold the graph up. */
const FONT_WAIT_MS = 1000;

void showGraph(byId('graph'));

async function showGraph(panel: HTMLElement): Promise<void> {
  const font = document.fonts.load(`13px ${getComputedStyle(panel).fontFamily}`).catch(() => {});
  const patience = new Promise((resolve) => setTimeout(resolve, FONT_WAIT_MS));
  try {
    const data = await fetchJson<ExplorerData>(byId<HTMLLinkElement>('graph-data').href);
    await Promise.race([font, patience]);
    const { stage, view } = wanderIn(data);
    if (stage) addSaving(stage, view);
  } catch (error) {
    byId('explorer').replaceChildren(
      element('p', 'notice', `The graph could not be loaded. ${(error as Error).message}`),
    );
  }
  panel.ariaBusy = 'false';
}
