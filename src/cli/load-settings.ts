import { readSettings, type Settings } from '../setup/settings.js';
import { hideSecrets, tell } from './terminal.js';

export function loadSettings(): Settings {
  const settings = readSettings();
  hideSecrets(settings.secrets);
  for (const warning of settings.warnings) tell(`Warning: ${warning}`);
  return settings;
}
