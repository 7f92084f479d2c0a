import type { ExplorerData, ExplorerNode } from '../explorer-data.js';
import { fitEverything, glideNodes, lookAt } from './camera.js';
import { NAMES_LISTED, type Panel, showDetails } from './details.js';
import { byId, element } from './elements.js';
import { showFilters } from './filters.js';
import { addSearch } from './search.js';
import { createStage, type DrawnStage, mirror, type Stage } from './stage.js';
import { onThemeChange } from './theme.js';
import { type Select, View } from './view.js';

/** What the web app adds to the explorer. */
export interface Host {
  actionsFor: Panel['actionsFor'];
  /** The reader has changed the filters or the selection; `chosen` is the node that they have just pressed. */
  onChange(chosen?: ExplorerNode): void;
}

export interface Explorer {
  view: View;
  /** Missing where the browser has no WebGL. */
  stage?: Stage;
  /** Call it after changing the view's nodes, edges, filters or selection. */
  showChanges(): void;
}

export function openExplorer(data: ExplorerData, host?: Host): Explorer {
  const view = new View(data);
  const redraw = (): void => {
    view.update();
    showDetails(panel, view.selection);
    repaint?.();
  };
  const select: Select = (selection) => {
    view.selection = selection;
    redraw();
    host?.onChange(selection?.node);
  };
  const goTo: Select = (selection) => {
    select(selection);
    if (stage && selection?.node) lookAt(stage, selection.node.id);
  };
  const panel: Panel = { view, select: goTo, actionsFor: host?.actionsFor };
  // The tools come first, since they decide how much room the stage has.
  const showTools = (): void => {
    byId('finder').hidden = host !== undefined && view.nodes.size <= NAMES_LISTED;
    showFilters(view, () => {
      redraw();
      host?.onChange();
    });
  };
  showTools();
  const { stage, repaint } = openStage(view, host !== undefined);
  addSearch(view, goTo);
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && view.selection && select(undefined));
  onThemeChange(redraw);
  redraw();
  if (stage) listenTo(stage, panel, select);
  return {
    view,
    stage,
    showChanges(): void {
      if (stage) mirror(view, stage.getGraph());
      showTools();
      redraw();
      if (!stage) return;
      // At once, or a hover that Sigma is still working out could name a node that has gone.
      stage.refresh();
      glideNodes(stage, view);
      if (stage.resize().getCamera().ratio >= 1) fitEverything(stage, view);
    },
  };
}

function listenTo(stage: Stage, panel: Panel, select: Select): void {
  const graph = stage.getGraph();
  stage.on('clickNode', ({ node }) => select({ node: graph.getNodeAttributes(node) }));
  stage.on('clickEdge', ({ edge }) => select({ edge: graph.getEdgeAttributes(edge) }));
  // A node that was dragged stays where it was put.
  stage.on('nodeDragEnd', ({ node }) => Object.assign(panel.view.nodes.get(node) ?? {}, graph.getNodeAttributes(node)));
  stage.on('clickStage', () => select(undefined));
  // Among many lines the pointer is always on one, and the panel would never rest.
  stage.on(
    'enterEdge',
    ({ edge }) => panel.view.isDense || showDetails(panel, { edge: graph.getEdgeAttributes(edge) }),
  );
  stage.on('leaveEdge', () => panel.view.isDense || showDetails(panel, panel.view.selection));
  byId('zoom-in').addEventListener('click', () => stage.getCamera().zoomIn());
  byId('zoom-out').addEventListener('click', () => stage.getCamera().zoomOut());
  byId('zoom-fit').addEventListener('click', () => fitEverything(stage, panel.view));
  stage.once('afterRender', () => performance.mark('graph-drawn'));
  // For the browser's console, and for tests to find where things are drawn.
  Object.assign(window, { sigma: stage });
}

function openStage(view: View, sharesPage: boolean): Partial<DrawnStage> {
  try {
    return createStage(byId('stage'), view, sharesPage);
  } catch (error) {
    console.error(error);
    byId('zoom').hidden = true;
    const advice = 'This browser cannot draw the graph, which needs WebGL 2. The list and the search still work.';
    byId('stage').replaceWith(element('p', 'notice', advice));
    return {};
  }
}
