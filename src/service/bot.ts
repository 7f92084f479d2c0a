import type { APIInteraction } from 'discord.js';
import type { CommandContext } from '../../commands/command.js';
import { definitions, handleInteraction } from '../../commands/promptheon.js';
import { handleMessage } from '../../commands/talk.js';
import { corrected, inServer } from '../../jobs/in-server.js';
import type { UserError } from '../base/errors.js';
import { withDeadline } from '../base/with-deadline.js';
import { accessReader } from '../discord/channel-access.js';
import { LongWaitError } from '../discord/errors.js';
import { openGateway } from '../discord/gateway.js';
import { proxyGateway } from '../discord/gateway-proxy.js';
import { type HeardMessage, isForBot } from '../discord/hearing.js';
import { Interaction } from '../discord/interaction.js';
import { ReportDesk } from '../discord/moderation/report-desk.js';
import { installLink, inviteLink } from '../discord/permissions.js';
import { registerCommands } from '../discord/register.js';
import { waitingOut } from '../discord/transport.js';
import { startExplorerServer } from '../operations/explorer-server.js';
import { Intake } from '../queue/intake.js';
import { SettingsMirror } from '../queue/servers/server-settings.js';
import type { Foundation } from './foundation.js';
import { watchLeftServers } from './left-servers.js';

/** Cards cost no model call, so members may open this many for each question that they may ask. */
const CARDS_PER_QUESTION = 5;
const LAST_INTERACTIONS_MS = 3000;

export interface Bot {
  isConnected(): Promise<boolean>;
  /** Resolves, with the reason, once the gateway is closed for good. The process should then exit. */
  lost: Promise<UserError>;
  stop(): Promise<void>;
}

/** The side that faces members: it takes interactions and messages from the gateway and queues the work. */
export async function startBot(foundation: Foundation): Promise<Bot> {
  const { settings, log, discord, answers, parts } = foundation;
  const context = commandContext(foundation);
  const intakes = [context.questions, context.cards, context.games];
  const inHand = new Set<Promise<void>>();
  function hold(handling: Promise<void>): void {
    inHand.add(handling);
    void handling.finally(() => inHand.delete(handling));
  }
  function onInteraction(event: APIInteraction): void {
    hold(handleInteraction(new Interaction(discord.api, event, context.serverSettings.of(event.guild_id)), context));
  }
  function onMessage(event: HeardMessage): void {
    if (isForBot(event, discord.application.botId)) hold(handleMessage(event, context));
  }

  const explorer =
    settings.explorer && !settings.web.withBot
      ? await startExplorerServer(settings.explorer, async (key) => {
          const saved = await answers.find(key);
          if (!saved) return undefined;
          const server = await inServer(context, saved.serverId);
          return parts.renderer.explorer((await corrected(saved.answer, server)).figure, { theme: server.theme });
        })
      : undefined;
  const closing = new AbortController();
  async function closeDoors(): Promise<void> {
    closing.abort();
    for (const intake of intakes) intake.close();
    await explorer?.close();
  }

  try {
    await Promise.all([...intakes.map((intake) => intake.open()), context.serverSettings.open()]);
    await offerCommands(foundation, closing.signal);
    proxyGateway(settings);
    const gateway = await openGateway({ ...discord, log, onInteraction, ...(settings.hearsMessages && { onMessage }) });
    watchLeftServers(context, closing.signal);
    // Autocomplete cannot wait for the names to be read.
    parts.researcher.suggest('', 1).catch((err) => log.warn({ err }, 'The index could not be read.'));
    return {
      isConnected: gateway.isConnected,
      lost: gateway.lost,
      async stop(): Promise<void> {
        const handled = gateway.close().then(() => Promise.all(inHand));
        await withDeadline(handled, LAST_INTERACTIONS_MS).catch(() => {});
        await closeDoors();
        // Members whose requests never reached Redis are now being told so.
        await withDeadline(handled, LAST_INTERACTIONS_MS);
      },
    };
  } catch (error) {
    await closeDoors();
    throw error;
  }
}

/** Under a long rate limit the commands are registered later, and those that Discord has keep working meanwhile. */
async function offerCommands({ discord: { api, application }, log }: Foundation, closing: AbortSignal): Promise<void> {
  const register = async (): Promise<void> => {
    if (await registerCommands(api, application.id, definitions(application))) log.info('Registered the commands.');
  };
  await register().catch((error) => {
    if (!(error instanceof LongWaitError)) throw error;
    waitingOut(register, closing).catch(
      (err) => closing.aborted || log.error({ err }, 'The commands are not registered.'),
    );
  });
  if (application.interactionsEndpointUrl) {
    log.error('No command will reach the bot until you clear the Interactions Endpoint URL in the developer portal.');
  }
  log.info(`Invite the bot to a server: ${inviteLink(application.id)}`);
  log.info(
    application.isUserInstallable
      ? `Add it to your account, to use it in any chat: ${installLink(application.id)}`
      : 'To let members add the bot to their accounts, tick User Install on the Installation page of the developer portal, and restart.',
  );
}

function commandContext(foundation: Foundation): CommandContext {
  const { settings, discord, parts, queues, redis, crawls, answers, budget, metrics, log } = foundation;
  const serverSettings = new SettingsMirror(redis);
  return {
    api: discord.api,
    application: discord.application,
    readAccess: accessReader(discord.api, discord.application.botId),
    redis,
    queues,
    crawls,
    answers,
    budget,
    metrics,
    log,
    questions: new Intake(redis, queues.questions, settings.limits),
    cards: new Intake(redis, queues.cards, settings.limits, CARDS_PER_QUESTION),
    games: new Intake(redis, queues.games, settings.limits),
    serverSettings,
    reports: new ReportDesk(redis, discord.api, serverSettings, log),
    undoCrawl: () => parts.crawler.undo(),
    researcher: parts.researcher,
    renderer: parts.renderer,
    portals: () => parts.crawler.portals(),
    modelStatus: () => parts.health.status(parts.models),
    moderation: settings.crawl,
    host: { ...settings.host, memberPerHour: settings.limits.memberPerHour, hearsMessages: settings.hearsMessages },
    theme: settings.theme,
  };
}
