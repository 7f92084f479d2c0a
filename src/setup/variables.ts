import { z } from 'zod';

// Each error text completes the sentence "NAME must be …".

const text = z.string();

const secret = z.string().regex(/^[!-~]+$/, 'plain characters without spaces; copy it again');

const botToken = z
  .string()
  .transform((token) => token.replace(/^bot\s+/i, ''))
  .pipe(secret);

function address(example: string, protocol = /^https?$/): z.ZodType<string, string> {
  return z.url({ protocol, error: `an address such as ${example}` }).transform((url) => url.replace(/\/+$/, ''));
}

function oneOf<const Word extends string>(...words: Word[]): z.ZodType<Word, string> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(words, `one of ${words.join(', ')}`));
}

const toggle = z.stringbool({ error: 'on or off' });

function wholeNumber(min: number, max = 1_000_000, error = `a whole number from ${min} to ${max}`): z.ZodType<number> {
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

function duration(min: number, max: number): z.ZodType<number> {
  const error = `a number from ${min} to ${max}, without a unit`;
  return z
    .string()
    .regex(/^\d*\.?\d+$/, error)
    .transform(Number)
    .pipe(z.number().min(min, error).max(max, error));
}

/** "off" gives undefined. */
function limit(min: number): z.ZodType<number | undefined> {
  return z.preprocess(
    (value) => (String(value).toLowerCase() === 'off' ? undefined : value),
    wholeNumber(min, 1_000_000, `a whole number from ${min} to 1000000, or off`).optional(),
  );
}

function listOf(item: RegExp, error: string): z.ZodType<string[], string> {
  return z
    .string()
    .transform((list) => [...new Set(list.split(/[\s,;]+/).filter(Boolean))])
    .pipe(z.array(z.string().regex(item, error)).min(1, error));
}

const discordIds = listOf(/^\d{1,20}$/, 'Discord ids separated by commas (Developer Mode, right-click, Copy ID)');

const host = z.string().regex(/^[\w.:-]+$/, 'a host name or IP address such as 127.0.0.1');

/** Every setting by the name that people type. */
export const variablesSchema = z.object({
  DISCORD_TOKEN: botToken.optional(),
  DISCORD_API_URL: address('https://discord.com/api').optional(),
  DISCORD_MESSAGES: toggle,

  GEMINI_API_KEY: secret.optional(),
  GOOGLE_API_KEY: secret.optional(),
  GEMINI_MODELS: listOf(/^[\w./-]+$/, 'model ids separated by commas'),
  GEMINI_EMBEDDING_MODEL: text,
  GOOGLE_GEMINI_BASE_URL: address('https://generativelanguage.googleapis.com').optional(),
  LLM_BASE_URL: address('http://localhost:11434/v1').optional(),
  LLM_MODEL: text.optional(),
  LLM_API_KEY: secret.optional(),
  LLM_PROTOCOL: oneOf('auto', 'native', 'text'),
  LLM_TIMEOUT_SECONDS: duration(1, 3600),
  LLM_CONCURRENCY: wholeNumber(1, 1000).optional(),
  LLM_CONTEXT_TOKENS: wholeNumber(1024, 10_000_000).optional(),
  READER: toggle,
  EMBEDDINGS: oneOf('local', 'gemini'),
  HF_ENDPOINT: address('https://huggingface.co').optional(),

  PROMPTHEON_DATA_DIR: text,
  PROMPTHEON_CACHE_DIR: text.optional(),
  CORRECTIONS_FILE: text.optional(),
  QDRANT_URL: address('http://localhost:6333').optional(),
  QDRANT_API_KEY: secret.optional(),
  QDRANT_REPLICAS: wholeNumber(1, 100).optional(),
  REDIS_URL: address('redis://localhost:6379', /^rediss?$/).optional(),

  WIKI_API_URL: address('https://en.wikipedia.org/w/api.php'),
  WIKI_CONTACT: text.optional(),
  WIKI_LIVE: toggle,
  FIRST_CRAWL: toggle,
  WEEKLY_REFRESH: toggle,
  CRAWL_MODEL_CALLS: wholeNumber(0),
  MODERATOR_ROLE_IDS: discordIds.optional(),
  RECRAWL_SERVER_IDS: discordIds.optional(),
  RECRAWL_COOLDOWN_MINUTES: duration(0, 43_200),

  MEMBER_QUESTIONS_PER_HOUR: limit(1),
  SERVER_QUESTIONS_PER_HOUR: limit(1),
  DAILY_MODEL_CALLS: limit(0),
  QUEUE_SIZE: wholeNumber(1),
  WORKER_CONCURRENCY: wholeNumber(1, 1000),
  JOB_LOCK_SECONDS: duration(0.5, 3600),
  DRAIN_SECONDS: duration(0, 3600),
  TASK_TIMEOUT_SECONDS: duration(1, 3600),
  QUIZ_SECONDS: duration(1, 120),
  RETENTION_DAYS: duration(0.00001, 365),

  PRIVACY_POLICY_URL: address('https://myths.example.org/privacy').optional(),
  HOST_CONTACT: text.max(200, 'at most 200 characters').optional(),

  WEB: toggle,
  WEB_HOST: host,
  WEB_PORT: wholeNumber(0, 65_535),
  WEB_TRUSTED_PROXIES: wholeNumber(0, 10),
  WEB_MODELS: toggle,
  WEB_HEALTH: toggle.optional(),
  WEB_QUESTIONS_PER_HOUR: limit(1),

  PICTURE_THEME: oneOf('dark', 'light'),
  PUBLIC_URL: address('https://myths.example.org').optional(),
  EXPLORER_HOST: host.optional(),
  EXPLORER_PORT: wholeNumber(1, 65_535).optional(),
  HTTP_HOST: host,
  HTTP_PORT: wholeNumber(0, 65_535).optional(),
  HTTPS_PROXY: text.optional(),
  NO_PROXY: text.optional(),
  LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent'),
});

export type Variables = z.infer<typeof variablesSchema>;

export const VARIABLE_NAMES = Object.keys(variablesSchema.shape);

/** As they would be typed, so that the docs can be held to them. */
export const DEFAULTS = {
  DISCORD_MESSAGES: 'on',
  // A free key has a quota for each model: the better one first, then the generous one, then an id that never retires.
  GEMINI_MODELS: 'gemini-3.8-flash,gemini-3.5-flash-lite,gemini-flash-lite-latest',
  GEMINI_EMBEDDING_MODEL: 'gemini-embedding-2',
  LLM_PROTOCOL: 'auto',
  LLM_TIMEOUT_SECONDS: '180',
  READER: 'on',
  EMBEDDINGS: 'local',
  PROMPTHEON_DATA_DIR: 'data',
  WIKI_API_URL: 'https://en.wikipedia.org/w/api.php',
  WIKI_LIVE: 'on',
  FIRST_CRAWL: 'on',
  WEEKLY_REFRESH: 'on',
  CRAWL_MODEL_CALLS: '10',
  RECRAWL_COOLDOWN_MINUTES: '10',
  MEMBER_QUESTIONS_PER_HOUR: '30',
  SERVER_QUESTIONS_PER_HOUR: '600',
  DAILY_MODEL_CALLS: '1000',
  QUEUE_SIZE: '500',
  WORKER_CONCURRENCY: '8',
  JOB_LOCK_SECONDS: '30',
  DRAIN_SECONDS: '25',
  TASK_TIMEOUT_SECONDS: '30',
  QUIZ_SECONDS: '20',
  RETENTION_DAYS: '7',
  WEB: 'off',
  WEB_HOST: '127.0.0.1',
  WEB_PORT: '8080',
  WEB_TRUSTED_PROXIES: '0',
  WEB_MODELS: 'off',
  WEB_QUESTIONS_PER_HOUR: '60',
  PICTURE_THEME: 'dark',
  HTTP_HOST: '127.0.0.1',
  LOG_LEVEL: 'info',
} satisfies Partial<Record<keyof Variables, string>>;
