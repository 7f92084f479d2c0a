import type { Attribute } from '../../lore/attribute.js';
import type { Bookmark } from '../../lore/bookmark.js';
import type { Entry, EntryFilter } from '../../lore/entry.js';
import type { Topic } from '../../search/reading/sections.js';
import type { KinQuestion } from '../../search/terms/read-kin.js';
import type { TieQuestion } from '../../search/terms/read-tie.js';
import type { Subject } from '../../search/terms/subjects.js';
import type { Term } from '../../search/terms/terms.js';
import type { Group } from './read-groups.js';
import type { Riddle } from './read-riddle.js';

/** A reading of a question by its form. It is used only if it accounts for every meaningful word. */
export type Structured = (
  | { kind: 'list'; groups: Group[]; wantsAll: boolean }
  | ({ kind: 'relatives'; filter: EntryFilter } & KinQuestion)
  | ({ kind: 'check' } & KinQuestion)
  | { kind: 'compare' | 'connect' | 'family'; deities: Entry[] }
  /** `claimed` is what the question takes the deity to be. */
  | { kind: 'describe'; deities: Entry[]; claimed: EntryFilter }
  /** Who has a role, in a culture or anywhere. */
  | { kind: 'role'; filter: EntryFilter }
  | { kind: 'attribute'; entry: Entry; attributes: Attribute[] }
  | { kind: 'owner'; thing: Term }
  | ({ kind: 'tie'; entry: Entry } & TieQuestion)
  | { kind: 'members'; group: Subject; candidate?: Subject }
  | { kind: 'groups'; member: Subject }
  | ({ kind: 'section' } & Topic)
  /** A relative with no page. */
  | { kind: 'pageless'; id: string }
  | { kind: 'unknown-name'; name: string; isInSources: boolean }
  | { kind: 'random'; filter: EntryFilter }
  | { kind: 'trivia'; culture?: string }
) & {
  /** The words that it read, beyond those that all readings of its kind take. */
  words?: Term[];
};

/** What a question asks for. */
export type Inquiry =
  | Structured
  /** What only the pages can answer. `isPartlyRead` where a step that it rests on could not be made. */
  | { kind: 'prose'; isPartlyRead?: boolean }
  | { kind: 'two-steps'; riddle: Riddle }
  /** The ancient texts that tell of a topic: each one's version, or the one that says a thing. */
  | { kind: 'versions' | 'ancient-text'; topic: string }
  /** Without a bookmark, the page has ended. */
  | { kind: 'read-on'; bookmark?: Bookmark }
  | { kind: 'small-talk'; reply: string }
  | { kind: 'foreign'; entry?: Entry }
  | { kind: 'off-topic' };
