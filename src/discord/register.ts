import { isDeepStrictEqual } from 'node:util';
import type { CommandDefinition, DiscordApi } from './api.js';

/** The fields that we declare. Discord adds others, and leaves out those that are false or empty. */
const DECLARED =
  /^(type|name|description|options|required|autocomplete|(min|max)_(value|length)|contexts|integration_types|\w+_localizations)$/;

/** Writes the commands only if Discord's copies differ, since writes are rationed. Says whether it did. */
export async function registerCommands(
  api: DiscordApi,
  applicationId: string,
  definitions: CommandDefinition[],
): Promise<boolean> {
  const registered = await api.commands(applicationId);
  if (isDeepStrictEqual(essence(byType(registered)), essence(byType(definitions)))) return false;
  await api.setCommands(applicationId, definitions);
  return true;
}

function byType(commands: { type?: number }[]): unknown[] {
  return commands.toSorted((a, b) => (a.type ?? 0) - (b.type ?? 0));
}

function essence(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(essence);
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).filter(([key, field]) => DECLARED.test(key) && !isUnset(field));
  return Object.fromEntries(
    fields.map(([key, field]) => [key, key.endsWith('_localizations') ? field : essence(field)]),
  );
}

function isUnset(field: unknown): boolean {
  return !field || (Array.isArray(field) && field.length === 0);
}
