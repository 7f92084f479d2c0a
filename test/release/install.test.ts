import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startDiscord } from '../support/discord/index.js';
import { cleanEnvironment, projectPath } from '../support/product.js';
import { startQdrant } from '../support/qdrant.js';
import { scratchFolder } from '../support/scratch.js';
import { userCache } from '../support/user-cache.js';

const NODES = ['20.19.0', '24.23.0', '26.15.1'];
const QUESTION = 'Who is the wife of Odin?';
const FORMER_AGENT_MODULES = `ask-for-json deadline events feedback find-json model plain-words repeats replay run-agent
  run-calls tool trim-observations until-aborted usage`.split(/\s+/);
const INSTALL_MS = 480_000;

const exec = promisify(execFile);

// It downloads every dependency three times, so outside CI it runs on request: CI=true npm test -- test/release
describe.runIf(process.env.CI === 'true')('a new installation', { timeout: INSTALL_MS }, () => {
  const scratch = scratchFolder();
  const at = (...path) => join(scratch.path, ...path);
  const nodeFolder = (version) => userCache(`node-${version}`);
  const nodeBin = (version) => join(nodeFolder(version), 'node_modules', `node-linux-${process.arch}`, 'bin');

  /** With the machine's way to its registry, and nothing of the npm that runs these tests. */
  function run(version, cwd, command, ...args) {
    const network = Object.entries(process.env).filter(([name]) =>
      /_proxy$|^npm_config_(registry|cafile)$/i.test(name),
    );
    const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
    const env = cleanEnvironment({
      ...Object.fromEntries(network),
      PATH: [nodeBin(version), ...path].join(delimiter),
      npm_config_prefer_offline: 'true',
    });
    mkdirSync(cwd, { recursive: true });
    return exec(command, args, { cwd, env });
  }

  async function expectAnswers(folder, versions = NODES) {
    for (const version of versions) {
      const cwd = join(folder, `asked-on-${version}`);
      const command = join(folder, 'node_modules/.bin/promptheon');
      const { stdout } = await run(version, cwd, command, 'ask', QUESTION, '--json', '--out', 'graph.png');
      const { answer, graph } = JSON.parse(stdout);
      expect(answer).toContain('Frigg');
      expect(graph.edges[0].distance).toBeGreaterThan(0);
      expect(readFileSync(join(cwd, 'graph.png')).toString('latin1', 1, 4)).toBe('PNG');
      await expectQdrantToWork(version, cwd, command);
      await run(version, cwd, command, 'deity', 'Odin', '--out', 'graph.html');
      // With a token, the doctor loads discord.js, and with a key, Gemini's SDK.
      await expect(
        run(version, cwd, 'env', 'DISCORD_TOKEN=none', 'GEMINI_API_KEY=none', command, 'doctor'),
      ).rejects.toMatchObject({
        stdout: expect.stringMatching(/Discord cannot be reached.*Gemini cannot be reached/s),
      });
    }
  }

  async function expectQdrantToWork(version, cwd, command) {
    const qdrant = await startQdrant();
    const args = [
      `QDRANT_URL=${qdrant.url}`,
      command,
      'import',
      projectPath('test/store/fixtures/format-1/export.jsonl'),
    ];
    expect((await run(version, cwd, 'env', ...args).finally(qdrant.stop)).stdout).toMatch(/^Imported 6 deities/);
  }

  /** The example in the docs, as it stands, and the paths that the first release could be imported by. */
  async function expectTheLibrary(folder) {
    const [, example] = readFileSync(projectPath('docs/tools.md'), 'utf8').match(
      /## The loop by itself.*?```js\n(.*?)```/s,
    );
    const former = FORMER_AGENT_MODULES.map((name) => `import 'promptheon/dist/src/agent/${name}.js';\n`).join('');
    writeFileSync(join(folder, 'example.mjs'), former + example);
    expect((await run(NODES[0], folder, 'node', 'example.mjs')).stdout).toMatch(/finish 15\n$/);

    const typed = "import { runAgent } from 'promptheon/agent';\nrunAgent({ question: 12 });\n";
    writeFileSync(join(folder, 'typed.mts'), typed);
    const flags = '--noEmit --strict --skipLibCheck --module nodenext --pretty false typed.mts'.split(' ');
    await expect(exec(projectPath('node_modules/.bin/tsc'), flags, { cwd: folder })).rejects.toMatchObject({
      stdout: expect.stringMatching(/^typed.mts\(2,.*'number' is not assignable to type 'string'/),
    });
  }

  async function expectToServe(version, cwd, ...command) {
    const running = run(version, cwd, ...command, '--port', '0');
    const [printed] = await Promise.race([once(running.child.stdout, 'data'), running.then(() => [''])]);
    try {
      const [url] = String(printed).match(/http\S+/);
      const page = await (await fetch(url)).text();
      const assets = [...page.matchAll(/<(?:script|link)[^>]*(?:src|href)="(assets\/[^"]+)"/g)].map(([, path]) => path);
      expect(assets.length).toBeGreaterThan(1);
      for (const path of assets) expect((await fetch(new URL(path, url))).status, path).toBe(200);
      const [headers, body] = [{ 'content-type': 'application/json' }, JSON.stringify({ question: QUESTION })];
      const response = await fetch(new URL('/api/ask', url), { method: 'POST', headers, body });
      expect((await response.json()).answer).toContain('Frigg');
    } finally {
      running.child.kill('SIGTERM');
    }
    await running;
  }

  /** A supervisor signals npm, not the bot. */
  async function expectToStartAndStop(version, clone) {
    const discord = await startDiscord();
    const settings = Object.entries(discord.env).map((pair) => pair.join('='));
    const running = run(version, clone, 'env', ...settings, 'npm', 'start');
    await discord.ready().finally(() => running.child.kill('SIGTERM'));
    expect((await running.finally(discord.stop)).stdout).toMatch(/Invite the bot.*Stopping/s);
  }

  beforeAll(async () => {
    const listed = await exec('git', ['ls-files', '-coz', '--exclude-standard'], { cwd: projectPath() });
    for (const path of listed.stdout.split('\0').filter((path) => path && existsSync(projectPath(path)))) {
      cpSync(projectPath(path), at('repository', path));
    }
    const commit = 'git -c user.name=Test -c user.email=test@example.org commit -qm Test';
    await exec('sh', ['-c', `git init -q && git add -A && ${commit}`], { cwd: at('repository') });

    for (const version of NODES) {
      if (!existsSync(join(nodeBin(version), 'node'))) {
        rmSync(nodeFolder(version), { recursive: true, force: true });
        await run(
          version,
          nodeFolder(version),
          'npm',
          'install',
          '--prefix',
          '.',
          `node-linux-${process.arch}@${version}`,
        );
      }
      expect((await run(version, at(), 'node', '--version')).stdout).toBe(`v${version}\n`);
    }
  }, INSTALL_MS);
  afterAll(scratch.remove);

  it.concurrent('answers in a fresh clone with one command, and from the package that the clone packs', async () => {
    const newest = NODES.at(-1);
    await exec('git', ['clone', '-q', at('repository'), at('a clone')]);
    const { stdout } = await run(newest, at('a clone'), 'npm', 'run', '-s', 'ask', '--', '--json', QUESTION);
    expect(JSON.parse(stdout).answer).toContain('Frigg');
    expect((await exec('git', ['status', '--short'], { cwd: at('a clone') })).stdout).toBe('');

    await expectToStartAndStop(newest, at('a clone'));
    await expectToServe(newest, at('a clone'), 'npm', 'run', '-s', 'web', '--');

    const tarball = (await run(newest, at('a clone'), 'npm', 'pack')).stdout.trim().split('\n').at(-1);
    await run(newest, at('from-pack'), 'npm', 'install', at('a clone', tarball));
    await expectAnswers(at('from-pack'));
    await expectToServe(NODES[0], at('from-pack'), 'node_modules/.bin/promptheon', 'serve');
    await expectTheLibrary(at('from-pack'));
  });

  it.concurrent('answers when installed from a git URL', async () => {
    await run(NODES[0], at('from-git'), 'npm', 'install', `git+file://${at('repository')}`);
    // It installs the same files as the package, which is tried on every version.
    await expectAnswers(at('from-git'), NODES.slice(0, 1));
  });
});
