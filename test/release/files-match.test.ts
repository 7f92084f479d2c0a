import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { satisfies } from 'semver';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { declareCommands } from '../../src/cli/program.js';
import { createMetrics } from '../../src/operations/metrics.js';
import { readSettings } from '../../src/setup/settings.js';
import { DEFAULTS, VARIABLE_NAMES } from '../../src/setup/variables.js';
import { projectPath } from '../support/product.js';
import { testFolder } from '../support/test-folder.js';

const read = (path) => readFileSync(projectPath(path), 'utf8');
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const manifest = JSON.parse(read('package.json'));
const strangersAmong = (names) => names.filter((name) => !VARIABLE_NAMES.includes(name));

/** Parses as the product does, and throws on bad usage. */
const parseCommand = (args) => declareCommands(() => {}).parse(args, { from: 'user' });

describe('the Dockerfile', () => {
  const text = read('Dockerfile').replaceAll('\\\n', '');
  const all = (instruction) => captures(text, new RegExp(`^${instruction} (.*)`, 'gm'));
  const copied = all('COPY(?! --from)').flatMap((line) => line.split(' ').slice(0, -1));

  it('copies all that the build needs, and .dockerignore lets in just that', () => {
    expect(copied.filter((path) => !existsSync(projectPath(path)))).toEqual([]);
    expect(copied).toEqual(expect.arrayContaining([...JSON.parse(read('tsconfig.json')).include, 'scripts']));
    expect(new Set(captures(read('.dockerignore'), /^!(.*)/gm))).toEqual(new Set(copied));
    expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(captures(text, /npm run (\w+)/g)));
  });

  it('runs the package’s command on a supported Node, not as root', () => {
    const [command] = JSON.parse(all('ENTRYPOINT')[0]);
    expect(text).toContain(`ln -s /app/${manifest.bin[command]} /usr/local/bin/${command}`);
    parseCommand(JSON.parse(all('CMD')[0]));
    expect(all('USER')).toEqual(['node']);
    for (const image of all('FROM')) expect(satisfies(image.match(/:([\d.]+)/)[1], manifest.engines.node)).toBe(true);
  });

  it('keeps all data in its volume, and fixes the port that its health check asks', () => {
    const { NODE_ENV: _, ...env } = Object.fromEntries(
      all('ENV')[0]
        .split(' ')
        .map((pair) => pair.split('=')),
    );
    expect(strangersAmong(Object.keys(env))).toEqual([]);
    const { dataDir, cacheDir, http } = readSettings(env, testFolder());
    expect([dataDir, cacheDir.startsWith(`${dataDir}/`), http.port > 0]).toEqual([all('VOLUME')[0], true, true]);
    expect(all('HEALTHCHECK')[0]).toContain(`http://${http.host}:' + process.env.HTTP_PORT + '/healthz`);
  });
});

describe('docker-compose.yml', () => {
  const { services, volumes } = parse(read('docker-compose.yml'), { merge: true });

  it.each(['bot', 'worker'])('starts the %s with settings that the product takes', (role) => {
    const { command, environment, depends_on, stop_grace_period, volumes: mounts } = services[role];
    const start = parseCommand(command).commands.find((each) => each.name() === 'start');
    expect([command[0], start.opts()]).toEqual(['start', { role }]);
    expect(strangersAmong(Object.keys(environment))).toEqual([]);
    const { redisUrl, qdrant, dataDir, worker } = readSettings(environment, testFolder());
    expect([redisUrl, qdrant.url].map((url) => new URL(url).hostname)).toEqual(Object.keys(depends_on));
    expect(mounts).toEqual([`data:${dataDir}`]);
    expect(Number.parseInt(stop_grace_period, 10) * 1000).toBeGreaterThan(worker.drainMs);
  });

  it.each(['redis', 'qdrant'])('pins %s, keeps its data, checks its health and publishes no port', (name) => {
    const { image, ports, healthcheck, volumes: mounts } = services[name];
    expect(image).toMatch(/:v?\d+\.\d+\.\d+/);
    expect(volumes).toHaveProperty(mounts[0].split(':')[0]);
    expect([ports, healthcheck.test.length > 1]).toEqual([undefined, true]);
  });

  it('runs a Redis that loses no job', () => {
    expect(services.redis.command.join(' ')).toMatch(/--appendonly yes.*--maxmemory-policy noeviction/);
  });
});

describe('.env.example', () => {
  const example = read('.env.example');

  it('changes nothing as it stands', () => {
    const env = { PROMPTHEON_DATA_DIR: '/data' };
    expect(readSettings(env, testFolder({ '.env': example }))).toEqual(readSettings(env, testFolder()));
  });

  it('suggests only real settings, with valid values and true defaults', () => {
    const suggested = [...example.matchAll(/^(?:# )?([A-Z_]+)=(.*)/gm)].map(([, name, value]) => [name, value]);
    expect(strangersAmong(suggested.map(([name]) => name))).toEqual([]);
    expect(DEFAULTS).toMatchObject(Object.fromEntries(suggested.filter(([name]) => name in DEFAULTS)));
    expect(readSettings({ ...Object.fromEntries(suggested), LLM_MODEL: 'any' }, testFolder()).warnings).toEqual([]);
  });
});

describe('the docs', () => {
  let pages;
  beforeAll(() => {
    const paths = ['README.md', 'CONTRIBUTING.md', ...readdirSync(projectPath('docs')).map((name) => `docs/${name}`)];
    pages = paths
      .filter((path) => path.endsWith('.md') && existsSync(projectPath(path)))
      .map(read)
      .join('\n');
  });

  it('list every setting with its default', () => {
    const rows = [...read('docs/settings.md').matchAll(/^\| `(\w+)` +\| (?:`(.*?)`)? *\|/gm)];
    expect(Object.fromEntries(rows.map(([, name, value]) => [name, value]))).toStrictEqual(
      Object.fromEntries(VARIABLE_NAMES.map((name) => [name, DEFAULTS[name]])),
    );
  });

  it('list every command and flag, and no other', () => {
    const page = read('docs/terminal.md');
    const { commands } = declareCommands(() => {});
    const flags = commands.flatMap(({ options }) => options.filter(({ hidden }) => !hidden).map(({ long }) => long));
    expect(new Set(captures(page, /(--[a-z][a-z-]+)/g))).toEqual(new Set(flags));
    const examples = captures(page, /^(?:\| `)?promptheon ([^`\n]+)/gm).map((line) => line.match(/"[^"]*"|\S+/g));
    expect(new Set(examples.map(([name]) => name))).toEqual(new Set(commands.map((command) => command.name())));
    for (const args of examples) parseCommand(args);
  });

  it('list every metric', () => {
    const names = createMetrics(async () => ({}))
      .registry.getMetricsAsArray()
      .map(({ name }) => name);
    expect(captures(read('docs/hosting.md'), /`(promptheon_\w+)`/g).sort()).toEqual(
      names.filter((name) => name.startsWith('promptheon_')).sort(),
    );
  });

  it('name only npm scripts that exist', () => {
    expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(captures(pages, /npm run (?:-s )?([\w:]+)/g)));
  });

  it('name only files that exist', () => {
    const named = captures(pages, /`((?:src|test|bench|commands|jobs|scripts|docs)\/[\w./-]*)`/g);
    expect(named.filter((path) => !existsSync(projectPath(path)))).toEqual([]);
    const linked = captures(pages, /(?:\]\(|src=")(?!https?:)(?:\.\.\/)?([\w./-]+)/g);
    expect(linked.filter((path) => ![path, `docs/${path}`].some((each) => existsSync(projectPath(each))))).toEqual([]);
  });
});

describe('the package', () => {
  const locked = Object.entries(JSON.parse(read('package-lock.json')).packages);

  it('has scripts whose files exist', () => {
    const files = captures(Object.values(manifest.scripts).join(' '), /(\S+\.(?:mjs|ts))\b/g);
    expect(files.filter((path) => !existsSync(projectPath(path)))).toEqual([]);
  });

  it('names no registry in its lock file', () => {
    expect(locked.filter(([, { resolved }]) => resolved)).toEqual([]);
  });

  it.each(['20.19.0', '24.0.0', '26.0.0'])('depends on nothing that refuses Node %s', (version) => {
    const refusing = locked.filter(([, { engines }]) => !satisfies(version, engines?.node ?? '*'));
    expect(refusing.map(([path]) => path)).toEqual([]);
  });
});
