import { MESSAGE_COMMAND } from '../src/discord/interaction.js';
import { pseudonymOf } from '../src/queue/member-traces.js';
import { forgetScores } from '../src/queue/quiz/leaderboard.js';
import { ask } from './ask.js';
import { askAboutMessage } from './ask-about-message.js';
import { CARD_SUBCOMMANDS } from './cards.js';
import type { Control, Eraser, Subcommand } from './command.js';
import { cancelCrawl } from './controls/cancel-crawl.js';
import { explore } from './controls/explore.js';
import { askMore, followUp } from './controls/follow-up.js';
import { openEntry } from './controls/open-entry.js';
import { READING_CONTROLS } from './controls/read.js';
import { SOURCE_CONTROLS } from './controls/sources.js';
import { stop } from './controls/stop.js';
import { forgetCommand } from './forget.js';
import { help } from './help.js';
import { corrections, correctionsControls } from './moderation/corrections.js';
import { reportControls } from './moderation/report.js';
import { settings, settingsControls } from './moderation/settings.js';
import { undoCrawl } from './moderation/undo-crawl.js';
import { verdictControls } from './moderation/verdicts.js';
import { QUIZ_CONTROLS, quiz } from './quiz.js';
import { recrawl } from './recrawl.js';
import { status } from './status.js';

/** What `forget` runs, once the member's jobs have ended: a line for each feature that keeps something of a member. */
// biome-ignore format: a line for each
const ERASERS: Eraser[] = [
  (userId, { answers }) => answers.forget(pseudonymOf(userId)),
  (userId, { reports }) => reports.forget(userId),
  (userId, { redis }) => forgetScores(redis, userId),
];

/** In the order in which Discord is told them. */
// biome-ignore format: a line for each
export const SUBCOMMANDS: Subcommand[] = [
  ask,
  ...CARD_SUBCOMMANDS,
  quiz,
  help,
  forgetCommand(ERASERS),
  recrawl,
  undoCrawl,
  status,
  settings,
  corrections,
];

/** By the action in a custom id. Those stay on messages for good, so an action keeps its name and its arguments. */
export const CONTROLS: Record<string, Control> = {
  [MESSAGE_COMMAND]: askAboutMessage,
  stop,

  'follow-up': followUp,
  'ask-more': askMore,
  ...SOURCE_CONTROLS,
  ...READING_CONTROLS,
  explore,
  open: openEntry,
  ...QUIZ_CONTROLS,

  'cancel-crawl': cancelCrawl,
  ...settingsControls,
  ...reportControls,
  ...verdictControls,
  ...correctionsControls,
};
