import { crawlHeading } from '../../src/discord/views/crawl.js';
import { questionHeading, stoppedNotice } from '../../src/discord/views/progress.js';
import { UsageError } from '../../src/lore/user-error.js';
import { withdraw } from '../../src/queue/withdraw.js';
import type { Control } from '../command.js';
import { requireCrawlRights } from '../moderators.js';

export const stop: Control = async (interaction, { redis, queues, moderation, metrics }, [jobId = '', askerId]) => {
  if (interaction.address.userId !== askerId && !interaction.isModerator(moderation.moderatorRoleIds)) {
    throw new UsageError('Only the member who asked, or a moderator, can stop this.');
  }
  await interaction.acceptClick();
  const job = await withdraw(redis, queues.questions, jobId);
  if (job.was === 'ended') await interaction.tell('That one had just finished.');
  if (job.was !== 'waiting') return;
  metrics.questions.inc({ outcome: 'stopped' });
  await interaction.edit(stoppedNotice(job.request ? questionHeading(job.request) : ''));
};

export const cancelCrawl: Control = async (interaction, context, [jobId = '']) => {
  requireCrawlRights(interaction, context);
  await interaction.acceptClick();
  const job = await withdraw(context.redis, context.queues.crawls, jobId);
  if (job.was === 'waiting') return interaction.edit(stoppedNotice(job.request ? crawlHeading(job.request) : ''));
  await interaction.tell(
    job.was === 'ended'
      ? 'That crawl has already ended.'
      : 'Cancelling. The next crawl will go on from where this one stops.',
  );
};
