import { answers } from './words/answers.js';
import { cards } from './words/cards.js';
import { crawls } from './words/crawls.js';
import { daily } from './words/daily.js';
import { forgetting } from './words/forgetting.js';
import { general } from './words/general.js';
import { help } from './words/help.js';
import { permissions } from './words/permissions.js';
import { questions } from './words/questions.js';
import { quiz } from './words/quiz.js';
import { reports } from './words/reports.js';
import { serverSettings } from './words/server-settings.js';
import { talk } from './words/talk.js';

// biome-ignore format: a line for each feature
export const ALL_WORDS = [
  answers,
  cards,
  crawls,
  daily,
  forgetting,
  general,
  help,
  permissions,
  questions,
  quiz,
  reports,
  serverSettings,
  talk,
];
