import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { UsageError } from '../../src/base/errors.js';
import { readSettings } from '../../src/setup/settings.js';
import { testFolder } from '../support/test-folder.js';

const fromFile = (content, environment = {}) => readSettings(environment, testFolder({ '.env': content }));
const from = (environment) => readSettings(environment, testFolder());

describe('.env as people save it', () => {
  const text = 'DISCORD_TOKEN=abc.def\r\nWIKI_LIVE=off\r\n';
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  it.each([
    ['CRLF', text],
    ['CR alone', text.replaceAll('\n', '')],
    ['a BOM', `\ufeff${text}`],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('WIKI_LIVE=off\n'), utf16('DISCORD_TOKEN=abc.def\r\n')])],
    ['quotes', `DISCORD_TOKEN="abc.def"\nWIKI_LIVE='off'`],
    ['curly quotes', 'DISCORD_TOKEN=“abc.def”\nWIKI_LIVE=‘off’'],
    ['stray spaces', '  DISCORD_TOKEN = abc.def\u200b\u00a0\n\tWIKI_LIVE=" OFF "'],
    ['"Bot " before the token', 'DISCORD_TOKEN=Bot abc.def\nWIKI_LIVE=false'],
    ['shell syntax', 'export DISCORD_TOKEN=abc.def\n$env:WIKI_LIVE="0"'],
    ['comments', '# mine\nDISCORD_TOKEN=abc.def # new\nWIKI_LIVE=no'],
    ['a blank left below the value', `${text}DISCORD_TOKEN=`],
  ])('reads %s', (_case, content) => {
    expect(fromFile(content)).toMatchObject({ discord: { token: 'abc.def' }, wiki: { live: false }, warnings: [] });
  });

  it('keeps a # inside a value', () => {
    expect(fromFile('LLM_API_KEY=abc#def').secrets).toEqual(['abc#def']);
  });

  it('refuses to guess a code page', () => {
    expect(() => fromFile(Buffer.from('PROMPTHEON_DATA_DIR=données', 'latin1'))).toThrow(/save \.env as UTF-8/);
  });

  it('lets the environment win, unless it is blank', () => {
    const { theme, logLevel } = fromFile('PICTURE_THEME=light\nLOG_LEVEL=warn', {
      PICTURE_THEME: '',
      LOG_LEVEL: 'error',
    });
    expect([theme, logLevel]).toEqual(['light', 'error']);
  });

  it('points out a line that it cannot read, without repeating it', () => {
    expect(fromFile('# mine\nabc.def').warnings).toEqual(['Line 2 of .env is ignored: write it as NAME=value.']);
  });

  it('points out .env.txt, and passes over a folder called .env', () => {
    expect(readSettings({}, testFolder({ '.env.txt': text })).warnings).toEqual([expect.stringContaining('rename')]);
    expect(readSettings({}, testFolder({ '.env/pyvenv.cfg': '' })).warnings).toEqual([]);
  });
});

describe('near misses', () => {
  it.each([
    ['DISCORD_TOKN', 'DISCORD_TOKEN'],
    ['discord_token', 'DISCORD_TOKEN'],
    ['DISCORD_BOT_TOKEN', 'DISCORD_TOKEN'],
    ['TOKEN', 'DISCORD_TOKEN'],
    ['GEMINI_KEY', 'GEMINI_API_KEY'],
    ['GEMINI_MODEL', 'GEMINI_MODELS'],
    ['REDIS_URI', 'REDIS_URL'],
  ])('takes %s for %s', (typed, meant) => {
    expect(fromFile(`${typed}=value`).warnings).toEqual([expect.stringMatching(`^${typed} .*mean ${meant}\\?$`)]);
  });

  it('leaves other programs’ variables alone', () => {
    const names = [
      'PORT',
      'HOST',
      'HTTP_PROXY',
      'HTTPS_PROXY',
      'REDIS_PORT',
      'HF_HOME',
      'OPENAI_API_KEY',
      'TOKEN',
      'KEY',
    ];
    expect(from(Object.fromEntries(names.map((name) => [name, 'value']))).warnings).toEqual([]);
    expect(from({ QDRANT_ULR: 'value' }).warnings).toEqual([expect.stringContaining('QDRANT_URL')]);
  });
});

describe('values', () => {
  it.each([
    [{ REDIS_URL: 'localhost:6379' }, /^REDIS_URL must be an address such as redis:/],
    [{ QDRANT_URL: 'localhost:6333' }, /^QDRANT_URL must be an address/],
    [{ EMBEDDINGS: 'openai' }, /one of local, gemini/],
    [{ EMBEDDINGS: 'gemini' }, /set GEMINI_API_KEY/],
    [{ LLM_BASE_URL: 'http://127.0.0.1:1234' }, /LLM_MODEL is not/],
    [{ QUEUE_SIZE: '1,000', WIKI_LIVE: 'maybe' }, /WIKI_LIVE must be on or off.*QUEUE_SIZE must be a whole number/],
    [{ DRAIN_SECONDS: '30s' }, /without a unit/],
    [{ MODERATOR_ROLE_IDS: 'Moderators' }, /Discord ids/],
    [{ PUBLIC_URL: 'https://myths.example.org', HTTP_PORT: '8080' }, /metrics stay private/],
  ])('refuses %j', (environment, message) => {
    expect(() => from(environment)).toThrow(message);
    expect(() => from(environment)).toThrow(UsageError);
  });

  it('needs none, and keeps metrics on loopback', () => {
    expect(from({})).toMatchObject({ gemini: undefined, qdrant: undefined, http: { host: '127.0.0.1' }, warnings: [] });
  });

  it('reads lists, limits that are off, and the home folder', () => {
    const settings = from({ RECRAWL_SERVER_IDS: '1, 2;1', DAILY_MODEL_CALLS: 'Off', PROMPTHEON_DATA_DIR: '~/myths' });
    expect(settings.crawl.serverIds).toEqual(['1', '2']);
    expect(settings.limits.dailyModelCalls).toBeUndefined();
    expect(settings.dataDir).toBe(join(homedir(), 'myths'));
  });

  it('refuses a contact that Wikimedia does not count, and gives the forms that it does', () => {
    const { wiki, warnings } = from({ WIKI_CONTACT: 'myname' });
    expect([wiki.contact, warnings]).toEqual([undefined, [expect.stringMatching(/^WIKI_CONTACT.*e-mail.*User:/)]]);
    expect(from({ WIKI_CONTACT: 'me@example.org' })).toMatchObject({
      wiki: { contact: 'me@example.org' },
      warnings: [],
    });
  });

  it('prefers GEMINI_API_KEY, and counts every key and password as a secret', () => {
    const settings = from({ GEMINI_API_KEY: 'first', GOOGLE_API_KEY: 'second', REDIS_URL: 'redis://:third@localhost' });
    expect([settings.gemini.apiKey, settings.secrets]).toEqual(['first', ['first', 'second', 'third']]);
  });

  it.each([
    ['https://myths.example.org/', '127.0.0.1', 8080],
    ['http://myths.example.org:9000', '0.0.0.0', 9000],
    ['http://localhost:9000', '127.0.0.1', 9000],
  ])('serves the explorer for %s on %s:%i', (url, host, port) => {
    expect(from({ PUBLIC_URL: url }).explorer).toEqual({ publicUrl: url.replace(/\/$/, ''), host, port });
  });
});
