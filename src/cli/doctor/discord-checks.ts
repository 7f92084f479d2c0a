import type { Application } from '../../discord/application.js';
import type { Settings } from '../../setup/settings.js';
import type { Check, Finding } from './finding.js';

export const checkDiscord: Check = async (settings) => {
  const { token, apiUrl } = settings.discord;
  if (!token) return [['off', 'DISCORD_TOKEN is not set. "promptheon start" says how to get one.']];
  const { DiscordApi } = await import('../../discord/api.js');
  const { readApplication } = await import('../../discord/application.js');
  const { inviteLink } = await import('../../discord/permissions.js');
  const application = await readApplication(new DiscordApi({ token, apiUrl }));
  return [
    ['ok', `The token is accepted. Invite the bot with ${inviteLink(application.id)}`],
    ...portalFindings(application, settings),
  ];
};

function portalFindings(application: Application, { crawl }: Settings): Finding[] {
  const findings: Finding[] = [];
  if (application.interactionsEndpointUrl) {
    findings.push([
      'FAIL',
      'Discord sends every command to an Interactions Endpoint URL, so the bot gets none. Clear that field on the General Information page of the developer portal.',
    ]);
  }
  if (application.requiresCodeGrant) {
    findings.push([
      'FAIL',
      'The invite link cannot add the bot. Turn off Requires OAuth2 Code Grant on the Bot page of the developer portal.',
    ]);
  }
  if (application.isPublic && !crawl.serverIds) {
    findings.push([
      'warn',
      'The bot is public, so anyone can add it to a server of their own and re-crawl your index. Set RECRAWL_SERVER_IDS, or turn off Public Bot.',
    ]);
  }
  return findings;
}
