import type { Address } from './address.js';

/** Raise it when an older worker would misread a job. `version` and `address` keep their meaning in every release. */
export const JOB_VERSION = 1;

export interface JobData<Request> {
  version: number;
  /** Missing for work that nobody asked for, such as the weekly refresh. */
  address?: Address;
  request: Request;
}

export interface QuestionRequest {
  question: string;
  /** Key of the saved answer that it follows up. */
  follows?: string;
}

export type { CardRequest } from '../research/card-table.js';

export interface GameRequest {
  /** A tag. */
  culture?: string;
  rounds: number;
}

export interface DailyRequest {
  serverId: string;
}

export interface CrawlRequest {
  portal?: string;
  deity?: string;
  full?: boolean;
  /** Only embeds the passages that lack a vector. The bot starts it by itself, and an older worker crawls it all. */
  vectorsOnly?: boolean;
}

/** The same interaction always gives the same job. BullMQ refuses an id of digits alone. */
export function jobIdOf(address: Address): string {
  return `i-${address.interaction.id}`;
}
