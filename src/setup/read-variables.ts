import { UsageError } from '../base/errors.js';
import { readEnvFile } from './env-file.js';
import { nearestName } from './near-miss.js';
import { DEFAULTS, VARIABLE_NAMES, type Variables, variablesSchema } from './variables.js';

export type Environment = Record<string, string | undefined>;

const QUOTED = /^["'`“”„‘’«](.*)["'`“”‘’»]$/s;

/** The environment wins over `.env`, and an empty value is no value in either. */
export function readVariables(environment: Environment, folder: string): { variables: Variables; warnings: string[] } {
  const file = readEnvFile(folder);
  const given = { ...withoutBlanks(file.values), ...withoutBlanks(environment) };
  const garbled = VARIABLE_NAMES.find((name) => given[name]?.includes('\uFFFD'));
  if (garbled) throw new UsageError(`${garbled} holds letters in an unknown encoding: save .env as UTF-8.`);

  const parsed = variablesSchema.safeParse({ ...DEFAULTS, ...given });
  if (!parsed.success) {
    // Values are never repeated: a secret may have been pasted on the wrong line.
    const faults = parsed.error.issues.map((issue) => `${String(issue.path[0])} must be ${issue.message}.`);
    throw new UsageError([...new Set(faults)].join(' '));
  }

  const warnings = [...file.warnings];
  for (const name of Object.keys(given).filter((name) => !VARIABLE_NAMES.includes(name))) {
    const meant = nearestName(name, name in file.values ? 'loosely' : 'strictly');
    if (meant && !(meant in given)) warnings.push(`${name} is not a setting and is ignored. Did you mean ${meant}?`);
  }
  if (given.LLM_MODEL && !given.LLM_BASE_URL) warnings.push('LLM_MODEL is ignored until LLM_BASE_URL is set too.');
  return { variables: parsed.data, warnings };
}

/** Quotes are dropped here too, because `docker run --env-file` and Windows's `set` pass them on. */
function withoutBlanks(values: Environment): Record<string, string> {
  const tidy = (value = ''): string =>
    value
      .replace(/\p{Cf}/gu, '')
      .trim()
      .replace(QUOTED, '$1')
      .trim();
  const entries = Object.entries(values).map(([name, value]) => [name, tidy(value)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== ''));
}
