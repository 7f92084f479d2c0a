import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NOWHERE, projectPath, runProduct } from '../support/product.js';
import { testFolder } from '../support/test-folder.js';

const SECRET = 'hunter2-hunter2';

it('prints its version', async () => {
  const { version } = JSON.parse(readFileSync(projectPath('package.json'), 'utf8'));
  expect(await runProduct(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

it('gives help whatever the settings, and takes no command as bad usage', async () => {
  const help = await runProduct(['--help'], { env: { EMBEDDINGS: 'wrong' } });
  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining('doctor'), stderr: '' });
  expect(await runProduct([])).toEqual({ code: 2, stdout: '', stderr: help.stdout });
});

it.each([
  ['a misspelt command', ['asks'], {}, 2, /Did you mean ask/],
  ['a token given as a flag', ['start', `--token=${SECRET}`], {}, 2, /Unknown option '--token'/],
  ['an unknown role', ['start', '--role', 'boss'], {}, 2, /all, bot, worker/],
  ['no question', ['ask'], {}, 2, /promptheon ask --help/],
  ['a blank question', ['ask', ' \u200b '], {}, 2, /blank/],
  ['a question too long', ['ask', 'a'.repeat(1001)], {}, 2, /1,000/],
  ['an unknown kind of file', ['ask', 'Thor', '--out', 'a.jpg'], {}, 2, /\.png, \.svg/],
  ['a missing folder', ['ask', 'Thor', '--out', 'no/a.png'], {}, 2, /no folder/],
  ['a blank portal', ['crawl', '--portal', ' '], {}, 2, /blank/],
  ['an invalid setting', ['ask', 'Thor'], { QUEUE_SIZE: SECRET }, 2, /QUEUE_SIZE must be a whole number/],
  ['Qdrant out of reach', ['ask', 'Thor'], { QDRANT_URL: NOWHERE, QDRANT_API_KEY: SECRET }, 1, /QDRANT_URL/],
  ['a data folder that is a file', ['ask', 'Thor'], { PROMPTHEON_DATA_DIR: 'file' }, 2, /PROMPTHEON_DATA_DIR/],
  ['a data folder that cannot be made', ['crawl'], { PROMPTHEON_DATA_DIR: 'file/data' }, 1, /PROMPTHEON_DATA_DIR/],
  ['Discord out of reach', ['start'], { DISCORD_TOKEN: SECRET }, 1, /Discord cannot be reached/],
])('refuses %s in one line', async (_case, args, env, code, cause) => {
  const cwd = testFolder({ file: '' });
  const result = await runProduct(args, { cwd, env });
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(/^.+\n$/) });
  expect(result.stderr).toMatch(cause);
  expect(result.stderr).not.toContain(SECRET);
  if (code === 2) expect(readdirSync(cwd)).toEqual(['file']);
});

it('explains how to get a token, and points out a near miss', async () => {
  const cwd = testFolder({ '.env': `DISCORD_BOT_TOKEN=${SECRET}\n` });
  const { code, stderr } = await runProduct(['start'], { cwd });
  expect(code).toBe(2);
  expect(stderr).toMatch(/Did you mean DISCORD_TOKEN\?.*discord\.com\/developers.*Reset Token.*\.env/s);
  expect(stderr).not.toContain(SECRET);
});
