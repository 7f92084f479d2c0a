import { existsSync, statSync } from 'node:fs';
import { UsageError } from '../base/errors.js';
import { readSettings, type Settings } from '../setup/settings.js';
import { hideSecrets, tell } from './terminal.js';

export function loadSettings(warn = (warning: string): void => tell(`Warning: ${warning}`)): Settings {
  const settings = readSettings();
  hideSecrets(settings.secrets);
  if (existsSync(settings.dataDir) && !statSync(settings.dataDir).isDirectory()) {
    throw new UsageError(`${settings.dataDir} is a file: set PROMPTHEON_DATA_DIR to a folder.`);
  }
  for (const warning of settings.warnings) warn(warning);
  return settings;
}
