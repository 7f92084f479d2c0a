import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createDiskCache } from '../../src/setup/disk-cache.js';
import { testFolder } from '../support/test-folder.js';
import { until } from '../support/until.js';

const HOUR = 3_600_000;

it('keeps a value for the next run, under any key', async () => {
  const folder = `${testFolder()}/cache`;
  const key = `a/b:${'é'.repeat(500)}`;
  expect(await createDiskCache(folder).get(key)).toBeUndefined();
  await createDiskCache(folder).set(key, 'Njörðr', HOUR);
  expect(await createDiskCache(folder).get(key)).toBe('Njörðr');
});

it('forgets what has expired, and removes it with the next run’s first write', async () => {
  const folder = testFolder();
  const cache = createDiskCache(folder);
  await cache.set('lasting', 'a', HOUR);
  await cache.set('brief', 'b', 20);
  await until(async () => (await cache.get('brief')) === undefined);
  await createDiskCache(folder).set('new', 'c', HOUR);
  expect(readdirSync(folder)).toHaveLength(2);
  expect(await cache.get('lasting')).toBe('a');
});

it.each([
  { entries: 3, bytes: 1000 },
  { entries: 1000, bytes: 30 },
])('stays within %j', async (bounds) => {
  const folder = testFolder();
  for (let run = 0; run < 10; run++) await createDiskCache(folder, bounds).set(`key ${run}`, '0123456789', HOUR);
  expect(readdirSync(folder)).toHaveLength(3);
});
