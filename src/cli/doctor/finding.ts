import type { Parts } from '../../setup/parts.js';
import type { Settings } from '../../setup/settings.js';

/** `warn` works, but less well than it could; `off` is an optional part that is not set up. */
export type Finding = [verdict: 'ok' | 'off' | 'warn' | 'FAIL', text: string];

/** What it throws is shown as a failure. */
export type Check = (settings: Settings, parts: Parts) => Promise<Finding[]>;
