import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { readSettings } from '../../src/setup/settings.js';
import { listenOnLoopback, scratchFolder } from './scratch.js';
import { until } from './until.js';

export const projectPath = (path = '') => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Where the embedding model is downloaded to, once for all tests. */
export const modelCacheDir = readSettings(
  pick(/^(XDG_CACHE_HOME|PROMPTHEON_CACHE_DIR)$/),
  projectPath('test'),
).cacheDir;

/** Hangs up on every caller, so a service that a test did not set up is simply down. */
export const NOWHERE = await listenOnLoopback(
  createServer((socket) => socket.on('error', () => {}).once('data', () => socket.destroy())).unref(),
);

/** None of the developer's own settings or keys, and no way to the real Discord, Gemini or Wikipedia. */
export function cleanEnvironment(env = {}) {
  return {
    ...pick(/^(PATH|HOME|TMPDIR|NODE_EXTRA_CA_CERTS|SSL_CERT_\w+|HF_\w+)$/),
    PROMPTHEON_CACHE_DIR: modelCacheDir,
    DISCORD_API_URL: `${NOWHERE}/api`,
    GOOGLE_GEMINI_BASE_URL: NOWHERE,
    WIKI_API_URL: `${NOWHERE}/api.php`,
    WIKI_LIVE: 'off',
    FIRST_CRAWL: 'off',
    WEEKLY_REFRESH: 'off',
    HTTP_PORT: '0',
    ...env,
  };
}

/** Runs the built command to its end. */
export async function runProduct(args, options = {}) {
  const product = spawnProduct(args, options);
  const { code } = await product.exited;
  return { code, stdout: product.stdout, stderr: product.stderr };
}

/** Starts the built command; without `cwd`, in a folder of its own that is removed when it ends. */
export function spawnProduct(args, { env = {}, cwd = undefined, nodeArgs = [] } = {}) {
  const folder = cwd ? undefined : scratchFolder();
  const child = spawn(process.execPath, [...nodeArgs, projectPath('dist/src/main.js'), ...args], {
    cwd: cwd ?? folder.path,
    env: cleanEnvironment(env),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const endWithTests = () => child.kill('SIGKILL');
  process.setMaxListeners(process.getMaxListeners() + 1).once('exit', endWithTests);

  let hasEnded = false;
  const product = {
    child,
    pid: child.pid,
    stdout: '',
    stderr: '',
    get output() {
      return product.stdout + product.stderr;
    },
    exited: new Promise((resolve) => {
      child.once('close', (code, signal) => {
        hasEnded = true;
        process.off('exit', endWithTests);
        folder?.remove();
        resolve({ code, signal });
      });
    }),
    /** Gives the first match in either stream. */
    waitFor: (pattern) =>
      until(
        () => {
          const match = product.output.match(pattern);
          if (!match && hasEnded) throw new Error(`Ended without printing ${pattern}:\n${product.output}`);
          return match;
        },
        { context: () => `${pattern} in:\n${product.output}` },
      ),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return product.exited;
    },
  };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (chunk) => {
      product[stream] += chunk;
    });
  }
  return product;
}

function pick(names) {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => names.test(name)));
}
