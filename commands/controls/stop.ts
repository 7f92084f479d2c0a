import { UsageError } from '../../src/base/errors.js';
import { unlessRefused } from '../../src/discord/errors.js';
import { sayIn } from '../../src/discord/locale/catalogue.js';
import { Reply } from '../../src/discord/reply.js';
import { questionHeading, stoppedNotice } from '../../src/discord/views/progress.js';
import type { Address } from '../../src/queue/address.js';
import { jobIdOf } from '../../src/queue/job-data.js';
import { JobState } from '../../src/queue/job-state.js';
import { withdraw } from '../../src/queue/withdraw.js';
import type { CommandContext, Control } from '../command.js';

/** The button is on the reply, and also in the thread. */
export const stop: Control = async (interaction, context, [jobId = '', askerId, place]) => {
  const { api, redis, queues, moderation, metrics } = context;
  const { address, say, messageId = '' } = interaction;
  if (address.userId !== askerId && !interaction.isModerator(moderation.moderatorRoleIds)) {
    throw new UsageError(say('notYoursToStop'));
  }
  await interaction.acceptClick();
  const job = await withdraw(redis, queues.questions, jobId);
  if (job.was === 'running') return;
  const data = job.was === 'waiting' ? job.data : undefined;
  const isInThread = place === 'thread';
  if (isInThread) await unlessRefused(api.removeControls(address.channelId, messageId));
  if (job.was === 'ended' || (isInThread && !data)) return interaction.tell(say('alreadyFinished'));

  metrics.questions.inc({ outcome: 'stopped' });
  const heading = data ? questionHeading(data.request) : '';
  if (isInThread && data?.address) await showStopped(context, data.address, heading);
  else await interaction.edit(stoppedNotice(heading, say));
};

/** For a job that was taken out of the queue, from anywhere but its own reply. */
export async function showStopped({ api, redis }: CommandContext, address: Address, heading: string): Promise<void> {
  const reply = new Reply(api, address, new JobState(redis, jobIdOf(address)));
  await reply.update(stoppedNotice(heading, sayIn(address.locale)));
}
