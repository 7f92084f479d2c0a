import { type HttpServer, listen } from '../operations/listen.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import type { SiteParts } from '../web/site.js';

export interface WebServer {
  url: string;
  stop(): Promise<void>;
}

/** Visitors get a quarter as many questions at once as Discord does, so that members keep most of the processor. */
export function visitorsAtOnce({ worker }: Settings): number {
  return Math.ceil(worker.concurrency / 4);
}

export async function openSite(
  settings: Settings,
  { openLibrary, researcher, renderer }: Parts,
  isBesideBot: boolean,
  wiring: Pick<SiteParts, 'log' | 'ask' | 'savedAnswers' | 'inServer'>,
): Promise<WebServer> {
  // Loaded here, so that a bot without the web app spends no memory on it.
  const { createApp } = await import('../web/app.js');
  const { web, explorer, host, theme, wiki } = settings;
  const site = { ...wiring, openLibrary, researcher, renderer, settings: { web, explorer, host, theme, wiki } };
  const app = createApp(site);
  const servers: HttpServer[] = [];
  const stop = async (): Promise<void> => void (await Promise.all(servers.map((server) => server.close())));
  try {
    for (const address of addressesOf(web, isBesideBot ? explorer : undefined))
      servers.push(await listen(address, app));
  } catch (error) {
    await stop();
    throw error;
  }
  return { url: servers[0]?.url ?? '', stop };
}

/** Beside the bot, the app also answers wherever Explore links have been arriving. */
function addressesOf(web: Settings['web'], explorer: Settings['explorer']): Parameters<typeof listen>[0][] {
  const own = { host: web.host, ports: [web.port], settingNames: 'WEB_HOST, or WEB_PORT or --port' };
  if (!explorer) return [own];
  const forLinks = { host: explorer.host, ports: [explorer.port], settingNames: 'EXPLORER_HOST or EXPLORER_PORT' };
  if (explorer.port !== web.port) return [own, forLinks];
  return [web.host === '127.0.0.1' ? forLinks : own];
}
