import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { userCache } from './user-cache.js';

const CLIENT_VERSION = '1.20.1';
const run = promisify(execFile);
const pythonIn = (venv) => join(venv, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');

/** Qdrant's local mode in a Python process. `call` gives `{result}` or `{error}`. */
export async function startLocalMode() {
  const script = fileURLToPath(new URL('qdrant-local.py', import.meta.url));
  const child = spawn(await ensurePython(), ['-X', 'utf8', script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const exited = once(child, 'exit');

  async function call(operation, name?, body = {}) {
    child.stdin.write(`${JSON.stringify({ operation, name, body })}\n`);
    const { value, done } = await replies.next();
    if (done) throw new Error("Qdrant's local mode has stopped.");
    return JSON.parse(value);
  }

  await call('get_collections');
  return {
    call,
    async stop() {
      child.stdin.end();
      await exited;
    },
  };
}

/** Built aside and renamed, since two test files may ask at once. */
async function ensurePython() {
  const venv = userCache(`qdrant-client-${CLIENT_VERSION}`);
  if (existsSync(pythonIn(venv))) return pythonIn(venv);
  await mkdir(dirname(venv), { recursive: true });
  const draft = await mkdtemp(`${venv}-`);
  try {
    await run(process.platform === 'win32' ? 'python' : 'python3', ['-m', 'venv', draft]);
    await run(pythonIn(draft), ['-m', 'pip', 'install', '--quiet', `qdrant-client==${CLIENT_VERSION}`]);
    // A venv whose Python has since been removed.
    if (!existsSync(pythonIn(venv))) await rm(venv, { recursive: true, force: true });
    await rename(draft, venv);
  } catch (cause) {
    if (!existsSync(pythonIn(venv))) {
      throw new Error('The Qdrant tests need PyPI and Python 3.10 or later with venv (apt install python3-venv).', {
        cause,
      });
    }
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return pythonIn(venv);
}
