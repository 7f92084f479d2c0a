import { messageOf } from '../../base/errors.js';
import { withDeadline } from '../../base/with-deadline.js';
import { loadSettings } from '../load-settings.js';
import { EXIT, safeLine, write } from '../terminal.js';
import { withParts } from '../with-parts.js';
import { checkDiscord } from './discord-checks.js';
import type { Check, Finding } from './finding.js';
import { checkCorrections, checkDataFolder, checkIndex, checkPictures, checkSettings } from './local-checks.js';
import { checkEmbeddings, checkGemini, checkModelServer, checkModelsLive, checkReader } from './model-checks.js';
import { checkRedis } from './redis-checks.js';
import { checkWiki } from './wiki-checks.js';

const CHECKS: Record<string, Check> = {
  Settings: checkSettings,
  'Data folder': checkDataFolder,
  Index: checkIndex,
  Corrections: checkCorrections,
  Pictures: checkPictures,
  Discord: checkDiscord,
  Redis: checkRedis,
  Wikipedia: checkWiki,
  Gemini: checkGemini,
  'Model server': checkModelServer,
  Embeddings: checkEmbeddings,
};

const LIVE_CHECKS: Record<string, Check> = { 'Live question': checkModelsLive, Reader: checkReader };

/** Enough for a local model to load, or the embedding model to download. */
const PATIENCE_MS = 90_000;
/** Enough for two replies of a slow model, or the reader's download over a slow line. */
const LIVE_PATIENCE_MS = 3_600_000;

/** Runs all checks at once and prints them in order. It never logs in to Discord, and spends quota only if `live`. */
export function doctor({ live }: { live?: boolean }): Promise<number> {
  const settings = loadSettings(() => {});
  return withParts(settings, async (parts) => {
    const running = Object.entries({ ...CHECKS, ...(live && LIVE_CHECKS) }).map(([name, check]) => ({
      name,
      findings: withDeadline(check(settings, parts), name in LIVE_CHECKS ? LIVE_PATIENCE_MS : PATIENCE_MS).catch(
        (error): Finding[] => [['FAIL', messageOf(error)]],
      ),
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
