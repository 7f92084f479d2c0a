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
import type { Intake, Refusal } from '../src/queue/intake.js';
import { type CardRequest, jobIdOf, type QuestionRequest } from '../src/queue/job-data.js';
import { checkQuestion, MAX_QUESTION_LENGTH } from '../src/research/question.js';
import { pointElsewhere } from './channels.js';
import type { CommandContext } from './command.js';

const QUEUEING_MS = 20_000;

/** An interaction, or a message that was written to the bot. */
type Asker = Pick<Interaction, 'address' | 'say' | 'reply' | 'edit'> & { tell(words: string): Promise<void> };

interface Submission<Request> {
  request: Request;
  isPrivate: boolean;
  heading: string;
  /** It goes on from a message of the bot's, so the server's choice of channels does not apply. */
  isWelcomeAnywhere?: boolean;
  acknowledgement(place: number): Message;
}

export async function submitQuestion(
  asker: Asker,
  context: CommandContext,
  typed: QuestionRequest,
  isPrivate: boolean,
): Promise<void> {
  const { address, say } = asker;
  const request = { ...typed, question: checked(typed.question, say) };
  const heading = questionHeading(request);
  const acknowledgement = (place: number): Message => notice(heading, placeInQueue(place, say), stopControls(address));
  const outcome = await submit(asker, context, context.questions, { request, isPrivate, heading, acknowledgement });
  context.metrics.questions.inc({ outcome });
}

export async function submitCard(
  interaction: Interaction,
  context: CommandContext,
  request: CardRequest,
  isPrivate: boolean,
): Promise<void> {
  const { say, messageId } = interaction;
  const acknowledgement = (): Message => ({ content: `⏳ ${say('lookingUp')}` });
  const submission = { request, isPrivate, heading: cardHeading(request, say), acknowledgement };
  await submit(interaction, context, context.cards, { ...submission, isWelcomeAnywhere: messageId !== undefined });
}

/** The acknowledgement is the first I/O, so a slow Redis cannot make it late. */
export async function submit<Request>(
  asker: Asker,
  { serverSettings, log }: CommandContext,
  intake: Intake<Request>,
  { request, isPrivate, heading, isWelcomeAnywhere, acknowledgement }: Submission<Request>,
): Promise<'queued' | 'refused' | 'failed'> {
  const settings = serverSettings.of(asker.address.serverId);
  const elsewhere = isWelcomeAnywhere ? undefined : pointElsewhere(asker.address, settings, asker.say);
  if (elsewhere) {
    await asker.tell(elsewhere);
    return 'refused';
  }
  const ticket = intake.admit(asker.address, settings.memberPerHour);
  if ('refused' in ticket) {
    await asker.tell(refusalWords(ticket, asker.say));
    return 'refused';
  }
  const releaseAndThrow = (error: unknown): never => {
    intake.release(asker.address);
    throw error;
  };
  const address = await asker.reply(acknowledgement(ticket.place), isPrivate).catch(releaseAndThrow);
  const jobId = jobIdOf(address);
  try {
    await withDeadline(intake.enqueue(address, request, ticket).catch(releaseAndThrow), QUEUEING_MS);
    log.info({ jobId, place: ticket.place }, 'Queued.');
    return 'queued';
  } catch (err) {
    log.error({ err, jobId }, 'A request could not be queued.');
    await asker.edit(failureNotice(heading, asker.say('noQueue')));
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
