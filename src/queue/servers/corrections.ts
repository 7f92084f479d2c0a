import type { Redis } from 'ioredis';
import type { HiddenTie } from '../../search/library/hidden-tie.js';
import type { PictureLine } from './picture-line.js';
import { ServerRecords } from './server-records.js';

/** Who did something, and when. */
export interface Signature {
  userId: string;
  at: number;
}

export interface Correction {
  line: PictureLine;
  by: Signature;
}

/** By the id of their line. */
export function correctionsOf(redis: Redis, serverId: string): ServerRecords<Correction> {
  return new ServerRecords(redis, serverId, 'corrections');
}

/** Always in one order, since they are part of the key of a cached answer. There are none outside a server. */
export async function readHiddenTies(redis: Redis, serverId?: string): Promise<HiddenTie[]> {
  const corrections = serverId ? await correctionsOf(redis, serverId).all() : [];
  const lines = corrections.map(({ line }) => line).sort((a, b) => (a.id < b.id ? -1 : 1));
  return lines.map(({ source, kind, target }) => ({ source: source.id, kind, target: target.id }));
}
