import type { CommandContext } from '../../commands/command.js';
import { eraseLeftServers } from '../queue/servers/erase-left-servers.js';

const CHECK_MS = 6 * 3_600_000;

/** Now and every few hours until `closing`, deletes the data of the servers that removed the bot a month ago. */
export function watchLeftServers({ redis, serverSettings, api, log }: CommandContext, closing: AbortSignal): void {
  async function check(): Promise<void> {
    try {
      const { length: servers } = await eraseLeftServers(redis, serverSettings, () => api.joinedServers());
      if (servers > 0) log.info({ servers }, 'Deleted the data of servers that removed the bot a month ago.');
    } catch (err) {
      if (!closing.aborted) log.warn({ err }, 'Could not check which servers still have the bot.');
    }
  }
  void check();
  const timer = setInterval(check, CHECK_MS);
  closing.addEventListener('abort', () => clearInterval(timer));
}
