import { ApplicationCommandOptionType } from 'discord.js';
import { UsageError } from '../src/base/errors.js';
import type { Interaction } from '../src/discord/interaction.js';
import { declared } from '../src/discord/locale/catalogue.js';
import { notice } from '../src/discord/views/progress.js';
import { endControls, leaderboardText, MOST_RANKED, quizHeading } from '../src/discord/views/quiz.js';
import { missingToWrite, namesOf } from '../src/discord/writing.js';
import { LETTERS } from '../src/lore/quiz.js';
import { findCultures, toTag } from '../src/lore/vocabulary.js';
import { JobState } from '../src/queue/job-state.js';
import { readLeaders, readStanding } from '../src/queue/quiz/leaderboard.js';
import { RoundPicks } from '../src/queue/quiz/round-picks.js';
import type { CommandContext, Control, Subcommand } from './command.js';
import { completeCulture, completedOption } from './options.js';
import { submit } from './submit.js';

const ROUNDS = { usual: 5, most: 20 };
/** It has to fit in the custom id of Play again. */
const LONGEST_CULTURE = 60;

export const quiz: Subcommand = {
  term: 'quiz',
  options: [
    completedOption('culture', false),
    { ...declared('rounds'), type: ApplicationCommandOptionType.Integer, min_value: 1, max_value: ROUNDS.most },
    { ...declared('leaderboard'), type: ApplicationCommandOptionType.Boolean },
  ],
  complete: completeCulture,
  run: (interaction, context) =>
    interaction.flag('leaderboard')
      ? showLeaders(interaction, context)
      : startGame(interaction, context, [interaction.text('rounds'), interaction.text('culture')]),
};

export const QUIZ_CONTROLS: Record<string, Control> = {
  'quiz-pick': pick,
  'quiz-end': endGame,
  'quiz-again': startGame,
  'quiz-leaders': showLeaders,
};

async function startGame(
  interaction: Interaction,
  context: CommandContext,
  [rounds, typed = '']: string[],
): Promise<void> {
  const { address, say } = interaction;
  const missing = missingToWrite(address);
  if (address.isGuest) throw new UsageError(say('quizNeedsBot'));
  if (missing.length > 0) throw new UsageError(say('quizNeedsPermission', namesOf(missing, say)));
  if (context.games.hasUnfinishedIn(address.channelId)) throw new UsageError(say('quizRunning'));
  const culture = (findCultures(typed)[0]?.tag ?? toTag(typed)).slice(0, LONGEST_CULTURE) || undefined;
  const request = { culture, rounds: Math.min(Number(rounds) || ROUNDS.usual, ROUNDS.most) };
  const heading = quizHeading(request, say);
  await submit(interaction, context, context.games, {
    request,
    heading,
    isPrivate: false,
    acknowledgement: () => notice(heading, `⏳ ${say('quizStarting')}`, endControls(address, say)),
  });
}

/** The answer is counted while it is acknowledged, so a press in the last second is not late. */
async function pick(
  interaction: Interaction,
  { redis }: CommandContext,
  [gameId = '', round, choice]: string[],
): Promise<void> {
  const { address, say } = interaction;
  const picking = new RoundPicks(redis, gameId, Number(round)).pick(address.userId, Number(choice));
  picking.catch(() => {});
  await interaction.deferPrivately();
  const picked = await picking;
  if (!picked) return interaction.tell(say('quizTooLate'));
  await interaction.tell(
    say(picked.isNew ? 'quizPicked' : 'quizPickedBefore', { choice: LETTERS[picked.choice] ?? '' }),
  );
}

async function endGame(
  interaction: Interaction,
  context: CommandContext,
  [gameId = '', starterId]: string[],
): Promise<void> {
  const { address, say } = interaction;
  if (address.userId !== starterId && !interaction.isModerator(context.moderation.moderatorRoleIds)) {
    throw new UsageError(say('quizNotYoursToEnd'));
  }
  await interaction.acceptClick();
  await new JobState(context.redis, gameId).requestStop();
}

async function showLeaders(interaction: Interaction, { redis }: CommandContext): Promise<void> {
  const { serverId, userId, isGuest } = interaction.address;
  if (!serverId || isGuest) throw new UsageError(interaction.say('quizNoServer'));
  await interaction.deferPrivately();
  const [leaders, own] = await Promise.all([
    readLeaders(redis, serverId, MOST_RANKED),
    readStanding(redis, serverId, userId),
  ]);
  await interaction.tell(leaderboardText(leaders, own, interaction.say));
}
