import type { Usage } from '../agent/model.js';
import type { AncientSource } from '../lore/ancient-source.js';
import type { Bookmark } from '../lore/bookmark.js';
import type { EntryImage } from '../lore/entry.js';
import type { Exchange } from '../lore/exchange.js';
import type { Figure } from '../lore/graph.js';

export interface Source {
  /** The `[n]` that cites it, from 1. */
  number: number;
  title: string;
  /** No two sources of an answer share one. */
  url: string;
  /** The first of `quotes`. */
  quote: string;
  /** Every passage cited at this address. Answers saved by the first release lack it, so read it with `quotesOf`. */
  quotes?: string[];
  /** Of the page as it was read, and the day (ISO) on which the index last checked it. */
  revision?: number;
  accessed?: string;
  /** The wiki, where it is not Wikipedia. */
  otherWiki?: string;
  /** The ancient texts that Wikipedia names for some of the quotes. */
  attributions?: { quote: string; ancientSources: AncientSource[] }[];
}

export function quotesOf({ quote, quotes }: Source): string[] {
  return quotes ?? [quote];
}

/** One line of the reasoning, in plain words. */
export interface Step {
  type: 'thought' | 'action' | 'observation' | 'notice';
  text: string;
}

/** `unsure` is said in the text too; `none` means that nothing was found. */
export type Confidence = 'sure' | 'unsure' | 'none';

/** Plain JSON, so that it can be stored. */
export interface Answer {
  /**
   * Light Markdown (bold, italics, lists, quotes, perhaps a table) with `[n]` citations and no links of its own.
   * It holds words of pages, models and members: whoever shows it keeps it from pinging or linking.
   */
  text: string;
  /** The rest of a long list that `text` only counts, in the same Markdown and citing the same sources. */
  more?: string;
  confidence: Confidence;
  /** Of the entry on a card. */
  image?: EntryImage;
  /** Where the page goes on after what `text` tells of it. */
  readOn?: Bookmark;
  /** Sections to offer: those of a card's page, or the nearest to a question that found nothing. */
  sections?: Bookmark[];
  /** A greeting or the like, which needed no search. */
  isSmallTalk?: boolean;
  /** `more` is the solution of the trivia question that `text` puts. */
  hasSolution?: boolean;
  sources: Source[];
  driver: 'gemini' | 'openai-compatible' | 'rules';
  /** The model's id, where one wrote the answer. */
  model?: string;
  /** Caveats to show with the answer. */
  notes: string[];
  /** Its graph has no nodes when there is nothing to draw. */
  figure: Figure;
  steps: Step[];
  usage: Usage;
  cached: boolean;
}

export function toExchange(question: string, { text, figure, confidence, readOn }: Answer): Exchange {
  const drawn = figure.graph.nodes.filter((node) => node.hasPage).map((node) => node.id);
  const deityIds = [...new Set([...figure.focus, ...drawn])];
  return { question, answer: text, deityIds, answerIds: figure.answerIds, isInDoubt: confidence !== 'sure', readOn };
}
