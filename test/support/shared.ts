import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const sharedPath = (path = '') => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** For `describe.skipIf`. In CI a missing folder fails the tests that need it, unless WITHOUT_SHARED expects that. */
export const withoutShared =
  !existsSync(sharedPath()) && (process.env.CI !== 'true' || process.env.WITHOUT_SHARED === 'true');

export const readSharedJson = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'));

export const readSharedRows = (path) => readRows(sharedPath(path));

export const readRows = (file) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
