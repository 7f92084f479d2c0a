import { crawlHeading } from '../../src/discord/views/crawl.js';
import { stoppedNotice } from '../../src/discord/views/progress.js';
import { withdraw } from '../../src/queue/withdraw.js';
import type { Control } from '../command.js';
import { requireCrawlRights } from '../moderators.js';
import { showStopped } from './stop.js';

/** The button is on the crawl's own message, and also on the status, which is private. */
export const cancelCrawl: Control = async (interaction, context, [jobId = '']) => {
  const { say } = interaction;
  requireCrawlRights(interaction, context);
  await interaction.acceptClick();
  const job = await withdraw(context.redis, context.queues.crawls, jobId);
  if (job.was !== 'waiting') return interaction.tell(say(job.was === 'ended' ? 'crawlEnded' : 'crawlCancelling'));

  const heading = job.data ? crawlHeading(job.data.request, say) : '';
  if (!interaction.address.isPrivate) return interaction.edit(stoppedNotice(heading, say));
  if (job.data?.address) await showStopped(context, job.data.address, heading);
  await interaction.tell(say(job.data ? 'crawlCancelled' : 'crawlEnded'));
};
