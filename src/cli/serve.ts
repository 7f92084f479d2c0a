import { once } from 'node:events';
import { UsageError } from '../base/errors.js';
import { createLogger } from '../operations/logger.js';
import { startWebService } from '../service/web-service.js';
import { readCorrections } from '../setup/corrections-file.js';
import { loadSettings } from './load-settings.js';
import { stopSignal } from './signals.js';
import { EXIT, printLines } from './terminal.js';

const LAST_PORT = 65_535;

/** Runs the web app until it is told to stop. Its address goes to stdout, and its log to stderr. */
export async function serve({ port }: { port?: string }): Promise<number> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= LAST_PORT)) {
    throw new UsageError(`--port takes a whole number up to ${LAST_PORT}, or 0 for any free port.`);
  }
  const loaded = loadSettings();
  const settings = { ...loaded, web: { ...loaded.web, port: port === undefined ? loaded.web.port : Number(port) } };
  await readCorrections(settings.correctionsFile);
  const log = createLogger(settings, process.stderr);
  // One lost promise must not cost every visitor's question.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A background task failed.'));

  const stopAsked = once(stopSignal(), 'abort');
  const service = await Promise.race([startWebService(settings, log), stopAsked.then(() => undefined)]);
  if (!service) return EXIT.ok;
  await printLines([`Promptheon is at ${service.url}`]);
  await stopAsked;
  await service.stop();
  return EXIT.ok;
}
