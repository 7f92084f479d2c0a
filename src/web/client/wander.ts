import { button, element } from '../../render/explorer/client/elements.js';
import { openExplorer } from '../../render/explorer/client/explorer.js';
import type { ExplorerData, ExplorerNode } from '../../render/explorer/explorer-data.js';
import { entryPath } from '../paths.js';
import { type Growth, grow, newcomersIn, shrink } from './grow.js';
import { fetchJson } from './requests.js';

/** In a graph larger than this, a press only selects: more nodes unasked for would be lost in it. */
const GROWS_UNASKED_BELOW = 60;
/** Of a link's list of opened entries, since each is a request. */
const MOST_OPENED = 30;

/**
 * Opens the explorer, in which pressing a node brings in its neighbours. The entries opened so are listed in the
 * address, which is the only record of them: Back, Forward, a reload and a shared link all work by reading it.
 */
export function wanderIn(data: ExplorerData): void {
  const neighbourhoods = new Map<string, ExplorerData>();
  const grown: (Growth & { id: string })[] = [];
  let following = Promise.resolve();
  let trouble = '';
  const explorer = openExplorer(data, {
    actionsFor,
    onChoose(node): void {
      const isNew = node.hasPage && !openedInAddress().includes(node.id);
      if (isNew && explorer.view.nodes.size < GROWS_UNASKED_BELOW) open(node);
    },
  });
  addEventListener('popstate', followAddress);
  followAddress();

  function actionsFor(node: ExplorerNode): HTMLElement[] {
    if (!node.hasPage) return [];
    const around = neighbourhoods.get(node.id);
    const left = around && newcomersIn(around, explorer.view).length;
    const canOpen = left !== 0 && grown.length < MOST_OPENED;
    return [
      ...(canOpen ? [button(() => open(node), left ? `More neighbours (${left})` : 'Bring in neighbours')] : []),
      Object.assign(element('a', '', 'Open page'), { href: entryPath(node.id) }),
      ...(trouble ? [Object.assign(element('span', '', trouble), { role: 'alert' })] : []),
    ];
  }

  function open({ id }: ExplorerNode): void {
    if (!trouble) history.pushState(null, '', addressWith([...openedInAddress(), id]));
    else history.replaceState(null, '', addressWith([...grown.map((growth) => growth.id), id]));
    followAddress();
  }

  function followAddress(): void {
    following = following.then(async () => {
      const wanted = openedInAddress();
      const differsAt = grown.findIndex(({ id }, index) => id !== wanted[index]);
      if (differsAt < 0 && wanted.length === grown.length) return;
      for (const growth of differsAt < 0 ? [] : grown.splice(differsAt).reverse()) shrink(explorer.view, growth);
      trouble = '';
      try {
        for (const id of wanted.slice(grown.length))
          grown.push({ id, ...grow(explorer.view, id, await neighbourhoodOf(id)) });
      } catch (error) {
        trouble = (error as Error).message;
      }
      explorer.showChanges();
    });
  }

  async function neighbourhoodOf(id: string): Promise<ExplorerData> {
    const around = neighbourhoods.get(id) ?? (await fetchJson<ExplorerData>(`${entryPath(id)}/neighbours.json`));
    neighbourhoods.set(id, around);
    return around;
  }
}

function openedInAddress(): string[] {
  return new URLSearchParams(location.hash.slice(1)).getAll('open').slice(0, MOST_OPENED);
}

function addressWith(opened: string[]): URL {
  return new URL(`#${new URLSearchParams(opened.map((id) => ['open', id]))}`, location.href);
}
