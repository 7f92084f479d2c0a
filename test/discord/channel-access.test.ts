import { PermissionFlagsBits } from 'discord.js';
import { expect, it } from 'vitest';
import { permissionsIn } from '../../src/discord/channel-access.js';

const { SendMessages, Administrator } = PermissionFlagsBits;
const allow = (id) => ({ id, allow: `${SendMessages}`, deny: '0' });
const deny = (id) => ({ id, allow: '0', deny: `${SendMessages}` });

it.each([
  ['a role of its own allows it', SendMessages, [], true],
  ["only another's role allows it", 0n, [allow('other')], false],
  ['the channel denies it to everyone', SendMessages, [deny('server')], false],
  ['a role overrules that', SendMessages, [allow('role'), deny('server')], true],
  ['one of its roles allows what another denies', 0n, [allow('role'), deny('second')], true],
  ['the bot itself is denied', SendMessages, [deny('bot'), allow('role')], false],
  ['it is an administrator', Administrator, [deny('bot')], true],
])('knows whether the bot may write where %s', (_, ofRole, overwrites, mayWrite) => {
  const roles = [
    { id: 'server', permissions: '0' },
    { id: 'role', permissions: `${ofRole}` },
    { id: 'other', permissions: `${Administrator}` },
  ];
  const held = permissionsIn({ permission_overwrites: overwrites }, roles, [['server'], ['role', 'second'], ['bot']]);
  expect(Boolean(held & SendMessages)).toBe(mayWrite);
});
