import { randomInt } from 'node:crypto';
import { LETTERS, pointsFor, type QuizQuestion } from '../lore/quiz.js';
import { plainJson } from '../operations/plain-text.js';
import { makeQuiz } from '../planner/quiz/make-quiz.js';
import { foldName } from '../text/names.js';
import { inputLines } from './input-lines.js';
import { loadSettings } from './load-settings.js';
import { type Look, lookOf, styled } from './look.js';
import { wrap } from './markdown.js';
import { EXIT, safeLine, tell, write } from './terminal.js';
import { withParts } from './with-parts.js';

interface QuizFlags {
  culture?: string;
  count: number;
  seed?: number;
  json?: boolean;
}

export async function quiz({ culture, count, seed = randomInt(1_000_000), json }: QuizFlags): Promise<number> {
  const questions = await withParts(loadSettings(), async ({ researcher }) =>
    makeQuiz(await researcher.openLibrary(tell), { culture, count, seed }),
  );
  if (questions.length < count) tell(`The index has only ${questions.length} of the ${count} questions asked for.`);
  if (json) await write(questions.map((question) => `${plainJson(JSON.stringify(question))}\n`).join(''));
  else await play(questions, seed, lookOf(process.stdout));
  return EXIT.ok;
}

async function play(questions: QuizQuestion[], seed: number, look: Look): Promise<void> {
  const lines = inputLines(process.stdin)[Symbol.asyncIterator]();
  const played: { question: QuizQuestion; isRight: boolean }[] = [];
  for (const question of questions) {
    await write(questionText(question, `${played.length + 1} of ${questions.length}`, look));
    const choice = await readChoice(question, lines);
    if (choice === undefined) break;
    played.push({ question, isRight: choice === question.answer });
    await write(verdictText(question, choice, look));
  }
  const won = played.filter(({ isRight }) => isRight);
  const points = won.reduce((sum, { question }) => sum + pointsFor(question), 0);
  const score = styled('bold', `${won.length} of ${played.length} right. Points: ${points}.`, look);
  const smallPrint = styled('dim', `${questions[0]?.credit}. The same game again: --seed ${seed}`, look);
  await write(`\n${score}\n${smallPrint}\n`);
}

/** Takes a letter, a number or the choice itself. Undefined where the player quits or the input ends. */
async function readChoice({ choices }: QuizQuestion, lines: AsyncIterator<string>): Promise<string | undefined> {
  for (;;) {
    if (process.stdin.isTTY) await write('> ');
    const { done, value } = await lines.next();
    const typed = done ? 'q' : foldName(value);
    if (typed === 'q' || typed === 'quit') return undefined;
    const choice = choices.find((one, at) => [foldName(one), LETTERS[at]?.toLowerCase(), `${at + 1}`].includes(typed));
    if (choice) return choice;
    tell('Type A, B, C or D, or Q to quit.');
  }
}

function questionText({ question, choices, difficulty }: QuizQuestion, place: string, look: Look): string {
  const lines = [
    styled('dim', `Question ${place} (${difficulty})`, look),
    styled('bold', wrap(safeLine(question), look.width), look),
    ...choices.map((choice, at) => `  ${LETTERS[at]}. ${safeLine(choice)}`),
  ];
  return `\n${lines.join('\n')}\n`;
}

function verdictText({ answer, evidence }: QuizQuestion, choice: string, look: Look): string {
  const lines = [
    styled('bold', safeLine(choice === answer ? `Right: ${answer}.` : `No, the answer is: ${answer}.`), look),
    wrap(safeLine(`“${evidence.quote}”`), look.width),
    `${safeLine(evidence.page)} ${styled('dim', safeLine(evidence.url), look)}`,
  ];
  return `${lines.join('\n')}\n`;
}
