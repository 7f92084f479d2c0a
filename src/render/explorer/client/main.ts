import type { ExplorerData } from '../explorer-data.js';
import { type Select, showDetails } from './details.js';
import { byId, element } from './elements.js';
import { addFilters } from './filters.js';
import { addSearch } from './search.js';
import { createStage, type Stage } from './stage.js';
import { View } from './view.js';

explore(JSON.parse(byId('data').textContent ?? ''));

function explore(data: ExplorerData): void {
  const view = new View(data);
  // The filters come first, since they decide how much room the stage has.
  addFilters(data, view, () => stage?.refresh());
  const stage = openStage(data, view);
  const select: Select = (selection) => {
    view.selection = selection;
    showDetails(data, selection, goTo);
    stage?.refresh();
  };
  const goTo: Select = (selection) => {
    select(selection);
    const place = selection?.kind === 'node' ? stage?.getNodeDisplayData(String(selection.index)) : undefined;
    if (place && stage && stage.getCamera().ratio < 1) stage.getCamera().animate({ x: place.x, y: place.y });
  };
  addSearch(data, view, goTo);
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && select(undefined));
  select(undefined);
  if (!stage) return;

  stage.on('clickNode', ({ node }) => select({ kind: 'node', index: Number(node) }));
  stage.on('clickEdge', ({ edge }) => select({ kind: 'edge', index: Number(edge) }));
  stage.on('clickStage', () => select(undefined));
  stage.on('enterEdge', ({ edge }) => showDetails(data, { kind: 'edge', index: Number(edge) }, goTo));
  stage.on('leaveEdge', () => showDetails(data, view.selection, goTo));
  byId('zoom-in').addEventListener('click', () => stage.getCamera().zoomIn());
  byId('zoom-out').addEventListener('click', () => stage.getCamera().zoomOut());
  byId('zoom-reset').addEventListener('click', () => stage.getCamera().reset());
  // For the browser's console, and for tests to find where things are drawn.
  Object.assign(window, { sigma: stage });
}

function openStage(data: ExplorerData, view: View): Stage | undefined {
  try {
    return createStage(data, view);
  } catch (error) {
    console.error(error);
    byId('zoom').hidden = true;
    const advice = 'This browser cannot draw the graph, which needs WebGL 2. The list and the search still work.';
    byId('stage').replaceWith(element('p', 'notice', advice));
    return undefined;
  }
}
