import { ApplicationIntegrationType, OAuth2Scopes, PermissionFlagsBits, PermissionsBitField } from 'discord.js';
import type { Address } from '../queue/address.js';
import type { Say } from './locale/catalogue.js';

/** What the bot asks for. Each key is also the phrase that names it as Discord's settings do. */
const WANTED = {
  viewChannel: PermissionFlagsBits.ViewChannel,
  sendMessages: PermissionFlagsBits.SendMessages,
  createPublicThreads: PermissionFlagsBits.CreatePublicThreads,
  sendMessagesInThreads: PermissionFlagsBits.SendMessagesInThreads,
  readMessageHistory: PermissionFlagsBits.ReadMessageHistory,
  embedLinks: PermissionFlagsBits.EmbedLinks,
  attachFiles: PermissionFlagsBits.AttachFiles,
};

export type Permission = keyof typeof WANTED;

export function missingPermissions(address: Address, ...needed: Permission[]): Permission[] {
  if (!address.serverId) return [];
  const held = new PermissionsBitField(BigInt(address.permissions));
  return needed.filter((name) => !held.has(WANTED[name]));
}

export function may(address: Address, permission: Permission): boolean {
  return missingPermissions(address, permission).length === 0;
}

/** In bytes: none where the bot may attach no file. */
export function roomForFile(address?: Address): number {
  return address && may(address, 'attachFiles') ? address.uploadLimit : 0;
}

export function permissionHint(
  say: Say,
  purpose: 'needForThread' | 'needForPicture' | 'needForExplorer' | 'needForFile',
  missing: Permission[],
): string {
  return say(purpose, { permissions: missing.map((permission) => say(permission)).join(', ') });
}

/** Adds the bot to a server. */
export function inviteLink(applicationId: string): string {
  return authorizeLink({
    client_id: applicationId,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PermissionsBitField.resolve(Object.values(WANTED))),
  });
}

/** Adds the commands to a member's own account, for use in any chat. */
export function installLink(applicationId: string): string {
  return authorizeLink({
    client_id: applicationId,
    scope: OAuth2Scopes.ApplicationsCommands,
    integration_type: String(ApplicationIntegrationType.UserInstall),
  });
}

function authorizeLink(query: Record<string, string>): string {
  return `https://discord.com/oauth2/authorize?${new URLSearchParams(query)}`;
}
