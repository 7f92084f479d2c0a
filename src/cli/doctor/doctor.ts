import { messageOf } from '../../base/errors.js';
import { withDeadline } from '../../base/with-deadline.js';
import { loadSettings } from '../load-settings.js';
import { EXIT, safeLine, write } from '../terminal.js';
import { withParts } from '../with-parts.js';
import type { Check, Finding } from './finding.js';
import { checkDataFolder, checkIndex, checkPictures, checkSettings } from './local-checks.js';
import { checkEmbeddings, checkGemini, checkModelServer } from './model-checks.js';
import { checkRedis } from './redis-checks.js';
import { checkDiscord, checkWiki } from './service-checks.js';

const CHECKS: Record<string, Check> = {
  Settings: checkSettings,
  'Data folder': checkDataFolder,
  Index: checkIndex,
  Pictures: checkPictures,
  Discord: checkDiscord,
  Redis: checkRedis,
  Wikipedia: checkWiki,
  Gemini: checkGemini,
  'Model server': checkModelServer,
  Embeddings: checkEmbeddings,
};

/** Enough for a local model to load, or the embedding model to download. */
const PATIENCE_MS = 90_000;

/** Runs all checks at once and prints them in order. It neither logs in to Discord nor spends Gemini's chat quota. */
export function doctor(): Promise<number> {
  const settings = loadSettings(() => {});
  return withParts(settings, async (parts) => {
    const running = Object.entries(CHECKS).map(([name, check]) => ({
      name,
      findings: withDeadline(check(settings, parts), PATIENCE_MS).catch((error): Finding[] => [
        ['FAIL', messageOf(error)],
      ]),
    }));
    let hasFailed = false;
    for (const { name, findings } of running) {
      for (const [verdict, text] of await findings) {
        hasFailed ||= verdict === 'FAIL';
        await write(`${verdict.padEnd(5)}${name.padEnd(14)}${safeLine(text)}\n`);
      }
    }
    return hasFailed ? EXIT.failure : EXIT.ok;
  });
}
