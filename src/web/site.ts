import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import type { Cache } from '../base/cache.js';
import type { Logger } from '../operations/logger.js';
import type { SavedAnswers } from '../queue/saved-answers.js';
import type { Answer } from '../research/answer.js';
import type { AskOptions } from '../research/researcher.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';

/** Longer than any title, or its address. */
export const LONGEST_NAME = 300;

/** Answers a visitor's question, here or on a worker. */
export type Ask = (
  question: string,
  options: Required<Pick<AskOptions, 'history' | 'signal' | 'onStep' | 'isFree'>>,
) => Promise<Answer>;

/** All that the web app is given. It gets no crawler and no secret. */
export interface Site extends Pick<Parts, 'openLibrary' | 'researcher' | 'renderer'> {
  settings: Pick<Settings, 'web' | 'explorer' | 'host' | 'theme' | 'retentionMs'>;
  log: Logger;
  ask: Ask;
  /** Holds visitors' answers, apart from Discord's, so that they cannot push those out. */
  shelf: Cache;
  discordAnswers?: Pick<SavedAnswers, 'find'>;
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
