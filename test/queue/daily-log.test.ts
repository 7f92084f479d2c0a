import { expect, it } from 'vitest';
import { dueDay } from '../../src/queue/daily-log.js';
import { DEFAULT_SETTINGS } from '../../src/queue/servers/server-settings.js';

/** The moments of the posts, checking every half hour for three days. */
function postsFrom(start, dailyHour, timeZone) {
  const settings = { ...DEFAULT_SETTINGS, dailyChannelId: '1', dailyHour, timeZone };
  const log = { lastDay: '', entryIds: [] };
  return Array.from({ length: 3 * 48 }, (_, step) => Date.parse(start) + step * 1_800_000).flatMap((now) => {
    const day = dueDay(settings, log, now);
    log.lastDay = day ?? log.lastDay;
    return day ? new Date(now).toISOString().slice(5, 16) : [];
  });
}

it.each([
  ['an hour that is skipped', '2027-03-27T00:00Z', 2, 'Europe/Berlin', '03-27T01:00 03-28T01:00 03-29T00:00'],
  ['an hour that comes twice', '2027-10-29T23:00Z', 2, 'Europe/Berlin', '10-30T00:00 10-31T00:00 11-01T01:00'],
  ['a zone off the hour', '2027-01-01T00:00Z', 9, 'Asia/Kolkata', '01-01T03:30 01-02T03:30 01-03T03:30'],
  ['midnight', '2027-01-01T00:00Z', 0, 'UTC', '01-01T00:00 01-02T00:00 01-03T00:00'],
])('posts once a day at %s', (_, start, hour, zone, posts) => {
  expect(postsFrom(start, hour, zone).join(' ')).toBe(posts);
});

it('posts nothing while it is off, or after the clock is set back', () => {
  const now = Date.parse('2027-01-01T12:00Z');
  expect(dueDay(DEFAULT_SETTINGS, { lastDay: '' }, now)).toBeUndefined();
  expect(dueDay({ ...DEFAULT_SETTINGS, dailyChannelId: '1' }, { lastDay: '2027-01-02' }, now)).toBeUndefined();
});
