import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import type { Logger } from '../operations/logger.js';
import type { AnswerKeeper } from '../queue/saved/format.js';
import type { Answer } from '../research/answer.js';
import type { AskOptions, Researcher } from '../research/researcher.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import type { DrawingCache } from './drawing-cache.js';
import type { KeptAnswers } from './kept-answers.js';

/** Longer than any title, or its address. */
export const LONGEST_NAME = 300;

/** Answers a visitor's question, here or on a worker. */
export type Ask = (
  question: string,
  options: Required<Pick<AskOptions, 'history' | 'signal' | 'onStep' | 'isFree'>>,
) => Promise<Answer>;

/** All that the web app is given. It gets no crawler and no secret. */
export interface SiteParts extends Pick<Parts, 'openLibrary' | 'researcher' | 'renderer'> {
  settings: Pick<Settings, 'web' | 'explorer' | 'host' | 'theme' | 'wiki'>;
  log: Logger;
  ask: Ask;
  savedAnswers: AnswerKeeper;
  /** The index and the theme as one Discord server has them, for its Explore links. */
  inServer?: (serverId: string) => Promise<{ researcher: Researcher; theme: Settings['theme'] }>;
}

export interface Site extends Omit<SiteParts, 'savedAnswers'> {
  answers: KeptAnswers;
  drawings: DrawingCache;
}

export interface WebEnv {
  Bindings: HttpBindings;
  Variables: {
    site: Site;
    /** The address that limits are counted by. */
    visitor: string;
    /** Aborted when the visitor hangs up. */
    gone: AbortSignal;
    /** The site's public address, ending in a slash. */
    home: URL;
  };
}

export type WebContext = Context<WebEnv>;
