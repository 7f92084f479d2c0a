import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { refuseFlagsKeptByNpm } from '../../src/cli/npm-flags.js';
import { cleanEnvironment, projectPath } from '../support/product.js';
import { testFolder } from '../support/test-folder.js';

it('names the missing -- when npm has kept a flag for itself', () => {
  const env = cleanEnvironment({ PROMPTHEON_DATA_DIR: testFolder(), npm_config_update_notifier: 'false' });
  const args = ['run', 'ask', 'Who is Thor?', '--out', 'thor.svg'];
  expect(spawnSync('npm', args, { cwd: projectPath(), env, encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/npm kept --out.*npm run ask -- /),
  });
});

it.for([
  ['a flag that was passed on as well', ['ask', 'Who?', '--json'], {}],
  ['a setting of npm that is no flag of the command', ['doctor'], { npm_lifecycle_event: 'promptheon' }],
  ['a script of another package', ['ask', 'Who?'], { npm_package_name: 'other' }],
])('lets be %s', ([, args, more]) => {
  const env = { npm_lifecycle_event: 'ask', npm_package_name: 'promptheon', npm_config_json: 'true', ...more };
  expect(() => refuseFlagsKeptByNpm(args, env)).not.toThrow();
});
