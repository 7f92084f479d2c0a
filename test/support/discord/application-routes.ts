import { checkCommand } from './command-limits.js';
import { refuseIf } from './refusals.js';
import { guildJson } from './world.js';

const COMMANDS = '/applications/{application_id}/commands';

export const applicationRoutes = {
  'GET /gateway/bot': (world) => ({
    url: world.gatewayUrl,
    shards: world.shards,
    session_start_limit: {
      total: 1000,
      remaining: Math.max(0, world.identifyBudget - world.identifies.length),
      reset_after: 3_600_000,
      max_concurrency: 16,
    },
  }),
  'GET /users/@me': (world) => world.bot,
  'GET /guilds/{guild_id}': (world, { params }) => joinedGuild(world, params),
  'GET /guilds/{guild_id}/roles': (world, { params }) => joinedGuild(world, params).roles,
  'GET /guilds/{guild_id}/members/{user_id}'(world, { params }) {
    const member = joinedGuild(world, params).members.find(({ user }) => user.id === params.user_id);
    refuseIf(!member, 10007);
    return member;
  },
  'GET /users/@me/guilds'(world, { query }) {
    const limit = Number(query.limit ?? 200);
    refuseIf(!(limit >= 1 && limit <= 200), 50035, 'limit is outside 1 to 200');
    const joined = [...world.guilds.values()].filter(
      ({ id, hasBot }) => hasBot && BigInt(id) > BigInt(query.after ?? 0),
    );
    return joined.slice(0, limit).map(({ id, name }) => ({ id, name }));
  },
  'GET /applications/@me': applicationJson,
  'GET /oauth2/applications/@me': applicationJson,

  [`GET ${COMMANDS}`]: (world, { params, query }) =>
    query.with_localizations === 'true' ? ownCommands(world, params) : withoutLocalizations(ownCommands(world, params)),
  [`PUT ${COMMANDS}`](world, { params, body }) {
    ownCommands(world, params);
    world.commands = body.map((command) => register(world, command));
    return world.commands;
  },
  [`POST ${COMMANDS}`](world, { params, body }) {
    const others = ownCommands(world, params).filter(({ name }) => name !== body.name);
    world.commands = [...others, register(world, body)];
    return world.commands.at(-1);
  },
};

function joinedGuild(world, { guild_id }) {
  const guild = world.guilds.get(guild_id);
  refuseIf(!guild?.hasBot, 10004);
  return guildJson(world, guild);
}

function applicationJson({ bot, application }) {
  return { id: bot.id, name: bot.username, description: '', icon: null, flags: 0, bot, ...application };
}

function withoutLocalizations(commands) {
  return JSON.parse(JSON.stringify(commands, (key, value) => (key.endsWith('_localizations') ? undefined : value)));
}

function ownCommands(world, { application_id }) {
  refuseIf(application_id !== world.bot.id, 50001);
  return world.commands;
}

/** Discord gives a command back in its own form, so a plain comparison with what was sent always differs. */
function register(world, command) {
  checkCommand(command);
  const unsupported = command.integration_types?.find((type) => !(type in world.application.integration_types_config));
  refuseIf(unsupported !== undefined, 50035, `the application does not support installation context ${unsupported}`);
  const isDefault = (key, value) => value === false || (key === 'options' && value.length === 0);
  return {
    id: world.commands.find(({ name }) => name === command.name)?.id ?? world.newId(),
    application_id: world.bot.id,
    version: world.newId(),
    type: 1,
    description: '',
    default_member_permissions: null,
    dm_permission: true,
    contexts: null,
    integration_types: Object.keys(world.application.integration_types_config).map(Number),
    nsfw: false,
    ...JSON.parse(JSON.stringify(command, (key, value) => (isDefault(key, value) ? undefined : value))),
  };
}
