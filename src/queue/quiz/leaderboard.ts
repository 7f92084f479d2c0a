import type { Redis } from 'ioredis';
import { serverKey } from '../servers/server-keys.js';

export interface Standing {
  userId: string;
  points: number;
  /** From 1. Equal points share a place. */
  place: number;
}

/** A sorted set has no room for a format version, so its name holds that. */
export function leaderboardKey(serverId: string): string {
  return serverKey(serverId, 'quiz-scores', 'format-1');
}

export async function readLeaders(redis: Redis, serverId: string, count: number): Promise<Standing[]> {
  const flat = await redis.zrevrange(leaderboardKey(serverId), 0, count - 1, 'WITHSCORES');
  return ranked(flat.flatMap((userId, at) => (at % 2 === 0 ? [[userId, Number(flat[at + 1])] as const] : [])));
}

export async function readStanding(redis: Redis, serverId: string, userId: string): Promise<Standing | undefined> {
  const points = await redis.zscore(leaderboardKey(serverId), userId);
  if (points === null) return undefined;
  const ahead = await redis.zcount(leaderboardKey(serverId), `(${points}`, '+inf');
  return { userId, points: Number(points), place: ahead + 1 };
}

/** The most points first. */
export function ranked(scores: (readonly [userId: string, points: number])[]): Standing[] {
  const sorted = [...scores].sort(([, a], [, b]) => b - a);
  const placeOf = (points: number): number => 1 + sorted.findIndex(([, other]) => other === points);
  return sorted.map(([userId, points]) => ({ userId, points, place: placeOf(points) }));
}

/** Takes a member off every server's leaderboard. */
export async function forgetScores(redis: Redis, userId: string): Promise<void> {
  for await (const keys of redis.scanStream({ match: leaderboardKey('*'), count: 1000 })) {
    await Promise.all(keys.map((key: string) => redis.zrem(key, userId)));
  }
}
