import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../src/base/errors.js';
import { isRefusal, unlessRefused } from '../src/discord/errors.js';
import { type Phrase, type Say, sayIn } from '../src/discord/locale/catalogue.js';
import { notice } from '../src/discord/views/progress.js';
import {
  endControls,
  questionMessage,
  quizHeading,
  type Round,
  resultMessage,
  solutionMessage,
} from '../src/discord/views/quiz.js';
import { pointsFor, type QuizQuestion } from '../src/lore/quiz.js';
import { makeQuiz } from '../src/planner/quiz/make-quiz.js';
import type { GameRequest } from '../src/queue/job-data.js';
import { StoppedError } from '../src/queue/job-state.js';
import { askedLately, noteAsked } from '../src/queue/quiz/asked-lately.js';
import { holdChannel, releaseChannel } from '../src/queue/quiz/channel-hold.js';
import { ranked } from '../src/queue/quiz/leaderboard.js';
import { type Picks, RoundPicks } from '../src/queue/quiz/round-picks.js';
import type { Attempt } from '../src/queue/worker.js';
import type { JobContext } from './context.js';
import type { MembersAttempt } from './present-answer.js';
import { runOnce, type Workplace } from './run-once.js';

/** A game ends after this many rounds in a row that nobody answers. */
const MOST_IDLE_ROUNDS = 2;
/** Shares of a round's time: to read the solution, and for a last press to reach us. */
const PAUSE = 0.25;
const GRACE = 0.05;
const LOOK_MS = 250;

type Game = MembersAttempt<GameRequest> & Workplace & JobContext & { say: Say };

/**
 * Runs a game from its first question to its result. Each step leaves a receipt, so that another worker goes on from
 * the round that was open, with the answers already given.
 */
export async function quizJob(attempt: Attempt<GameRequest>, context: JobContext): Promise<void> {
  const { address, id } = attempt;
  if (!address) return;
  const say = sayIn(address.locale);
  await runOnce<GameRequest, null>(attempt, context, (request) => ({
    heading: quizHeading(request, say),
    controls: endControls(address, say),
    work: (workplace) => play({ ...context, ...attempt, ...workplace, address, say }).then(() => null),
    present: async () => [notice(quizHeading(request, say), say('quizOver'))],
    async onEnd(): Promise<void> {
      // A game that failed may have left a round open.
      for (let round = 1; round <= request.rounds; round++) await new RoundPicks(context.redis, id, round).erase();
      await releaseChannel(context.redis, address.channelId, id);
    },
  }));
}

async function play(game: Game): Promise<void> {
  const { id: gameId, address, request, redis, state, say } = game;
  const holdOn = async (): Promise<void> => {
    if (!(await holdChannel(redis, address.channelId, gameId))) throw new UserError(say('quizRunning'));
  };
  await holdOn();
  const questions =
    (await state.read<QuizQuestion[]>('questions')) ?? (await state.settle('questions', await draw(game)));
  const rules = say('quizRules', { count: questions.length, seconds: Math.round(game.quizRoundMs / 1000) });
  await game.show(notice(quizHeading(request, say), rules, endControls(address, say)));

  const scores = new Map<string, number>();
  let note: Phrase | undefined = questions.length < request.rounds ? 'quizRanOut' : undefined;
  let idleRounds = 0;
  for (const [at, question] of questions.entries()) {
    await holdOn();
    const picks = await playRound({ gameId, number: at + 1, of: questions.length, question }, game);
    for (const [userId, choice] of Object.entries(picks)) {
      const won = question.choices[choice] === question.answer ? pointsFor(question) : 0;
      scores.set(userId, (scores.get(userId) ?? 0) + won);
    }
    idleRounds = Object.keys(picks).length > 0 ? 0 : idleRounds + 1;
    if (idleRounds === MOST_IDLE_ROUNDS && at + 1 < questions.length) note = 'quizIdle';
    if (note === 'quizIdle' || isEnded(game)) break;
  }
  const result = { request, standings: ranked([...scores]), note, hasLeaderboard: address.serverId !== undefined };
  if (await state.read('result')) return;
  await unlessRefused(game.api.post(address.channelId, resultMessage(result, say), `${gameId} result`));
  await game.receipts.write('result', true);
}

async function draw({ id, request, address: { serverId }, researcher, redis }: Game): Promise<QuizQuestion[]> {
  const askedBefore = serverId ? await askedLately(redis, serverId) : [];
  return makeQuiz(await researcher.openLibrary(), {
    culture: request.culture,
    count: request.rounds,
    seed: id,
    askedBefore,
  });
}

interface RoundReceipt {
  messageId: string;
  picks?: Picks;
  isSolved?: boolean;
}

async function playRound(round: Round, game: Game): Promise<Picks> {
  const { api, redis, receipts, address, say } = game;
  const { question, gameId, number } = round;
  const name = `round ${number}`;
  const earlier = await receipts.read<RoundReceipt>(name);
  if (earlier?.isSolved) return earlier.picks ?? {};

  const roundPicks = new RoundPicks(redis, gameId, number);
  const messageId = earlier?.picks ? earlier.messageId : await ask(round, roundPicks, earlier?.messageId, game);
  const rightChoice = question.choices.indexOf(question.answer);
  const picks = earlier?.picks ?? (await roundPicks.close(rightChoice, pointsFor(question), address.serverId));
  await receipts.write(name, { messageId, picks });
  await roundPicks.erase();
  await unlessRefused(api.edit(address.channelId, messageId, solutionMessage(round, picks, say)));
  await receipts.write(name, { messageId, picks, isSolved: true });
  await wait(game.quizRoundMs * PAUSE, game);
  return picks;
}

/** Shows the question and waits for its time. One that lost its worker gets the whole time again. */
async function ask(round: Round, picks: RoundPicks, shownId: string | undefined, game: Game): Promise<string> {
  const { api, redis, receipts, address, quizRoundMs, say } = game;
  const message = questionMessage(round, Date.now() + quizRoundMs, say);
  await picks.open();
  if (shownId) await unlessRefused(api.edit(address.channelId, shownId, message));
  const identity = `${round.gameId} round ${round.number}`;
  const messageId = shownId ?? (await api.post(address.channelId, message, identity).catch(explained(say))).id;
  await receipts.write(`round ${round.number}`, { messageId });
  if (address.serverId && !shownId) await noteAsked(redis, address.serverId, round.question.id);
  // A direct message has one player, who need not wait for others.
  const hasAnswered = async (): Promise<boolean> => Object.keys(await picks.read()).length > 0;
  await wait(quizRoundMs * (1 + GRACE), game, address.serverId ? undefined : hasAnswered);
  return messageId;
}

function explained(say: Say): (error: unknown) => never {
  return (error) => {
    throw isRefusal(error) ? new UserError(say('refused', { code: String(error.code) })) : error;
  };
}

async function wait(ms: number, game: Game, isOver?: () => Promise<boolean>): Promise<void> {
  for (const end = Date.now() + ms; !isEnded(game) && !(await isOver?.()) && Date.now() < end; ) {
    await sleep(Math.min(LOOK_MS, end - Date.now()));
  }
}

/** After End, the open round is still solved and the result shown. A shutdown throws, and leaves that to another worker. */
function isEnded({ signal }: Game): boolean {
  if (!(signal.reason instanceof StoppedError)) signal.throwIfAborted();
  return signal.aborted;
}
