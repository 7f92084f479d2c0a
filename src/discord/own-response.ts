import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type APIMessage, MessageFlags } from 'discord.js';
import type { ControlRow } from './message.js';

// Discord may show a response and still answer "Unknown interaction". It answers the same to the loser of two processes
// that share a token, whose twin has shown the very same words. This tells the two cases apart.

export interface ResponseData {
  content?: string;
  components?: ControlRow[];
  flags?: number;
}

/** A response without buttons stands for quick work, so a twin would have replaced it within this time. */
const TWIN_MS = 5000;
/** Discord numbers the other components from 1. */
const SIGNATURES = [1000, 2 ** 31] as const;

/** Gives the first row a random id, which Discord keeps and members never see. */
export function signed(data: ResponseData): ResponseData {
  const [first, ...rest] = data.components ?? [];
  return first ? { ...data, components: [{ ...first, id: randomInt(...SIGNATURES) }, ...rest] } : data;
}

/** The message that stands as the response, if it is the one sent and nobody else is at work on it. */
export async function findOwnResponse(
  { content, components }: ResponseData,
  read: () => Promise<APIMessage | undefined>,
): Promise<APIMessage | undefined> {
  const shown = await read();
  const signature = components?.[0]?.id;
  if (!shown || signature) return shown?.components?.[0]?.id === signature ? shown : undefined;
  await sleep(TWIN_MS);
  const later = await read();
  const isUntouched = content ? later?.content === content.trim() : (later?.flags ?? 0) & MessageFlags.Loading;
  return isUntouched ? later : undefined;
}
