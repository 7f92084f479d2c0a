import { readSettings, type Settings } from '../setup/settings.js';
import { hideSecrets, tell } from './terminal.js';

export function loadSettings(warn = (warning: string): void => tell(`Warning: ${warning}`)): Settings {
  const settings = readSettings();
  hideSecrets(settings.secrets);
  for (const warning of settings.warnings) warn(warning);
  return settings;
}
