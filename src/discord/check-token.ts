import { messageOf, UsageError, UserError } from '../base/errors.js';
import type { DiscordApi } from './api.js';
import { isRefusal } from './errors.js';

/** Gives the application's id. It goes over REST, and so spends none of the day's logins. */
export async function checkToken(api: DiscordApi): Promise<string> {
  try {
    return (await api.application()).id;
  } catch (error) {
    if (isRefusal(error) && error.status === 401) {
      throw new UsageError(
        'Discord does not accept DISCORD_TOKEN: use Reset Token on the Bot page at https://discord.com/developers/applications and copy the new one.',
      );
    }
    throw new UserError(
      `Discord cannot be reached (${messageOf(error)}): check the network, and DISCORD_API_URL if it is set.`,
    );
  }
}
