import { describe, expect, it } from 'vitest';
import { sayIn } from '../../src/discord/locale/catalogue.js';
import { correctionsList } from '../../src/discord/moderation/corrections-list.js';
import { reportCard } from '../../src/discord/moderation/report-card.js';
import { linePicker, reasonForm } from '../../src/discord/moderation/report-form.js';
import { FIELDS } from '../../src/discord/moderation/settings-fields.js';
import { settingsPanel, timeZoneForm } from '../../src/discord/moderation/settings-panel.js';
import { timeZoneNamed } from '../../src/discord/moderation/time-zone.js';
import { reportMessages } from '../../src/discord/views/crawl.js';
import { DEFAULT_SETTINGS } from '../../src/queue/servers/server-settings.js';
import { checkMessage, checkModal, flatten } from '../support/discord/limits.js';

const range = (length, make) => Array.from({ length }, (_, at) => make(at));
const snowflake = (at) => String(10n ** 19n + BigInt(at));
const serverId = snowflake(0);
const by = { userId: snowflake(1), at: 1e12 };
const place = ['k'.repeat(22), snowflake(2)];

/** Each character of it is escaped, and so takes two. */
const hostile = '*'.repeat(900);
const evidence = { quote: hostile, page: `Page ${hostile}`, url: `https://example.org/wiki/${'a'.repeat(450)}` };
const lineOf = (at, name = hostile) => ({
  id: String(at).padStart(16, '0'),
  source: { name },
  target: { name },
  label: 'father of',
  evidence,
});
const stateOf = (line) => ({
  serverId,
  report: {
    id: line.id,
    line,
    asked: { question: 'a_'.repeat(400), url: `https://discord.com/channels/${range(3, snowflake).join('/')}` },
    reporters: range(100, () => ({ ...by, reason: hostile })),
  },
});
const fits = ({ content, controls = [] }) => checkMessage({ content, components: controls, embeds: [], files: [] });

describe.for(['en-US', 'es-ES', 'pt-BR', 'fr', 'de', 'ja'])('in %s, Discord takes the longest', (locale) => {
  const say = sayIn(locale);

  it('panel and forms', () => {
    const ids = range(25, snowflake);
    const view = { serverId, say, settings: { ...DEFAULT_SETTINGS, channelIds: ids, moderatorRoleIds: ids } };
    for (const field of Object.keys(FIELDS)) expect(() => fits(settingsPanel(view, field))).not.toThrow();
    for (const form of [timeZoneForm(view), reasonForm(place, lineOf(0).id, say)])
      expect(() => checkModal(form)).not.toThrow();
  });

  it('report and lists', () => {
    const lines = range(150, lineOf);
    const lists = { serverId, waiting: lines.map(stateOf), hidden: lines.map((line) => ({ line, by })) };
    const messages = [
      linePicker(lines, place, say),
      reportCard(stateOf(lines[0]), say),
      ...['waiting', 'hidden'].map((list) => correctionsList({ ...lists, list, page: 1 }, say)),
    ];
    for (const message of messages) expect(() => fits(message)).not.toThrow();
  });
});

it('lists every hidden line once over its pages, and stays on the last', () => {
  const hidden = range(14, (at) => ({ line: lineOf(at, `Name${at}`), by }));
  const pages = range(4, (page) => correctionsList({ serverId, waiting: [], hidden, list: 'hidden', page }, sayIn()));
  const offered = pages.slice(0, 3).flatMap(({ controls }) => flatten(controls).flatMap(({ options = [] }) => options));
  expect(offered.map(({ value }) => value)).toEqual(hidden.map(({ line }) => line.id));
  expect(pages[3]).toEqual(pages[2]);
});

it('offers no edit of a source that is no wiki', () => {
  const line = { ...lineOf(0), evidence: { ...evidence, url: 'https://en-word.net/lemma/Zeus' } };
  const [{ components }] = reportCard(stateOf(line), sayIn()).controls;
  expect(components.map(({ label }) => label)).toEqual(['Hide here', 'Dismiss']);
});

it.for([
  ['europe/athens', 'Europe/Athens'],
  [' São Paulo ', 'America/Sao_Paulo'],
  ['utc', 'UTC'],
  ['+02:00', undefined],
  ['Asgard', undefined],
  [' ', undefined],
])('reads the time zone "%s"', ([typed, zone]) => expect(timeZoneNamed(typed)).toBe(zone));

describe('a crawl’s report', () => {
  const none = { added: [], changed: [], removed: [] };
  const counts = { deities: 1, entries: 1, relations: 1, pagesRead: 1, requests: 1 };
  const plainReport = {
    outcome: 'published',
    ...none,
    others: none,
    facts: [],
    failed: [],
    cut: [],
    notes: [],
    ...counts,
  };
  const facts = (count, entry, change) =>
    range(count, (at) => ({
      entry,
      change,
      text: `${entry} ${change} ${at}`,
      evidence: { quote: 'Words', page: entry, url: 'https://example.org/wiki/Page' },
    }));

  it('of thousands of pages is one message, which counts what it leaves out', () => {
    const titles = range(3000, (at) => `Page ${at}`);
    const failed = titles.map((title) => ({ title, reason: 'no reply' }));
    const report = { ...plainReport, added: titles, changed: titles, removed: titles, failed };
    const [message, ...more] = reportMessages('> **Re-crawl**', report, sayIn(), 1e6);
    expect(message.content).toContain('Page 9 and 2,990 more');
    expect(String(message.file.data)).toContain('Page 2999');
    expect(more).toEqual([]);
  });

  it('shows what an entry gained however much it lost, and promises no file that it cannot send', () => {
    const all = [...facts(30, 'First', 'removed'), ...facts(1, 'First', 'added'), ...facts(9, 'Second', 'added')];
    const [withFile, without] = [1e6, 10].map(
      (limit) => reportMessages('', { ...plainReport, facts: all }, sayIn(), limit)[0],
    );
    expect(withFile.content).toMatch(
      /10 added, 30 removed.*First removed 0.*First added 0.*Second added 0.*The file has 35/s,
    );
    expect(all.filter(({ text }) => !String(withFile.file.data).includes(text))).toEqual([]);
    expect(without).toEqual({ content: expect.stringContaining('and 35 more') });
  });
});
