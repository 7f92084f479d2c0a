import { describe, expect, it } from 'vitest';
import { loginDelayMs } from '../../src/discord/identify-budget.js';
import { createPacer } from '../../src/discord/pacer.js';
import { until } from '../support/until.js';

const DAY_MS = 24 * 3_600_000;

describe('the pacer', () => {
  async function afterOneSend() {
    const counter = { sends: 0 };
    const send = async () => {
      counter.sends++;
    };
    const pacer = createPacer(send, expect.unreachable, DAY_MS);
    pacer.request();
    await until(() => counter.sends === 1);
    for (let times = 0; times < 50; times++) pacer.request();
    return { pacer, counter };
  }

  it('sends the first at once, and merges all that follow into one', async () => {
    const { pacer, counter } = await afterOneSend();
    await pacer.finish();
    expect(counter.sends).toBe(2);
  });

  it('drops what is owed when cancelled', async () => {
    const { pacer, counter } = await afterOneSend();
    await pacer.cancel();
    expect(counter.sends).toBe(1);
  });
});

describe('the identify budget', () => {
  const delay = (shards, remaining, left) =>
    loginDelayMs({ shards, session_start_limit: { total: 1000, remaining, reset_after: left } });

  it('does not slow ordinary restarts', () => {
    expect(delay(1, 950, DAY_MS)).toBe(0);
  });

  it.for([1, 4, 16])('survives a bot of %i shards that crashes every second for a day', (shards) => {
    let [now, remaining] = [0, 1000];
    for (now += delay(shards, remaining, DAY_MS); now < DAY_MS; now += 1000 + delay(shards, remaining, DAY_MS - now)) {
      remaining -= shards;
    }
    expect(remaining).toBeGreaterThanOrEqual(100);
    expect(remaining).toBeLessThan(200);
  });
});
