import { UsageError } from '../src/base/errors.js';
import { withDeadline } from '../src/base/with-deadline.js';
import type { Interaction } from '../src/discord/interaction.js';
import type { Say } from '../src/discord/locale/catalogue.js';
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
import { checkQuestion, MAX_QUESTION_LENGTH } from '../src/research/question.js';
import type { CommandContext } from './command.js';

const QUEUEING_MS = 20_000;

interface Submission<Request> {
  request: Request;
  isPrivate: boolean;
  heading: string;
  acknowledgement(place: number): Message;
}

export async function submitQuestion(
  interaction: Interaction,
  { questions, metrics, log }: CommandContext,
  typed: QuestionRequest,
  isPrivate: boolean,
): Promise<void> {
  const { address, say } = interaction;
  const request = { ...typed, question: checked(typed.question, say) };
  const heading = questionHeading(request);
  const acknowledgement = (place: number): Message => notice(heading, placeInQueue(place, say), stopControls(address));
  const outcome = await submit(interaction, questions, log, { request, isPrivate, heading, acknowledgement });
  metrics.questions.inc({ outcome });
}

export async function submitCard(
  interaction: Interaction,
  { cards, log }: CommandContext,
  request: CardRequest,
  isPrivate: boolean,
): Promise<void> {
  const { say } = interaction;
  const acknowledgement = (): Message => ({ content: `⏳ ${say('lookingUp')}` });
  await submit(interaction, cards, log, { request, isPrivate, heading: cardHeading(request, say), acknowledgement });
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
    await interaction.tell(refusalWords(ticket, interaction.say));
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
    await interaction.edit(failureNotice(heading, interaction.say('noQueue')));
    return 'failed';
  }
}

function refusalWords(refusal: Refusal, say: Say): string {
  if (refusal.refused === 'full') return say('queueFull');
  return say(refusal.refused === 'member' ? 'memberLimit' : 'serverLimit', { when: relativeTime(refusal.until) });
}

/** A question is refused for being blank or too long. This says which in the member's language. */
function checked(question: string, say: Say): string {
  try {
    return checkQuestion(question);
  } catch {
    const { length } = [...question.trim()];
    if (length <= MAX_QUESTION_LENGTH) throw new UsageError(say('blankQuestion'));
    throw new UsageError(say('longQuestion', { length, limit: MAX_QUESTION_LENGTH }));
  }
}
