import type { Redis } from 'ioredis';
import type { Crawler } from '../src/crawl/crawler.js';
import type { DiscordApi } from '../src/discord/api.js';
import type { ReadAccess } from '../src/discord/channel-access.js';
import type { Metrics } from '../src/operations/metrics.js';
import type { CrawlDesk } from '../src/queue/crawl-desk.js';
import type { SavedAnswers } from '../src/queue/saved-answers.js';
import type { PictureOptions, Renderer } from '../src/render/renderer.js';
import type { Researcher } from '../src/research/researcher.js';

export interface JobContext {
  api: DiscordApi;
  redis: Redis;
  answers: SavedAnswers;
  crawls: CrawlDesk;
  researcher: Researcher;
  renderer: Renderer;
  crawl: Crawler['crawl'];
  metrics: Metrics;
  theme: PictureOptions['theme'];
  quizRoundMs: number;
  readAccess: ReadAccess;
  publicUrl?: string;
}
