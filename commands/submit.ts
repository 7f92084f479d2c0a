import { withDeadline } from '../src/base/with-deadline.js';
import type { Interaction } from '../src/discord/interaction.js';
import type { Message } from '../src/discord/message.js';
import { relativeTime } from '../src/discord/text/safe-text.js';
import {
  cardHeading,
  failureNotice,
  notice,
  placeInQueue,
  questionHeading,
  stopControls,
} from '../src/discord/views/progress.js';
import type { Logger } from '../src/operations/logger.js';
import type { Intake, Refusal } from '../src/queue/intake.js';
import { type CardRequest, jobIdOf, type QuestionRequest } from '../src/queue/job-data.js';
import type { CommandContext } from './command.js';

const QUEUEING_MS = 20_000;
const NO_QUEUE = 'I cannot reach my queue. If no answer appears here in a few minutes, please ask again.';

interface Submission<Request> {
  request: Request;
  isPrivate: boolean;
  heading: string;
  acknowledgement(place: number): Message;
}

export async function submitQuestion(
  interaction: Interaction,
  { questions, metrics, log }: CommandContext,
  request: QuestionRequest,
  isPrivate: boolean,
): Promise<void> {
  const { address } = interaction;
  const heading = questionHeading(request);
  const acknowledgement = (place: number): Message =>
    notice(heading, placeInQueue(place), stopControls(jobIdOf(address), address.userId));
  const outcome = await submit(interaction, questions, log, { request, isPrivate, heading, acknowledgement });
  metrics.questions.inc({ outcome });
}

export async function submitCard(
  interaction: Interaction,
  { cards, log }: CommandContext,
  request: CardRequest,
  isPrivate: boolean,
): Promise<void> {
  const acknowledgement = (): Message => ({ content: '⏳ Looking it up…' });
  await submit(interaction, cards, log, { request, isPrivate, heading: cardHeading(request), acknowledgement });
}

/** The acknowledgement is the first I/O, so a slow Redis cannot make it late. */
async function submit<Request>(
  interaction: Interaction,
  intake: Intake<Request>,
  log: Logger,
  { request, isPrivate, heading, acknowledgement }: Submission<Request>,
): Promise<'queued' | 'refused' | 'failed'> {
  const ticket = intake.admit(interaction.address);
  if ('refused' in ticket) {
    await interaction.tell(refusalWords(ticket));
    return 'refused';
  }
  const releaseAndThrow = (error: unknown): never => {
    intake.release(interaction.address);
    throw error;
  };
  const address = await interaction.reply(acknowledgement(ticket.place), isPrivate).catch(releaseAndThrow);
  const jobId = jobIdOf(address);
  try {
    await withDeadline(intake.enqueue(address, request, ticket).catch(releaseAndThrow), QUEUEING_MS);
    log.info({ jobId, place: ticket.place }, 'Queued.');
    return 'queued';
  } catch (err) {
    log.error({ err, jobId }, 'A request could not be queued.');
    await interaction.edit(failureNotice(heading, NO_QUEUE));
    return 'failed';
  }
}

function refusalWords(refusal: Refusal): string {
  if (refusal.refused === 'full') return 'My queue is full just now. Please try again in a few minutes.';
  const who = refusal.refused === 'member' ? 'You have reached your' : 'This server has reached its';
  return `${who} hourly limit. You can ask again ${relativeTime(refusal.until)}.`;
}
