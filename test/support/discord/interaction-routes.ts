import { InteractionResponseType as Callback, InteractionType } from 'discord.js';
import { checkChoices, checkModal, EPHEMERAL } from './limits.js';
import { draftMessage, messageJson, postMessage, removeMessage, writeMessage } from './messages.js';
import { refuseIf } from './refusals.js';
import { lacksBot } from './world.js';

const ACK_DEADLINE_MS = 3000;
const TOKEN_LIFE_MS = 15 * 60_000;
const USERS_ONLY = ['users'];
const WEBHOOK = '/webhooks/{webhook_id}/{webhook_token}';

/** What an interaction's token allows. None of it needs the bot's token, or its access to the channel. */
export const interactionRoutes = {
  'POST /interactions/{interaction_id}/{interaction_token}/callback'(world, { params, query, body, uploads, at }) {
    const run = world.interactions.get(params.interaction_token);
    refuseIf(run?.id !== params.interaction_id, 10062);
    refuseIf(run.ackMs !== undefined, 40060);
    refuseIf(at - run.createdAt > ACK_DEADLINE_MS, 10062, `acknowledged after ${at - run.createdAt} ms`);
    refuseIf(!allowedCallbacks(run).includes(body.type), 50035, `callback type ${body.type} does not fit`);
    answer(world, run, body.type, { body: body.data ?? {}, uploads });
    run.ackMs = at - run.createdAt;
    if (query.with_response !== 'true') return undefined;

    const { id, type, reply } = run;
    const showsMessage = reply && body.type !== Callback.DeferredMessageUpdate;
    const about = showsMessage && {
      response_message_id: reply.id,
      response_message_loading: reply.loading,
      response_message_ephemeral: reply.ephemeral,
    };
    const message = showsMessage ? messageJson(world, reply) : undefined;
    return { interaction: { id, type, ...about }, resource: { type: body.type, message } };
  },

  [`POST ${WEBHOOK}`](world, request) {
    const run = acknowledgedRun(world, request.params);
    refuseIf(request.query.thread_id, 50035, 'a follow-up cannot go to a thread');
    if (run.reply?.loading && !run.reply.deleted) {
      return messageJson(world, writeMessage(world, run.reply, request, USERS_ONLY));
    }
    refuseIf(lacksBot(run.channel) && run.followUps.length >= 5, 40094);
    const message = draftMessage(world, run.channel, { flags: flagsFor(run, request.body), interaction: run });
    run.followUps.push(postMessage(world, writeMessage(world, message, request, USERS_ONLY)));
    return messageJson(world, message);
  },

  ...messageRoutes(`${WEBHOOK}/messages/@original`),
  ...messageRoutes(`${WEBHOOK}/messages/{message_id}`),
};

function messageRoutes(path) {
  return {
    [`GET ${path}`]: (world, { params }) => messageJson(world, ownMessage(world, params)),
    [`DELETE ${path}`]: (world, { params }) => removeMessage(world, ownMessage(world, params)),
    [`PATCH ${path}`]: (world, request) =>
      messageJson(world, writeMessage(world, ownMessage(world, request.params), request, USERS_ONLY)),
  };
}

/** Where a server does not let a member use apps of their own, only that member sees the app's messages. */
function flagsFor({ channel, member }, { flags = 0 }) {
  return channel.guild?.hasBot === false && !member.mayUseExternalApps ? flags | EPHEMERAL : flags;
}

function allowedCallbacks({ type, source }) {
  if (type === InteractionType.ApplicationCommandAutocomplete) return [Callback.ApplicationCommandAutocompleteResult];
  return [
    Callback.ChannelMessageWithSource,
    Callback.DeferredChannelMessageWithSource,
    ...(source ? [Callback.UpdateMessage, Callback.DeferredMessageUpdate] : []),
    ...(type === InteractionType.ModalSubmit ? [] : [Callback.Modal]),
  ];
}

function answer(world, run, type, request) {
  const data = request.body;
  const draft = () => draftMessage(world, run.channel, { flags: flagsFor(run, data), interaction: run });
  switch (type) {
    case Callback.ChannelMessageWithSource:
      run.reply = postMessage(world, writeMessage(world, draft(), request, USERS_ONLY));
      break;
    case Callback.DeferredChannelMessageWithSource:
      refuseIf(data.flags & ~EPHEMERAL, 50035, 'a deferral takes only the ephemeral flag');
      run.reply = postMessage(world, { ...draft(), loading: true });
      break;
    case Callback.UpdateMessage:
      run.reply = writeMessage(world, run.source, request, USERS_ONLY);
      break;
    case Callback.DeferredMessageUpdate:
      run.reply = run.source;
      break;
    case Callback.Modal:
      checkModal(data);
      run.modal = data;
      break;
    default:
      checkChoices(data.choices);
      run.choices = data.choices ?? [];
  }
}

function acknowledgedRun(world, { webhook_id, webhook_token }) {
  const run = world.interactions.get(webhook_token);
  refuseIf(webhook_id !== world.bot.id, 10015);
  refuseIf(!run || world.now() - run.createdAt > TOKEN_LIFE_MS, 50027);
  refuseIf(run.ackMs === undefined, 10015);
  refuseIf(!world.channels.has(run.channel.id), 10003);
  return run;
}

function ownMessage(world, params) {
  const { reply, followUps } = acknowledgedRun(world, params);
  const message = params.message_id ? [reply, ...followUps].find((own) => own?.id === params.message_id) : reply;
  refuseIf(!message || message.deleted, 10008);
  return message;
}
