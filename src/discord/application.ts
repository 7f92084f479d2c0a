import { ApplicationIntegrationType } from 'discord.js';
import { messageOf, UsageError, UserError } from '../base/errors.js';
import type { DiscordApi } from './api.js';
import { isRefusal, LongWaitError } from './errors.js';
import { waitingOut } from './transport.js';

/** The developer portal's settings that decide whether and where the bot works. */
export interface Application {
  id: string;
  /** Of the bot's user. Only in old applications is it another than `id`. */
  botId: string;
  /** While this is set, the gateway gets no interaction. */
  interactionsEndpointUrl?: string;
  /** While this is on, the invite link does not add the bot. */
  requiresCodeGrant: boolean;
  /** Anyone may add the bot to a server. */
  isPublic: boolean;
  isUserInstallable: boolean;
}

/** Checks the token over REST, and so spends none of the day's logins. Only a patient caller waits out a long 429. */
export async function readApplication(api: DiscordApi, { isPatient = false } = {}): Promise<Application> {
  const reading = isPatient ? waitingOut(() => api.application()) : api.application();
  const application = await reading.catch((error) => Promise.reject(explained(error)));
  const installs = application.integration_types_config;
  return {
    id: application.id,
    botId: application.bot?.id ?? application.id,
    interactionsEndpointUrl: application.interactions_endpoint_url ?? undefined,
    requiresCodeGrant: application.bot_require_code_grant,
    isPublic: application.bot_public,
    isUserInstallable: !installs || ApplicationIntegrationType.UserInstall in installs,
  };
}

function explained(error: unknown): UserError {
  if (error instanceof LongWaitError) {
    return new UserError(`${error.message}: try again then. Other bots at this address count towards the limit.`);
  }
  if (!isRefusal(error)) {
    const cause = messageOf((error instanceof Error && error.cause) || error);
    return new UserError(`Discord cannot be reached (${cause}): check the network, and DISCORD_API_URL if it is set.`);
  }
  if (error.status !== 401) {
    return new UserError(`Discord refused the bot (HTTP ${error.status}, code ${error.code}): ${error.message}`);
  }
  return new UsageError(
    'Discord does not accept DISCORD_TOKEN: use Reset Token on the Bot page at https://discord.com/developers/applications and copy the new one.',
  );
}
