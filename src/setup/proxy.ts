import { createRequire } from 'node:module';
import type { Settings } from './settings.js';

let isApplied = false;

/** Node's `fetch` ignores HTTPS_PROXY. Plain HTTP stays direct, since that is how servers next door are reached. */
export function applyProxy({ proxyUrl, noProxy }: Pick<Settings, 'proxyUrl' | 'noProxy'>): void {
  if (!proxyUrl || isApplied) return;
  isApplied = true;
  // Loaded only here, as it takes longer than a cached answer does.
  const undici: typeof import('undici') = createRequire(import.meta.url)('undici');
  // Every caller sets its own deadline, and a slow model's may be longer than undici's.
  const options = { httpProxy: '', httpsProxy: proxyUrl, noProxy, headersTimeout: 0 };
  undici.setGlobalDispatcher(new undici.EnvHttpProxyAgent(options));
}
