import type { APIApplicationCommandBasicOption, APIApplicationCommandOptionChoice } from 'discord.js';
import type { Redis } from 'ioredis';
import type { UndoReport } from '../src/crawl/crawler.js';
import type { DiscordApi } from '../src/discord/api.js';
import type { Application } from '../src/discord/application.js';
import type { ReadAccess } from '../src/discord/channel-access.js';
import type { Interaction } from '../src/discord/interaction.js';
import type { Term } from '../src/discord/locale/catalogue.js';
import type { ReportDesk } from '../src/discord/moderation/report-desk.js';
import type { ModelStatus } from '../src/models/chat/model-health.js';
import type { Logger } from '../src/operations/logger.js';
import type { Metrics } from '../src/operations/metrics.js';
import type { CrawlDesk } from '../src/queue/crawl-desk.js';
import type { Intake } from '../src/queue/intake.js';
import type { CardRequest, GameRequest, QuestionRequest } from '../src/queue/job-data.js';
import type { ModelBudget } from '../src/queue/model-budget.js';
import type { Queues } from '../src/queue/queues.js';
import type { SavedAnswers } from '../src/queue/saved-answers.js';
import type { SettingsMirror } from '../src/queue/servers/server-settings.js';
import type { PictureOptions, Renderer } from '../src/render/renderer.js';
import type { Researcher } from '../src/research/researcher.js';

export interface CommandContext {
  api: DiscordApi;
  application: Application;
  readAccess: ReadAccess;
  redis: Redis;
  queues: Queues;
  questions: Intake<QuestionRequest>;
  cards: Intake<CardRequest>;
  games: Intake<GameRequest>;
  crawls: CrawlDesk;
  answers: SavedAnswers;
  serverSettings: SettingsMirror;
  budget: ModelBudget;
  researcher: Researcher;
  renderer: Renderer;
  reports: ReportDesk;
  undoCrawl(): Promise<UndoReport>;
  portals(): Promise<string[]>;
  modelStatus(): Promise<ModelStatus[]>;
  moderation: { moderatorRoleIds: string[]; serverIds?: string[] };
  host: { policyUrl?: string; contact?: string; memberPerHour?: number; hearsMessages: boolean };
  theme: PictureOptions['theme'];
  metrics: Metrics;
  log: Logger;
}

export type Choice = APIApplicationCommandOptionChoice<string>;

export interface Subcommand {
  /** Its name and description are in the catalogue under this term. */
  term: Term;
  options?: APIApplicationCommandBasicOption[];
  run(interaction: Interaction, context: CommandContext): Promise<void>;
  complete?(interaction: Interaction, context: CommandContext): Promise<Choice[]>;
}

/** Handles a button, a menu, a modal or the message command, given the arguments in its custom id. */
export type Control = (interaction: Interaction, context: CommandContext, args: string[]) => Promise<void>;

/** Deletes what one feature keeps of a member, in every server. */
export type Eraser = (userId: string, context: CommandContext) => Promise<unknown>;
