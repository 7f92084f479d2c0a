import { messageOf } from '../src/base/errors.js';
import { ensureModelFiles } from '../src/models/embeddings/model-files.js';
import { DEFAULT_HUB } from '../src/models/local/download.js';
import { ensureReaderFiles } from '../src/models/reader/reader-files.js';
import { installWithApt, isInstalled, succeeds } from '../src/operations/system-program.js';
import { modelCacheDir } from '../test/support/product.js';
import { startLocalMode } from '../test/support/qdrant-python.js';
import { withoutShared } from '../test/support/shared.js';
import { startTestWiki } from '../test/support/wiki/test-wiki.js';

interface Need {
  /** Debian's names. */
  packages: string[];
  isThere(): Promise<boolean>;
  /** Does the slow work of a first use, which would otherwise count against a test's time limit. */
  warmUp?(): Promise<unknown>;
  /** What to say where the run can go on without it. */
  otherwise?: string;
}

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
const WIKI_PACKAGES = ['mediawiki', 'php-sqlite3', 'php-cli'];

/** Installed in this order, so that the slowest warm-up runs beside the other installs. */
const NEEDS: Record<string, Need> = {
  wiki: {
    packages: WIKI_PACKAGES,
    isThere: async () => withoutShared || succeeds('dpkg', ['-s', ...WIKI_PACKAGES]),
    warmUp: async () => withoutShared || (await startTestWiki()).stop(),
  },
  python: {
    packages: ['python3-venv'],
    isThere: () => succeeds('python3', ['-c', 'import ensurepip, venv']),
    warmUp: async () => (await startLocalMode()).stop(),
  },
  model: {
    packages: [],
    isThere: async () => true,
    async warmUp() {
      const [endpoint, signal] = [process.env.HF_ENDPOINT || DEFAULT_HUB, AbortSignal.timeout(600_000)];
      await ensureModelFiles({ cacheDir: modelCacheDir, endpoint, signal });
      await ensureReaderFiles({ cacheDir: modelCacheDir, endpoint, signal });
    },
  },
  redis: { packages: ['redis-server'], isThere: () => isInstalled('redis-server') },
  chromium: {
    packages: ['chromium'],
    isThere: async () => (await Promise.all(BROWSERS.map(isInstalled))).includes(true),
    otherwise: "The explorer's tests need Chromium and are skipped: sudo apt install chromium",
  },
};

/** Gives the exit code. */
export async function provide(names: string[]): Promise<number> {
  const missing: string[] = [];
  const failures: string[] = [];
  const warmUps: Promise<unknown>[] = [];
  const patience = setTimeout(
    () => console.error(`Preparing ${names.join(', ')}. The first time takes minutes.`),
    5000,
  );
  for (const [, need] of Object.entries(NEEDS).filter(([name]) => names.includes(name))) {
    if ((await need.isThere()) || (await installWithApt(need.packages, console.error))) {
      warmUps.push(Promise.resolve(need.warmUp?.()).catch((error) => failures.push(messageOf(error))));
    } else if (need.otherwise && process.env.CI !== 'true') console.error(need.otherwise);
    else missing.push(...need.packages);
  }
  await Promise.all(warmUps);
  clearTimeout(patience);
  if (missing.length > 0) {
    failures.push(`Install these, or your system's like of them, and try again: sudo apt install ${missing.join(' ')}`);
  }
  for (const failure of failures) console.error(failure);
  return failures.length > 0 ? 1 : 0;
}
