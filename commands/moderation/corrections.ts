import { UsageError } from '../../src/base/errors.js';
import type { Interaction } from '../../src/discord/interaction.js';
import { type CorrectionsView, correctionsList } from '../../src/discord/moderation/corrections-list.js';
import { isWaiting, lineInBold, reportCard } from '../../src/discord/moderation/report-card.js';
import { may, permissionHint } from '../../src/discord/permissions.js';
import { type Correction, correctionsOf } from '../../src/queue/servers/corrections.js';
import type { HiddenTie } from '../../src/search/library/hidden-tie.js';
import { correctionsJson } from '../../src/setup/corrections-file.js';
import type { CommandContext, Control, Subcommand } from '../command.js';
import { forModerators, requireModerator } from '../moderators.js';

export const corrections: Subcommand = {
  term: 'corrections',
  async run(interaction, context): Promise<void> {
    requireModerator(interaction, context);
    await interaction.deferPrivately();
    await showList(interaction, context, {});
  },
};

const turnPage: Control = async (interaction, context, [, list, page]) => {
  await interaction.acceptClick();
  await showList(interaction, context, { list: list === 'hidden' ? list : 'waiting', page: Number(page) || 0 });
};

const openReport: Control = async (interaction, { reports }, [serverId = '']) => {
  const { say } = interaction;
  await interaction.deferPrivately();
  const state = await reports.find(serverId, interaction.text('value'));
  await interaction.tell(state ? reportCard(state, say) : say('reportGone'));
};

const restoreLine: Control = async (interaction, context, [serverId = '', page]) => {
  const { address, say } = interaction;
  await interaction.acceptClick();
  const line = (await correctionsOf(context.redis, serverId).find(interaction.text('value')))?.line;
  if (line) await context.reports.restore(serverId, line.id, { userId: address.userId, at: Date.now() });
  const news = line && `↩️ ${say('lineRestored', { line: lineInBold(line) })}`;
  await showList(interaction, context, { list: 'hidden', page: Number(page) || 0, news });
};

const exportFile: Control = async (interaction, context, [serverId = '']) => {
  const { address, say } = interaction;
  if (!may(address, 'attachFiles')) throw new UsageError(permissionHint(say, 'needForFile', ['attachFiles']));
  await interaction.deferPrivately();
  const data = Buffer.from(correctionsJson((await newestFirst(context, serverId)).map(asRow)));
  await interaction.tell({ content: say('correctionsExported'), file: { name: 'corrections.json', data } });
};

export const correctionsControls = {
  'corrections-page': forModerators(turnPage),
  'corrections-open': forModerators(openReport),
  'corrections-restore': forModerators(restoreLine),
  'corrections-export': forModerators(exportFile),
};

/** Unless told which list, it shows the reports if any are waiting. */
async function showList(
  interaction: Interaction,
  context: CommandContext,
  wanted: Partial<Pick<CorrectionsView, 'list' | 'page' | 'news'>>,
): Promise<void> {
  const { serverId = '' } = interaction.address;
  const [reports, hidden] = await Promise.all([context.reports.all(serverId), newestFirst(context, serverId)]);
  const waiting = reports.filter(isWaiting);
  const list = waiting.length > 0 ? 'waiting' : 'hidden';
  await interaction.edit(correctionsList({ serverId, waiting, hidden, list, page: 0, ...wanted }, interaction.say));
}

async function newestFirst({ redis }: CommandContext, serverId: string): Promise<Correction[]> {
  return (await correctionsOf(redis, serverId).all()).sort((a, b) => b.by.at - a.by.at);
}

/** By title, so that the host can read it, and with no member's name. */
function asRow({ line: { source, kind, target }, by }: Correction): HiddenTie {
  const reason = `hidden by a moderator on ${new Date(by.at).toISOString().slice(0, 10)}`;
  return { source: source.title, kind, target: target.title, reason };
}
