import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createLogger } from '../operations/logger.js';
import type { Role } from '../service/start-service.js';
import { loadSettings } from './load-settings.js';
import { stopSignal } from './signals.js';
import { EXIT, tell } from './terminal.js';

const HOW_TO_GET_A_TOKEN = [
  'DISCORD_TOKEN is not set. To get one:',
  '1. Open https://discord.com/developers/applications and choose New Application.',
  '2. On its Bot page, choose Reset Token and copy the token.',
  '3. Put DISCORD_TOKEN=<the token> in a file named .env in this folder, and start again.',
  'The bot then prints the link that invites it to your server.',
];

/** What closing may take on top of the drain. */
const CLOSING_MS = 15_000;

export async function start({ role }: { role: Role }): Promise<number> {
  const settings = loadSettings();
  if (!settings.discord.token) {
    for (const line of HOW_TO_GET_A_TOKEN) tell(line);
    return EXIT.usage;
  }

  const log = createLogger(settings);
  // One lost promise must not cost every running job and a login.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A background task failed.'));
  const stopAsked = once(stopSignal(), 'abort');

  async function serve(): Promise<number> {
    const { startService } = await import('../service/start-service.js');
    const service = await startService(settings, role);
    await stopAsked;
    await service.stop();
    return EXIT.ok;
  }

  async function giveUp(): Promise<number> {
    await stopAsked;
    await sleep(settings.worker.drainMs + CLOSING_MS);
    log.error('Stopping took too long. Unfinished jobs stay in the queue.');
    return EXIT.failure;
  }

  return Promise.race([serve(), giveUp()]);
}
