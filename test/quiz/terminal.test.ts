import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { cleanEnvironment, projectPath } from '../support/product.js';
import { scratchFolder } from '../support/scratch.js';
import { quizLore } from './lore.js';

const folder = scratchFolder();
beforeAll(async () => {
  const store = openEmbeddedStore(folder.path);
  await publishKnowledge(store, quizLore(), { source: 'wikipedia' }).finally(() => store.close());
});
afterAll(folder.remove);

const quiz = (args, input = '') =>
  spawnSync(process.execPath, [projectPath('dist/src/main.js'), 'quiz', ...args], {
    cwd: folder.path,
    env: cleanEnvironment({ PROMPTHEON_DATA_DIR: folder.path }),
    encoding: 'utf8',
    input,
  });

it('prints a game as JSON Lines, and plays the same game until the input ends', { timeout: 60_000 }, () => {
  const flags = ['--culture', 'Norse', '--count', '3', '--seed', '7'];
  const questions = quiz([...flags, '--json'])
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(questions).toHaveLength(3);
  const [first, second] = questions;
  const wrong = second.choices.find((choice) => choice !== second.answer);

  const { stdout, stderr, status } = quiz(flags, `eh?\n${'abcd'[first.choices.indexOf(first.answer)]}\n${wrong}\n`);
  expect(stderr).toContain('Type A, B, C or D');
  expect(stdout).toContain(`Right: ${first.answer}.\n“${first.evidence.quote}”`);
  expect(stdout).toContain(`No, the answer is: ${second.answer}.`);
  expect(stdout).toContain('1 of 2 right. Points: 1.');
  expect(status).toBe(0);
});

it('refuses a count that is no whole number', () => {
  expect(quiz(['--count', '0'])).toMatchObject({ status: 2, stderr: expect.stringContaining('from 1 to') });
});
