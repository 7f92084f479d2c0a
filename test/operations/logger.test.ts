import { expect, it } from 'vitest';
import { createLogger } from '../../src/operations/logger.js';

function logged(act, { isTTY = false, secrets = [] } = {}) {
  let text = '';
  act(createLogger({ logLevel: 'info', secrets }, { isTTY, write: (line) => (text += line) }));
  return text;
}

it('writes one JSON object a line, with the job id, from its level up', () => {
  const text = logged((log) => {
    log.debug('Hidden.');
    log.child({ jobId: 'i-1' }).warn('Two\nlines.');
  });
  expect(JSON.parse(text)).toMatchObject({ level: 'warn', jobId: 'i-1', msg: 'Two\nlines.' });
});

it.each([false, true])('shows no secret, wherever it stands (terminal: %s)', (isTTY) => {
  const secrets = ['SECRET.token', 'SECRET"with\\quotes'];
  const err = Object.assign(new Error('POST /webhooks/12/SECRET-of-interaction failed', { cause: Error(secrets[1]) }), {
    requestBody: { content: 'a SECRET question' },
  });
  const fields = {
    err,
    url: 'redis://user:SECRET@host',
    interaction: { token: 'SECRET' },
    deep: [{ key: secrets[1] }],
  };
  const text = logged((log) => log.error(fields, `Refused ${secrets[0]}.`), { isTTY, secrets });
  expect(text).toContain('/webhooks/12/[hidden] failed');
  expect(text).not.toContain('SECRET');
});

it('does not blank out words for a key of one letter', () => {
  expect(logged((log) => log.info('The index exists.'), { secrets: ['x'] })).toContain('The index exists.');
});

it('gives a person one short line that cannot steer the terminal', () => {
  const text = logged((log) => log.warn({ err: new Error('why'), jobId: 'i-1' }, 'A\u001b[2J\nB.'), { isTTY: true });
  expect(text).toMatch(/^\d\d:\d\d:\d\d WARN A\[2J B\. \(why\) jobId=i-1\n$/);
});
