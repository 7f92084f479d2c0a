import type { Bookmark } from '../lore/bookmark.js';
import type { EntryFilter, EntryImage } from '../lore/entry.js';
import type { Exchange } from '../lore/exchange.js';
import type { Fact } from '../lore/fact.js';
import type { Figure } from '../lore/graph.js';
import type { Relation } from '../lore/relation.js';
import type { Library } from '../search/library/library.js';
import type { Term } from '../search/terms/terms.js';
import type { Confidence } from './answer.js';
import type { Gathering } from './gathering.js';

/** Reads a question without a model. It is handed in, like the models, because it calls this folder's tools. */
export type Planner = (library: Library, question: string, history: Exchange[]) => Promise<Interpretation>;

/** What the planner made of a question. It frames the answer, whichever driver writes it. */
export interface Interpretation {
  /** As it was asked. */
  question: string;
  /** With names spelled as in the sources, and a follow-up's gaps filled from the earlier turns. */
  standalone: string;
  terms: Term[];
  /** Plainly not in English, so that only a model can read it. */
  isForeign: boolean;
  /** A model could add nothing: a greeting, a draw by lot, a page read on. Its answer is not cached. */
  isSettled: boolean;
  /** What the question rules out of the picture. */
  exclusions: EntryFilter;
  title(isByModel: boolean): string;
  /** Of those drawn, the ones to stand out. */
  focus(ids: string[]): string[];
  caveats(figure: Figure, isByModel: boolean): string[];
  /** Looks up what was asked, and words the answer that stands where no model's does. */
  draft(gathering: Gathering): Promise<Draft>;
}

export interface Draft {
  text: string;
  /** The rest of a long list that `text` only counts. */
  more?: string;
  /** `sure` by default, or `none` when empty-handed. */
  confidence?: Confidence;
  /** Caveats that hold of this text, and not of one that a model writes in its place. */
  notes?: string[];
  /** Whom to draw, the most central first. */
  ids: string[];
  /** Of those, the ones who answer the question. */
  answerIds?: string[];
  /** They are rival answers, the best first, and not several parts of one. */
  isRanked?: boolean;
  /** The quotes alone, for an answer that is one step of another. */
  proof?: string;
  /** Of the picture, where the question would make a poor one. */
  title?: string;
  /** Set where the sources had nothing to say. */
  isEmptyHanded?: boolean;
  sketch?: Sketch;
  /** Where the page goes on, and sections to offer. */
  readOn?: Bookmark;
  sections?: Bookmark[];
  isSmallTalk?: boolean;
  /** `more` is the solution of the trivia question that `text` puts. */
  hasSolution?: boolean;
  image?: EntryImage;
}

/** How a drawing differs from the usual one of every relation among its deities. */
export interface Sketch {
  shape?: Figure['shape'];
  table?: Figure['table'];
  keep?: (relation: Relation) => boolean;
  /** Edges to answers that the index holds no relation for. They are drawn whatever `keep` says. */
  facts?: Fact[];
}
