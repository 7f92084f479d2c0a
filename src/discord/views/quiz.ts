import {
  type APIButtonComponent,
  type APIButtonComponentWithCustomId,
  ButtonStyle,
  ComponentType,
  userMention,
} from 'discord.js';
import { LETTERS, pointsFor, type QuizQuestion } from '../../lore/quiz.js';
import { cultureLabel } from '../../lore/vocabulary.js';
import type { Address } from '../../queue/address.js';
import { type GameRequest, jobIdOf } from '../../queue/job-data.js';
import type { Standing } from '../../queue/quiz/leaderboard.js';
import type { Picks } from '../../queue/quiz/round-picks.js';
import type { Phrase, Say } from '../locale/catalogue.js';
import type { ControlRow, Message } from '../message.js';
import { oneLine } from '../text/clip.js';
import { link, plain, relativeTime } from '../text/safe-text.js';
import { button, buttonRow, customId } from './controls.js';

/** With the quote and its link, these fit in one message. */
const MOST_NAMED = 15;
const LONGEST_QUOTE = 400;
export const MOST_RANKED = 10;
const MEDALS = ['🥇', '🥈', '🥉'];
const LEVELS = { easy: 'quizEasy', medium: 'quizMedium', hard: 'quizHard' } satisfies Record<string, Phrase>;

export interface Round {
  gameId: string;
  /** From 1. */
  number: number;
  of: number;
  question: QuizQuestion;
}

export function quizHeading({ culture }: GameRequest, say: Say): string {
  return `🎲 **${say('quizTitle')}${culture ? ` · ${plain(cultureLabel(culture))}` : ''}**`;
}

export function endControls(address: Address, say: Say): ControlRow[] {
  return [buttonRow(button(say('quizEnd'), customId('quiz-end', jobIdOf(address), address.userId)))];
}

export function questionMessage(round: Round, closesAt: number, say: Say): Message {
  const countdown = `⏳ ${say('quizCloses', { when: relativeTime(closesAt) })}`;
  return { content: [...asked(round, say), countdown].join('\n'), controls: rowsOf(choiceButtons(round)) };
}

/** The same message once the time is up. Each button tells how many chose it. */
export function solutionMessage(round: Round, picks: Picks, say: Say): Message {
  const { choices, answer, evidence, credit } = round.question;
  const choosers = (choice: number): string[] => Object.keys(picks).filter((userId) => picks[userId] === choice);
  const buttons = choiceButtons(round).map(
    (one, at): APIButtonComponent => ({
      ...one,
      label: `${one.label}${choosers(at).length > 0 ? ` · ${choosers(at).length}` : ''}`,
      style: choices[at] === answer ? ButtonStyle.Success : ButtonStyle.Secondary,
      disabled: true,
    }),
  );
  const lines = [
    ...asked(round, say),
    `✅ **${plain(answer)}**`,
    `> ${plain(evidence.quote, LONGEST_QUOTE)}`,
    `-# ${link(evidence.page, evidence.url)} · ${credit}`,
    whoHadIt(choosers(choices.indexOf(answer)), Object.keys(picks).length, say),
  ];
  return { content: lines.join('\n'), controls: rowsOf(buttons) };
}

interface GameResult {
  request: GameRequest;
  standings: Standing[];
  /** Why there were fewer rounds than asked for. */
  note?: Phrase;
  hasLeaderboard: boolean;
}

export function resultMessage({ request, standings, note, hasLeaderboard }: GameResult, say: Say): Message {
  const again = button(say('quizAgain'), customId('quiz-again', request.rounds, request.culture ?? ''), {
    primary: true,
  });
  const lines = [
    `🏁 **${say('quizResult')}**`,
    ...(standings.length > 0 ? standings.slice(0, MOST_RANKED).map(standingLine) : [say('quizNobodyPlayed')]),
    ...(standings.length > MOST_RANKED ? [say('quizAndMore', { count: standings.length - MOST_RANKED })] : []),
    ...(note ? [`-# ${say(note)}`] : []),
  ];
  const leaders = hasLeaderboard ? [button(say('quizLeaderboard'), customId('quiz-leaders'))] : [];
  return { content: lines.join('\n'), controls: [buttonRow(again, ...leaders)] };
}

/** The member's own line is added where they are not among the leaders. */
export function leaderboardText(leaders: Standing[], own: Standing | undefined, say: Say): string {
  if (leaders.length === 0) return say('quizNoScores');
  const isApart = own && !leaders.some(({ userId }) => userId === own.userId);
  const lines = [...leaders.map(standingLine), ...(isApart ? ['…', standingLine(own)] : [])];
  return [`🏆 **${say('quizLeaderboard')}**`, ...lines].join('\n');
}

function asked({ number, of, question }: Round, say: Say): string[] {
  const level = `${say(LEVELS[question.difficulty])} ${'⭐'.repeat(pointsFor(question))}`;
  return [`-# ${say('quizRound', { number, of })} · ${level}`, `### ${plain(question.question)}`];
}

function choiceButtons({ gameId, number, question }: Round): APIButtonComponentWithCustomId[] {
  return question.choices.map((choice, at) => ({
    type: ComponentType.Button,
    style: ButtonStyle.Primary,
    label: `${LETTERS[at]}. ${oneLine(choice)}`,
    custom_id: customId('quiz-pick', gameId, number, at),
  }));
}

/** Two by two, which a phone shows without cutting a name short. */
function rowsOf(buttons: APIButtonComponent[]): ControlRow[] {
  return [buttonRow(...buttons.slice(0, 2)), buttonRow(...buttons.slice(2))];
}

function whoHadIt(winners: string[], players: number, say: Say): string {
  if (winners.length === 0) return say(players > 0 ? 'quizNobodyHadIt' : 'quizNobodyPlayed');
  const rest = winners.length > MOST_NAMED ? [say('quizAndMore', { count: winners.length - MOST_NAMED })] : [];
  const names = [...winners.slice(0, MOST_NAMED).map(userMention), ...rest].join(' ');
  return say('quizHadIt', { count: winners.length, of: players, names });
}

/** The full stop is escaped, or Discord would renumber the lines as a list. */
function standingLine({ userId, points, place }: Standing): string {
  return `${(points > 0 && MEDALS[place - 1]) || `${place}\\.`} ${userMention(userId)} · ${points} ⭐`;
}
