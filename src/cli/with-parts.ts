import { buildLocalParts } from '../setup/local-parts.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import { tell } from './terminal.js';

export async function withParts<Result>(settings: Settings, work: (parts: Parts) => Promise<Result>): Promise<Result> {
  const parts = buildLocalParts(settings, tell);
  try {
    return await work(parts);
  } finally {
    await parts.close();
  }
}
