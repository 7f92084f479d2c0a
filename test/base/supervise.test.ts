import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { supervise } from '../../src/base/supervise.js';
import { HangError, partHealth } from '../../src/base/watchdog.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A task is the time that it takes, and the deadline is a second. */
function supervised() {
  const runners = [];
  function start() {
    let line = Promise.resolve();
    const runner = {
      stop: vi.fn(() => new Promise(() => {})),
      run(ms) {
        line = line.then(
          () => new Promise((resolve) => setTimeout(resolve, ms, `${ms} by ${runners.indexOf(runner)}`)),
        );
        return line;
      },
    };
    runners.push(runner);
    return runner;
  }
  return { runners, ...supervise({ part: 'reader', start, deadlineMs: () => 1000 }) };
}

it('does not count the time that a task waits in line, or the time between tasks', async () => {
  const { run, runners } = supervised();
  const results = Promise.all([900, 900, 900].map(run));
  await vi.advanceTimersByTimeAsync(60_000);
  expect([await results, runners.length]).toEqual([['900 by 0', '900 by 0', '900 by 0'], 1]);
});

it('fails only the overdue task, and gives the others to a new runner without waiting for the old one', async () => {
  const { run, runners, load } = supervised();
  const results = Promise.all([1200, 500, 600].map((ms) => run(ms).catch((error) => error)));
  await vi.advanceTimersByTimeAsync(1150);
  expect([partHealth().reader, runners[0].stop.mock.calls.length]).toEqual([false, 1]);
  await vi.advanceTimersByTimeAsync(2000);
  expect(await results).toEqual([expect.any(HangError), '500 by 1', '600 by 1']);
  expect([partHealth().reader, load()]).toEqual([true, 0]);
});

it('is healthy again after a minute in which the replacement got no task', async () => {
  supervised()
    .run(5000)
    .catch(() => {});
  await vi.advanceTimersByTimeAsync(30_000);
  expect(partHealth().reader).toBe(false);
  await vi.advanceTimersByTimeAsync(32_000);
  expect(partHealth().reader).toBe(true);
});
