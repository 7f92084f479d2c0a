import { button, element } from '../../render/explorer/client/elements.js';
import { type Explorer, openExplorer } from '../../render/explorer/client/explorer.js';
import type { ExplorerData, ExplorerNode } from '../../render/explorer/explorer-data.js';
import { entryPath } from '../paths.js';
import {
  addressOf,
  MOST_OPENED,
  openedInAddress,
  takeFiltersFromAddress,
  takeSelectionFromAddress,
} from './address.js';
import { type Growth, grow, newcomersIn, shrink } from './grow.js';
import { fetchJson, RefusedError } from './requests.js';

/** In a graph larger than this, a press only selects: more nodes unasked for would be lost in it. */
const GROWS_UNASKED_BELOW = 60;
/** Marks the entries that we add to the browser's history, as opposed to a link that the reader has pasted. */
const OWN_STEP = 'graph';

/** Opens the explorer, in which pressing a node brings in its neighbours, and keeps it in step with the address. */
export function wanderIn(data: ExplorerData): Explorer {
  const neighbourhoods = new Map<string, ExplorerData>();
  const grown: (Growth & { id: string })[] = [];
  let following = Promise.resolve();
  let trouble = '';
  const explorer = openExplorer(data, {
    actionsFor,
    onChange(chosen): void {
      const isNew = chosen?.hasPage && !openedInAddress().includes(chosen.id) && grown.length < MOST_OPENED;
      if (isNew && view.nodes.size < GROWS_UNASKED_BELOW) open(chosen);
      else history.replaceState(OWN_STEP, '', addressOf(view, openedInAddress()));
    },
  });
  const { view } = explorer;
  // Back undoes a step of wandering, and leaves hidden what the reader has hidden since.
  addEventListener('popstate', ({ state }) => followAddress({ keepsFilters: state === OWN_STEP }));
  followAddress({ keepsFilters: false });
  return explorer;

  function actionsFor(node: ExplorerNode): HTMLElement[] {
    if (!node.hasPage) return [];
    const around = neighbourhoods.get(node.id);
    const left = around && newcomersIn(around, view).length;
    const canOpen = left !== 0 && grown.length < MOST_OPENED;
    return [
      ...(canOpen ? [button(() => open(node), left ? `More neighbours (${left})` : 'Bring in neighbours')] : []),
      Object.assign(element('a', '', 'Open page'), { href: entryPath(node.id) }),
      ...(trouble ? [Object.assign(element('span', '', trouble), { role: 'alert' })] : []),
    ];
  }

  function open({ id }: ExplorerNode): void {
    if (!trouble) history.pushState(OWN_STEP, '', addressOf(view, [...openedInAddress(), id]));
    else history.replaceState(OWN_STEP, '', addressOf(view, [...grown.map((growth) => growth.id), id]));
    followAddress({ keepsFilters: true });
  }

  function followAddress({ keepsFilters }: { keepsFilters: boolean }): void {
    if (!keepsFilters) takeFiltersFromAddress(view);
    following = following.then(async () => {
      const isAsAtFirst = !location.hash && !history.state && grown.length === 0 && !view.selection;
      await growTo(openedInAddress());
      takeSelectionFromAddress(view);
      history.replaceState(OWN_STEP, '', addressOf(view, openedInAddress()));
      if (!isAsAtFirst) explorer.showChanges();
    });
  }

  async function growTo(wanted: string[]): Promise<void> {
    const differsAt = grown.findIndex(({ id }, index) => id !== wanted[index]);
    for (const growth of differsAt < 0 ? [] : grown.splice(differsAt).reverse()) shrink(view, growth);
    trouble = '';
    try {
      for (const id of wanted.slice(grown.length)) grown.push({ id, ...grow(view, id, await neighbourhoodOf(id)) });
    } catch (error) {
      trouble = (error as Error).message;
    }
  }

  /** An old link may list an entry that has gone, which has no neighbours and does not stop the rest. */
  async function neighbourhoodOf(id: string): Promise<ExplorerData> {
    const nobody = { ...data, nodes: [], edges: [] };
    if (!view.nodes.get(id)?.hasPage) return nobody;
    const around =
      neighbourhoods.get(id) ??
      (await fetchJson<ExplorerData>(`${entryPath(id)}/neighbours.json`).catch((error) => {
        if (error instanceof RefusedError && error.status === 404) return nobody;
        throw error;
      }));
    neighbourhoods.set(id, around);
    return around;
  }
}
