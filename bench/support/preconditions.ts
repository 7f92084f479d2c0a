import { existsSync } from 'node:fs';
import { UsageError, UserError } from '../../src/base/errors.js';
import { sharedPath } from '../../test/support/shared.js';

export function wholeNumber(values, flag, least, most) {
  const number = Number(values[flag]);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw new UsageError(`--${flag} takes a whole number from ${least} to ${most}.`);
}

export function requireShared() {
  if (!existsSync(sharedPath())) throw new UserError('This needs the test wiki and the API specs in ../shared.');
}
