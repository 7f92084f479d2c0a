import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startOpenAi } from '../support/openai/index.js';
import { NOWHERE, runProduct, spawnProduct } from '../support/product.js';
import { scratchFolder } from '../support/scratch.js';
import { forThisTest, testFolder } from '../support/test-folder.js';

const PANTHEONS = 'Give me at least 5 deities from Greece, 5 Mesopotamian deities, and 7 deities from Canaan.';
const CONTROL = /(?![\n\t])[\p{Cc}\u202e]/u;

const home = scratchFolder();
const onStarterSet = { PROMPTHEON_DATA_DIR: join(home.path, 'data') };
let first;

beforeAll(async () => {
  first = await runProduct(['ask', PANTHEONS], { cwd: home.path });
});
afterAll(home.remove);

const run = (args, { cwd = undefined, env = {} } = {}) => runProduct(args, { cwd, env: { ...onStarterSet, ...env } });

async function json(args, options?) {
  const { code, stdout, stderr } = await run([...args, '--json'], options);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

const namesIn = ({ graph }) => graph.nodes.map(({ name }) => name);

describe('ask, on a first run with no setting', () => {
  it('shows its steps on stderr, the answer on stdout, and writes graph.png', () => {
    expect(first.code, first.stderr).toBe(0);
    expect(first.stderr).toMatch(/^Thought: .*^Action: .*^Observation: .*graph\.png/ms);
    expect(first.stdout).toMatch(/Zeus.*Marduk.*Baal.*^\[1\] .* https:.*without a language model.*WordNet/ms);
    expect(first.stdout).not.toMatch(/\*\*|\\|Thought:/);
    expect(readFileSync(join(home.path, 'graph.png')).toString('latin1', 1, 4)).toBe('PNG');
  });

  it('says how many Canaanite deities it really has, and gives every edge evidence', async () => {
    const cwd = testFolder();
    const answer = await json(['ask', PANTHEONS], { cwd });
    const { nodes, edges } = answer.graph;
    const count = (culture) => nodes.filter(({ cultures }) => cultures.includes(culture)).length;
    expect(Math.min(count('greek'), count('mesopotamian'))).toBeGreaterThanOrEqual(5);
    expect(answer.notes).toContain(`Found ${count('canaanite')} of the 7 Canaanite deities asked for.`);
    expect(answer).toMatchObject({ driver: 'rules', cached: true, usage: { modelCalls: 0 } });
    expect(edges.length).toBeGreaterThan(0);
    const ids = nodes.map(({ id }) => id);
    for (const { source, target, type, label, distance, evidence } of edges) {
      expect(ids).toEqual(expect.arrayContaining([source, target]));
      expect([type, label, distance]).toEqual([expect.any(String), expect.any(String), expect.any(Number)]);
      expect(evidence[0]).toMatchObject({ quote: expect.stringMatching(/\w/), url: expect.stringMatching(/^https:/) });
    }
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('leaves out the war gods when asked to', async () => {
    const answer = await json([
      'ask',
      'Who were the most important gods in Athens who were not war gods or goddesses?',
    ]);
    expect(namesIn(answer)).toContain('Zeus');
    expect(namesIn(answer).filter((name) => /^(Ares|Athen[ae])$/.test(name))).toEqual([]);
    expect(answer.graph.edges.length).toBeGreaterThan(0);
    expect(answer.steps.map(({ type }) => type)).toEqual(expect.arrayContaining(['thought', 'action', 'observation']));
  });

  it('takes a question without quotes, and writes no picture where there is no graph', async () => {
    const cwd = testFolder();
    const { code, stderr } = await run(['ask', 'how', 'do', 'I', 'reset', 'my', 'router?'], { cwd });
    expect([code, readdirSync(cwd)]).toEqual([0, []]);
    expect(stderr).toContain('graph.png was not written');
  });

  it('answers by name and keyword, and says so, when the embedding model cannot be downloaded', async () => {
    const env = { PROMPTHEON_DATA_DIR: 'data', PROMPTHEON_CACHE_DIR: 'models', HF_ENDPOINT: NOWHERE };
    const answer = await json(['ask', 'Who is the Norse god of thunder?'], { env });
    expect(namesIn(answer)).toContain('Thor');
    expect(answer.notes.join(' ')).toMatch(/keyword/);
  });
});

describe('deity, family and connect', () => {
  it.each([
    [['deity', 'ahura', 'mazda'], 'card.SVG', /^<svg/],
    [['family', 'Zeus'], 'tree.html', /^<!doctype html>/i],
    [['connect', 'Zeus', 'Venus'], 'chain.graphml', /<graphml/],
  ])('%s writes %s, also beside --json', async (args, out, content) => {
    const cwd = testFolder();
    expect(namesIn(await json([...args, '--out', out], { cwd })).length).toBeGreaterThan(0);
    expect(readFileSync(join(cwd, out), 'utf8')).toMatch(content);
    expect(readdirSync(cwd)).toEqual([out]);
  });

  it('goes further with --depth', async () => {
    const [near, far] = await Promise.all([json(['family', 'Ares']), json(['family', 'Ares', '--depth', '2'])]);
    expect(namesIn(near)).not.toContain('Cronus');
    expect(namesIn(far)).toContain('Cronus');
  });

  it('takes the theme from the flag or the setting, and the colouring from the flag', async () => {
    const draw = async (flags, env = {}) => {
      const cwd = testFolder();
      await run(['deity', 'Zeus', '--out', 'a.svg', ...flags], { cwd, env });
      return readFileSync(join(cwd, 'a.svg'), 'utf8');
    };
    const usual = await draw([]);
    const light = await draw(['--theme', 'light']);
    expect(await draw([], { PICTURE_THEME: 'light' })).toBe(light);
    expect(new Set([usual, light, await draw(['--colour-by', 'connections'])]).size).toBe(3);
  });

  it('suggests names for an unknown one', async () => {
    const { code, stdout, stderr } = await run(['deity', 'Zeusilopolis']);
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^I found no one called “Zeusilopolis”.*\n$/);
  });
});

describe('with a model', () => {
  const withServer = (server) => ({ LLM_BASE_URL: server.url, LLM_MODEL: server.model });

  it.each([[[]], [['--json']]])('keeps its control characters from the terminal %s', async (flags) => {
    const hostile = 'Odin\u001b[J\u001b];title\u0007 is\u009bm wise\r\u202e.';
    const server = await forThisTest(startOpenAi());
    server.script([
      { reasoning: hostile, calls: [{ name: 'read_deity', args: { deity: 'Odin' } }] },
      ({ observations }) => ({ text: `${hostile} ${observations.at(-1).match(/\[s\w+\]/)}` }),
    ]);
    const { code, stdout, stderr } = await run(['ask', `Who is Odin? ${flags.length}`, ...flags], {
      env: withServer(server),
    });
    expect(code, stderr).toBe(0);
    expect(stderr).toContain('Odin[J');
    expect(stdout).toMatch(/Odin.*title.*wise/);
    expect(stdout).toContain(server.model);
    expect(stdout + stderr).not.toMatch(CONTROL);
  });

  it('counts its calls against DAILY_MODEL_CALLS from one run to the next', async () => {
    const server = await forThisTest(startOpenAi());
    server.script({ text: 'I do not know.' });
    const cwd = testFolder();
    const env = { ...withServer(server), DAILY_MODEL_CALLS: '1', PROMPTHEON_DATA_DIR: 'data' };
    await json(['ask', 'Who is Thor?'], { cwd, env });
    expect(await json(['ask', 'Who is Loki?'], { cwd, env })).toMatchObject({ driver: 'rules' });
    expect(server.requests).toHaveLength(1);
  });
});

describe('a reader that hangs up', () => {
  it('ends an export quietly', async () => {
    const product = spawnProduct(['export'], { env: onStarterSet });
    await once(product.child.stdout, 'data');
    product.child.stdout.destroy();
    expect([(await product.exited).code, product.stderr]).toEqual([0, '']);
  });

  it('does not cost the picture', async () => {
    const cwd = testFolder();
    const product = spawnProduct(['deity', 'Thor'], { cwd, env: onStarterSet });
    product.child.stdout.destroy();
    product.child.stderr.destroy();
    expect([(await product.exited).code, existsSync(join(cwd, 'graph.png'))]).toEqual([0, true]);
  });
});
