import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { openSpool } from '../../src/crawl/state/spool.js';
import { testFolder } from '../support/test-folder.js';

it('keeps two keys of one hash apart, and gives the latest value of each when opened again', async () => {
  const path = join(testFolder(), 'spool');
  expect(crc32('plumless')).toBe(crc32('buckeroo'));
  const spool = await openSpool(path);
  spool.set('plumless', Buffer.from('first'));
  expect(spool.has('buckeroo')).toBe(false);
  spool.set('buckeroo', Buffer.from('second'));
  spool.set('plumless', Buffer.from('third'));
  for (const opened of [spool, await openSpool(path)]) {
    expect([String(opened.get('plumless')), String(opened.get('buckeroo')), opened.size]).toEqual([
      'third',
      'second',
      2,
    ]);
    opened.close();
  }
});
