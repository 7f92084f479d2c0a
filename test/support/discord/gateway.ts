import { GatewayCloseCodes as Close, GatewayIntentBits as Intent, GatewayOpcodes as Op } from 'discord.js';
import { WebSocketServer } from 'ws';
import { guildJson } from './world.js';

const PRIVILEGED = Intent.GuildMembers | Intent.GuildPresences | Intent.MessageContent;

function intentFor(event, guild) {
  if (event !== 'MESSAGE_CREATE') return Intent.Guilds;
  return guild ? Intent.GuildMessages : Intent.DirectMessages;
}

/** The WebSocket half: identify, heartbeat, resume, and events routed to the shard that holds their guild. */
export function startGateway(world, server) {
  const sockets = new WebSocketServer({ server });
  const sessions = new Map();
  const send = (socket, payload) => socket.send(JSON.stringify({ s: null, t: null, d: null, ...payload }));
  const holds = ({ shard: [id, count] }, guild) => (guild ? Number(BigInt(guild.id) >> 22n) % count : 0) === id;
  const isOpen = ({ socket }) => socket.readyState === socket.OPEN;

  function emit(session, t, d) {
    const event = { op: Op.Dispatch, s: ++session.sequence, t, d };
    if (isOpen(session)) send(session.socket, event);
    else session.missed.push(event);
  }

  function identify(socket, { token, intents, shard = [0, 1] }) {
    world.identifies.push({ shard, intents });
    if (token !== world.token) return socket.close(Close.AuthenticationFailed);
    if (intents & PRIVILEGED) return socket.close(Close.DisallowedIntents);
    if (shard[0] >= shard[1]) return socket.close(Close.InvalidShard);
    if (shard[1] < world.shards) return socket.close(Close.ShardingRequired);

    for (const [id, earlier] of sessions) if (!isOpen(earlier) && earlier.shard[0] === shard[0]) sessions.delete(id);
    const session = { id: world.newId(), socket, shard, intents, sequence: 0, missed: [] };
    sessions.set(session.id, session);
    const guilds = [...world.guilds.values()].filter((guild) => guild.hasBot && holds(session, guild));
    emit(session, 'READY', {
      v: 10,
      user: world.bot,
      application: { id: world.bot.id, flags: 0 },
      guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
      session_id: session.id,
      resume_gateway_url: world.gatewayUrl,
      shard,
    });
    if (intents & Intent.Guilds) for (const guild of guilds) emit(session, 'GUILD_CREATE', guildJson(world, guild));
  }

  function resume(socket, { token, session_id }) {
    const session = sessions.get(session_id);
    if (!session || token !== world.token) return send(socket, { op: Op.InvalidSession, d: false });
    session.socket = socket;
    for (const event of session.missed.splice(0)) send(socket, event);
    emit(session, 'RESUMED', {});
  }

  sockets.on('connection', (socket) => {
    socket.on('error', () => {});
    socket.on('message', (data) => {
      const { op, d } = JSON.parse(data.toString());
      if (op === Op.Heartbeat) send(socket, { op: Op.HeartbeatAck });
      else if (op === Op.Identify) identify(socket, d);
      else if (op === Op.Resume) resume(socket, d);
    });
    send(socket, { op: Op.Hello, d: { heartbeat_interval: 41_250 } });
  });

  world.dispatch = (guild, event, data) => {
    if (event === 'INTERACTION_CREATE' && world.application.interactions_endpoint_url) return;
    for (const session of sessions.values()) {
      const isWanted = event === 'INTERACTION_CREATE' || session.intents & intentFor(event, guild);
      if (isWanted && holds(session, guild)) emit(session, event, data);
    }
  };

  return {
    connectedShards: () => [...new Set([...sessions.values()].filter(isOpen).map(({ shard }) => shard[0]))].sort(),
    drop(code = Close.UnknownError) {
      for (const socket of sockets.clients) socket.close(code);
    },
    stop() {
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
    },
  };
}
