import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../base/errors.js';
import { withDeadline } from '../base/with-deadline.js';
import { createLogger } from '../operations/logger.js';
import type { Role } from '../service/start-service.js';
import { readCorrections } from '../setup/corrections-file.js';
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

/** A start may be waiting for hours, to spare the day's logins. One that is nearly done gets to close in order. */
const LAST_OF_START_MS = 3000;
/** What closing may take on top of the drain. */
const CLOSING_MS = 15_000;

export async function start({ role }: { role: Role }): Promise<number> {
  const settings = loadSettings();
  if (!settings.discord.token) {
    for (const line of HOW_TO_GET_A_TOKEN) tell(line);
    return EXIT.usage;
  }

  await readCorrections(settings.correctionsFile);
  const log = createLogger(settings);
  // One lost promise must not cost every running job and a login.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A background task failed.'));
  const stopAsked = once(stopSignal(), 'abort');
  const { startService } = await import('../service/start-service.js');
  const service = await Promise.race([startService(settings, role), stopAsked.then(() => sleep(LAST_OF_START_MS))]);
  if (!service) return EXIT.ok;

  const loss = await Promise.race([service.lost, stopAsked.then(() => undefined)]);
  await withDeadline(service.stop(), settings.worker.drainMs + CLOSING_MS).catch(() => {
    throw new UserError('Stopping took too long. Unfinished jobs stay in the queue for the next start.');
  });
  if (loss) throw loss;
  return EXIT.ok;
}
