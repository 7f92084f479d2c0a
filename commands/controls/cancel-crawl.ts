import { Reply } from '../../src/discord/reply.js';
import { crawlHeading } from '../../src/discord/views/crawl.js';
import { stoppedNotice } from '../../src/discord/views/progress.js';
import { JobState } from '../../src/queue/job-state.js';
import { withdraw } from '../../src/queue/withdraw.js';
import type { Control } from '../command.js';
import { requireCrawlRights } from '../moderators.js';

const ENDED = 'That crawl has already ended.';
const CANCELLING = 'Cancelling. The next crawl will go on from where this one stops.';

/** The button is on the crawl's own message, and also on the status, which is private. */
export const cancelCrawl: Control = async (interaction, context, [jobId = '']) => {
  requireCrawlRights(interaction, context);
  await interaction.acceptClick();
  const job = await withdraw(context.redis, context.queues.crawls, jobId);
  if (job.was !== 'waiting') return interaction.tell(job.was === 'ended' ? ENDED : CANCELLING);

  const stopped = stoppedNotice(job.data ? crawlHeading(job.data.request) : '');
  if (!interaction.address.isPrivate) return interaction.edit(stopped);
  if (job.data?.address) {
    await new Reply(context.api, job.data.address, new JobState(context.redis, jobId)).update(stopped);
  }
  await interaction.tell(job.data ? 'Cancelled.' : ENDED);
};
