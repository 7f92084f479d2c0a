import { describe, expect, it } from 'vitest';
import { HourlyLimit } from '../../src/queue/hourly-limit.js';
import { WaitingLine } from '../../src/queue/waiting-line.js';

const MINUTE = 60_000;

describe('the hourly limit', () => {
  it('slides, and says when the next use is free', () => {
    const limit = new HourlyLimit(2);
    limit.use('a', 0);
    limit.use('a', 10 * MINUTE);
    expect(limit.blockedUntil('a', 30 * MINUTE)).toBe(60 * MINUTE);
    expect(limit.blockedUntil('b', 30 * MINUTE)).toBeUndefined();
    expect(limit.blockedUntil('a', 60 * MINUTE)).toBeUndefined();
    limit.use('a', 60 * MINUTE);
    expect(limit.blockedUntil('a', 61 * MINUTE)).toBe(70 * MINUTE);
  });

  it('forgets whoever has been quiet for an hour', () => {
    const limit = new HourlyLimit(1);
    limit.use('a', 0);
    limit.use('b', 61 * MINUTE);
    expect(limit.blockedUntil('a', 0)).toBeUndefined();
  });
});

describe('the waiting line', () => {
  it('puts a newcomer in the current round, however long another server’s backlog is', () => {
    const line = new WaitingLine(500);
    for (let at = 1; at <= 100; at++) line.join(`busy-${at}`, 'busy');
    for (let at = 1; at <= 40; at++) line.leave(`busy-${at}`);
    expect([line.join('first', 'quiet'), line.join('second', 'quiet')]).toEqual([
      { round: 41, place: 2 },
      { round: 42, place: 4 },
    ]);
  });

  it('when full keeps one place for each other server, up to twice its size', () => {
    const line = new WaitingLine(2);
    const admitted = ['a', 'a', 'a', 'b', 'b', 'c', 'd'].filter(
      (server, at) => line.hasRoomFor(server) && line.join(`${at}`, server),
    );
    expect(admitted).toEqual(['a', 'a', 'b', 'c']);
  });
});
