import { messageLink } from 'discord.js';
import { corrected, inServer } from '../../jobs/in-server.js';
import { UsageError } from '../../src/base/errors.js';
import type { Interaction } from '../../src/discord/interaction.js';
import { LONGEST_REASON, reportCard } from '../../src/discord/moderation/report-card.js';
import { linePicker, reasonForm, WHOLE_ANSWER } from '../../src/discord/moderation/report-form.js';
import { clip, oneLine } from '../../src/discord/text/clip.js';
import { relativeTime } from '../../src/discord/text/safe-text.js';
import type { SavedAnswer } from '../../src/queue/saved-answers.js';
import { linesOf, shortHash } from '../../src/queue/servers/picture-line.js';
import type { ReportSubject } from '../../src/queue/servers/reports.js';
import type { Answer } from '../../src/research/answer.js';
import type { CommandContext, Control } from '../command.js';

const LONGEST_OPENING = 300;
const THANKS = { new: 'reportThanks', counted: 'reportCounted', repeated: 'reportRepeated' } as const;

/** A form cannot wait for Redis, so the lines are offered in a private message, and the form only asks why. */
const offerLines: Control = async (interaction, context, [key = '']) => {
  const { address, messageId = '', say } = interaction;
  if (await isOverLimit(interaction, context)) return;
  await interaction.deferPrivately();
  const { answer } = await requireOwnAnswer(interaction, context, key);
  await interaction.tell(linePicker(linesOf(answer.figure.graph), [key, address.isPrivate ? '' : messageId], say));
};

const askWhy: Control = async (interaction, context, [key = '', messageId = '']) => {
  if (await isOverLimit(interaction, context)) return;
  await interaction.showModal(reasonForm([key, messageId], interaction.text('value') || WHOLE_ANSWER, interaction.say));
};

const sendReport: Control = async (interaction, context, [key = '', messageId = '', lineId = '']) => {
  const { address, say } = interaction;
  const { serverId = '' } = address;
  if (await isOverLimit(interaction, context)) return;
  context.reports.limit.use(address.userId, Date.now());
  await interaction.acceptClick();
  const { answer, history } = await requireOwnAnswer(interaction, context, key);
  const subject = subjectOf(answer, lineId);
  if (!subject) return interaction.edit({ content: say('reportAlreadyHidden') });

  const { question = answer.figure.title, asker } = history.at(-1) ?? {};
  const url = messageId ? messageLink(address.channelId, messageId, serverId) : undefined;
  const reason = clip(oneLine(interaction.text('value')), LONGEST_REASON);
  const reporter = { userId: address.userId, at: Date.now(), reason };
  const filing = await context.reports.file(serverId, { ...subject, asked: { question, asker, url } }, reporter);
  if (filing.outcome === 'full') return interaction.edit({ content: say('reportsFull') });
  // A moderator can settle their own report on the spot.
  const isModerator = interaction.isModerator(context.moderation.moderatorRoleIds);
  await interaction.edit(isModerator ? reportCard(filing.state, say) : { content: say(THANKS[filing.outcome]) });
};

export const reportControls = { report: offerLines, 'report-pick': askWhy, 'report-send': sendReport };

/** Tells the member so. Moderators have no limit, since a report is how they hide a line. */
async function isOverLimit(interaction: Interaction, { reports, moderation }: CommandContext): Promise<boolean> {
  const until = reports.limit.blockedUntil(interaction.address.userId, Date.now());
  if (!until || interaction.isModerator(moderation.moderatorRoleIds)) return false;
  await interaction.tell(interaction.say('reportLimit', { when: relativeTime(until) }));
  return true;
}

async function requireOwnAnswer(
  { address, say }: Interaction,
  context: CommandContext,
  key: string,
): Promise<SavedAnswer> {
  const saved = await context.answers.find(key);
  if (!saved) throw new UsageError(say('expired'));
  if (!saved.serverId || saved.serverId !== address.serverId || address.isGuest)
    throw new UsageError(say('ofAnotherServer'));
  return { ...saved, answer: await corrected(saved.answer, await inServer(context, saved.serverId)) };
}

/** Undefined for a line that has been hidden since it was picked. */
function subjectOf({ text, sources: [source], figure }: Answer, lineId: string): ReportSubject | undefined {
  if (lineId !== WHOLE_ANSWER) {
    const line = linesOf(figure.graph).find(({ id }) => id === lineId);
    return line && { id: line.id, line };
  }
  return {
    id: shortHash(text),
    opening: clip(oneLine(text.replace(/\*+|\s*\[\d+\]/g, '')), LONGEST_OPENING),
    evidence: source && { quote: source.quote, url: source.url, page: source.title },
  };
}
