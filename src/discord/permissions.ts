import { OAuth2Scopes, PermissionFlagsBits, PermissionsBitField } from 'discord.js';
import type { Address } from '../queue/address.js';

/** What the bot asks for, under the names that Discord's settings give them. */
const WANTED = {
  'View Channel': PermissionFlagsBits.ViewChannel,
  'Send Messages': PermissionFlagsBits.SendMessages,
  'Create Public Threads': PermissionFlagsBits.CreatePublicThreads,
  'Send Messages in Threads': PermissionFlagsBits.SendMessagesInThreads,
  'Read Message History': PermissionFlagsBits.ReadMessageHistory,
  'Embed Links': PermissionFlagsBits.EmbedLinks,
  'Attach Files': PermissionFlagsBits.AttachFiles,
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

export function permissionHint(missing: Permission[], purpose: string): string {
  const names = new Intl.ListFormat('en').format(missing);
  return `To ${purpose}, I need the ${names} permission${missing.length > 1 ? 's' : ''} in this channel.`;
}

export function inviteLink(applicationId: string): string {
  const query = new URLSearchParams({
    client_id: applicationId,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PermissionsBitField.resolve(Object.values(WANTED))),
  });
  return `https://discord.com/oauth2/authorize?${query}`;
}
