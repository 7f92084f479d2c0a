import { UsageError } from '../../src/base/errors.js';
import { questionHeading, stoppedNotice } from '../../src/discord/views/progress.js';
import { withdraw } from '../../src/queue/withdraw.js';
import type { Control } from '../command.js';

export const stop: Control = async (interaction, { redis, queues, moderation, metrics }, [jobId = '', askerId]) => {
  if (interaction.address.userId !== askerId && !interaction.isModerator(moderation.moderatorRoleIds)) {
    throw new UsageError('Only the member who asked, or a moderator, can stop this.');
  }
  await interaction.acceptClick();
  const job = await withdraw(redis, queues.questions, jobId);
  if (job.was === 'ended') await interaction.tell('That one had just finished.');
  if (job.was !== 'waiting') return;
  metrics.questions.inc({ outcome: 'stopped' });
  await interaction.edit(stoppedNotice(job.data ? questionHeading(job.data.request) : ''));
};
