import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { contactProblem } from '../crawl/wiki/etiquette.js';
import { type Environment, readVariables } from './read-variables.js';
import type { Variables } from './variables.js';

export interface Settings {
  /** Absolute paths, which need not exist yet. */
  dataDir: string;
  cacheDir: string;
  /** The host's corrections, which hold everywhere. */
  correctionsFile: string;
  /** `apiUrl` has no version, as discord.js's `rest.api` wants it. */
  discord: { token?: string; apiUrl?: string };
  /** Whether a mention, a reply or a direct message asks a question. */
  hearsMessages: boolean;
  /** Undefined without a key. */
  gemini?: { apiKey: string; baseUrl?: string; models: string[]; embeddingModel: string };
  llm?: {
    baseUrl: string;
    model: string;
    apiKey?: string;
    protocol: 'auto' | 'native' | 'text';
    timeoutMs: number;
    /** Requests that one process sends at once. */
    concurrency?: number;
    contextTokens?: number;
  };
  /** Whether the cross-encoder may be downloaded and run. */
  reader: boolean;
  embeddings: 'local' | 'gemini';
  /** A mirror of the hub from which the local embedding model is downloaded. */
  modelHubUrl?: string;
  qdrant?: { url: string; apiKey?: string; replicas?: number };
  redisUrl?: string;
  wiki: { apiUrl: string; contact?: string; live: boolean };
  crawl: {
    first: boolean;
    weekly: boolean;
    modelBudget: number;
    moderatorRoleIds: string[];
    /** Undefined when every server may re-crawl. */
    serverIds?: string[];
    cooldownMs: number;
  };
  /** Undefined means no limit. */
  limits: { memberPerHour?: number; serverPerHour?: number; dailyModelCalls?: number; queueSize: number };
  worker: { concurrency: number; lockMs: number; drainMs: number };
  /** How long the reader, the embedder or the renderer may take over one task before it is replaced. */
  taskDeadlineMs: number;
  /** The time for each question of a quiz in Discord. */
  quizRoundMs: number;
  /** How long an answer's data is kept for its buttons and follow-ups. */
  retentionMs: number;
  theme: 'dark' | 'light';
  /** Whoever runs the bot, as members are told of them. */
  host: { policyUrl?: string; contact?: string };
  web: {
    host: string;
    port: number;
    withBot: boolean;
    trustedProxies: number;
    usesModels: boolean;
    /** Whether `serve` answers for its health at `http`. */
    hasHealth: boolean;
    questionsPerHour?: number;
  };
  /** For HTTPS addresses, but those of the hosts in `noProxy`. */
  proxyUrl?: string;
  noProxy: string;
  /** Health and metrics. Without a port, the first free one from the default on is taken. */
  http: { host: string; port?: number };
  /** Undefined without PUBLIC_URL. */
  explorer?: { publicUrl: string; host: string; port: number };
  logLevel: 'debug' | 'info' | 'warn' | 'error' | 'silent';
  /** Values that no log or message may show. */
  secrets: string[];
  /** What looks like a slip, such as a near-miss name. The terminal front end shows them. */
  warnings: string[];
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const DAY = 24 * 60 * MINUTE;

/** Reads the environment and the folder's `.env`. An invalid setting is a `UsageError`. */
export function readSettings(environment: Environment = process.env, folder: string = process.cwd()): Settings {
  const { variables: v, warnings } = readVariables(environment, folder);
  const toPath = (path: string): string => resolve(folder, path.replace(/^~(?=$|[/\\])/, homedir()));
  const proxyUrl = proxyAddress(v.HTTPS_PROXY ?? environment.https_proxy, warnings);
  return {
    dataDir: toPath(v.PROMPTHEON_DATA_DIR),
    cacheDir: toPath(v.PROMPTHEON_CACHE_DIR ?? join(userCacheFolder(environment), 'promptheon')),
    correctionsFile: toPath(v.CORRECTIONS_FILE ?? join(v.PROMPTHEON_DATA_DIR, 'corrections.json')),
    discord: { token: v.DISCORD_TOKEN, apiUrl: v.DISCORD_API_URL?.replace(/\/v\d+$/, '') },
    hearsMessages: v.DISCORD_MESSAGES,
    gemini: geminiSettings(v),
    llm: llmSettings(v),
    reader: v.READER,
    embeddings: v.EMBEDDINGS,
    modelHubUrl: v.HF_ENDPOINT,
    qdrant: v.QDRANT_URL ? { url: v.QDRANT_URL, apiKey: v.QDRANT_API_KEY, replicas: v.QDRANT_REPLICAS } : undefined,
    redisUrl: v.REDIS_URL,
    wiki: { apiUrl: v.WIKI_API_URL, contact: countedContact(v.WIKI_CONTACT, warnings), live: v.WIKI_LIVE },
    crawl: {
      first: v.FIRST_CRAWL,
      weekly: v.WEEKLY_REFRESH,
      modelBudget: v.CRAWL_MODEL_CALLS,
      moderatorRoleIds: v.MODERATOR_ROLE_IDS ?? [],
      serverIds: v.RECRAWL_SERVER_IDS,
      cooldownMs: Math.round(v.RECRAWL_COOLDOWN_MINUTES * MINUTE),
    },
    limits: {
      memberPerHour: v.MEMBER_QUESTIONS_PER_HOUR,
      serverPerHour: v.SERVER_QUESTIONS_PER_HOUR,
      dailyModelCalls: v.DAILY_MODEL_CALLS,
      queueSize: v.QUEUE_SIZE,
    },
    worker: {
      concurrency: v.WORKER_CONCURRENCY,
      lockMs: Math.round(v.JOB_LOCK_SECONDS * SECOND),
      drainMs: Math.round(v.DRAIN_SECONDS * SECOND),
    },
    taskDeadlineMs: Math.round(v.TASK_TIMEOUT_SECONDS * SECOND),
    quizRoundMs: Math.round(v.QUIZ_SECONDS * SECOND),
    retentionMs: Math.round(v.RETENTION_DAYS * DAY),
    theme: v.PICTURE_THEME,
    host: { policyUrl: v.PRIVACY_POLICY_URL, contact: v.HOST_CONTACT },
    web: {
      host: v.WEB_HOST,
      port: v.WEB_PORT,
      withBot: v.WEB,
      trustedProxies: v.WEB_TRUSTED_PROXIES,
      usesModels: v.WEB_MODELS,
      // A bot that shares these settings needs that port for itself.
      hasHealth: v.WEB_HEALTH ?? !v.DISCORD_TOKEN,
      questionsPerHour: v.WEB_QUESTIONS_PER_HOUR,
    },
    proxyUrl,
    noProxy: v.NO_PROXY ?? environment.no_proxy ?? 'localhost,127.0.0.1,[::1]',
    http: { host: v.HTTP_HOST, port: v.HTTP_PORT },
    explorer: explorerSettings(v),
    logLevel: v.LOG_LEVEL,
    secrets: secretsOf(v, proxyUrl),
    warnings,
  };
}

function geminiSettings(v: Variables): Settings['gemini'] {
  const apiKey = v.GEMINI_API_KEY ?? v.GOOGLE_API_KEY;
  if (!apiKey && v.EMBEDDINGS === 'gemini') {
    throw new UsageError('EMBEDDINGS=gemini needs a key: set GEMINI_API_KEY, or set EMBEDDINGS=local.');
  }
  if (!apiKey) return undefined;
  const baseUrl = v.GOOGLE_GEMINI_BASE_URL;
  return { apiKey, baseUrl, models: v.GEMINI_MODELS, embeddingModel: v.GEMINI_EMBEDDING_MODEL };
}

function llmSettings({ LLM_BASE_URL: baseUrl, LLM_MODEL: model, ...v }: Variables): Settings['llm'] {
  if (!baseUrl) return undefined;
  if (!model) throw new UsageError('LLM_BASE_URL is set but LLM_MODEL is not: name a model that the server offers.');
  return {
    baseUrl,
    model,
    apiKey: v.LLM_API_KEY,
    protocol: v.LLM_PROTOCOL,
    timeoutMs: Math.round(v.LLM_TIMEOUT_SECONDS * SECOND),
    concurrency: v.LLM_CONCURRENCY,
    contextTokens: v.LLM_CONTEXT_TOKENS,
  };
}

/** A plain-HTTP public address reaches this process directly; an HTTPS one goes through a proxy on this host. */
function explorerSettings(v: Variables): Settings['explorer'] {
  if (!v.PUBLIC_URL) return undefined;
  const { protocol, hostname, port: publicPort } = new URL(v.PUBLIC_URL);
  const isDirect = protocol === 'http:' && publicPort !== '';
  const isLocal = hostname === 'localhost' || hostname.startsWith('127.');
  const port = v.EXPLORER_PORT ?? (isDirect ? Number(publicPort) : 8080);
  if (port === v.HTTP_PORT) {
    throw new UsageError(`HTTP_PORT is also the explorer's port (${port}): change one, so that metrics stay private.`);
  }
  return { publicUrl: v.PUBLIC_URL, host: v.EXPLORER_HOST ?? (isDirect && !isLocal ? '0.0.0.0' : '127.0.0.1'), port };
}

/** Not an error, so that a bot which has been running with such a value still starts. */
function countedContact(contact: string | undefined, warnings: string[]): string | undefined {
  const problem = contact && contactProblem(contact);
  if (!problem) return contact;
  warnings.push(`WIKI_CONTACT is refused, and crawls stay slow: it ${problem}.`);
  return undefined;
}

/** Other programs share this variable, so a value that is of no use here only earns a warning. */
function proxyAddress(text: string | undefined, warnings: string[]): string | undefined {
  if (!text) return undefined;
  const url = URL.parse(text.includes('://') ? text : `http://${text}`);
  if (url && /^https?:$/.test(url.protocol)) return url.href;
  warnings.push('HTTPS_PROXY is ignored, as it is not an address such as http://proxy.example.org:3128.');
  return undefined;
}

function secretsOf(v: Variables, proxyUrl: string | undefined): string[] {
  const keys = [v.DISCORD_TOKEN, v.GEMINI_API_KEY, v.GOOGLE_API_KEY, v.LLM_API_KEY, v.QDRANT_API_KEY];
  const passwords = [v.REDIS_URL, v.QDRANT_URL, v.LLM_BASE_URL, proxyUrl].map((url) => url && new URL(url).password);
  return [...keys, ...passwords].filter((secret): secret is string => Boolean(secret));
}

function userCacheFolder({ XDG_CACHE_HOME, LOCALAPPDATA }: Environment): string {
  return XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
