import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { inputLines } from '../../src/cli/input-lines.js';
import { collect } from '../store/sample.js';
import { cleanEnvironment, projectPath, runProduct } from '../support/product.js';
import { testFolder } from '../support/test-folder.js';

it('answers each line before the next is sent, and goes on after a bad one', async () => {
  const cwd = testFolder();
  const env = cleanEnvironment();
  await runProduct(['import', projectPath('test/store/fixtures/format-1/export.jsonl')], { cwd });
  const child = spawn(process.execPath, [projectPath('dist/src/main.js'), 'ask', '--json', '--batch'], { cwd, env });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (question) => {
    child.stdin.write(`${question}\r\n`);
    return JSON.parse((await replies.next()).value);
  };
  expect(await ask('Who is the father of Freyja?')).toMatchObject({
    answer: expect.stringContaining('Njörðr'),
    confidence: 'sure',
  });
  expect(await ask('  ')).toEqual({ question: '  ', error: expect.stringContaining('blank') });
  expect((await ask('x'.repeat(1001))).error).toMatch(/1,001 characters/);
  expect((await ask('Who is the mother of Hnoss?')).answer).toContain('Freyja');
  child.stdin.end();
  expect(await once(child, 'close')).toEqual([0, null]);
});

it.each([
  [['--batch'], /add --json/],
  [['--batch', '--json', 'Who?'], /from stdin/],
  [['--batch', '--json', '--out', 'a.png'], /--out/],
])('refuses ask %j', async (args, reason) => {
  expect(await runProduct(['ask', ...args])).toMatchObject({ code: 2, stderr: expect.stringMatching(reason) });
});

it.each(['utf8', 'utf16le'])('reads questions saved as %s with a byte-order mark', async (encoding) => {
  const bytes = Buffer.from('\ufeffWho is Njörðr?\r\nAnd Þórr?', encoding);
  const chunks = Readable.from([bytes.subarray(0, 13), bytes.subarray(13)]);
  expect(await collect(inputLines(chunks))).toEqual(['Who is Njörðr?', 'And Þórr?']);
});

it('reads a list saved as Windows-1252, though its first line could be UTF-8', async () => {
  const chunks = ['Who is Thor?\r\nWho is T', '\xfdr\x92s father?'].map((text) => Buffer.from(text, 'latin1'));
  expect(await collect(inputLines(Readable.from(chunks)))).toEqual(['Who is Thor?', 'Who is Týr’s father?']);
});
