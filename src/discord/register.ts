import { isDeepStrictEqual } from 'node:util';
import type { CommandDefinition, DiscordApi } from './api.js';

/** The fields that we declare. Discord adds others, and leaves out those that are false or empty. */
const DECLARED = new Set(
  'type name description options required autocomplete choices value min_value max_value min_length max_length contexts integration_types'.split(
    ' ',
  ),
);

/** Writes the command only if Discord's copy differs, since writes are rationed. Says whether it did. */
export async function registerCommand(
  api: DiscordApi,
  applicationId: string,
  definition: CommandDefinition,
): Promise<boolean> {
  const registered = await api.commands(applicationId);
  if (isDeepStrictEqual(essence(registered), essence([definition]))) return false;
  await api.setCommands(applicationId, [definition]);
  return true;
}

function essence(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(essence);
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).filter(([key, field]) => DECLARED.has(key) && !isUnset(field));
  return Object.fromEntries(fields.map(([key, field]) => [key, essence(field)]));
}

function isUnset(field: unknown): boolean {
  return field === undefined || field === null || field === false || (Array.isArray(field) && field.length === 0);
}
