import type { Bookmark } from '../lore/bookmark.js';
import { ENTRY_TYPES } from '../lore/entry.js';

export const DEEPEST_FAMILY = 4;

/** Plain JSON, as it is queued. Wherever it takes a name, a title or an id does too. */
export type CardRequest =
  | { kind: 'deity'; name: string }
  | { kind: 'family'; name: string; depth?: number }
  | { kind: 'connect'; from: string; to: string }
  | { kind: 'compare'; first: string; second: string }
  /** Entries among `notIds` are drawn only when no other is left. The one drawn is the figure's focus. */
  | { kind: 'random'; culture?: string; type?: string; seed?: number; notIds?: string[] }
  | { kind: 'read'; bookmark: Bookmark };

/** The cards that have a command. Reading on is asked for by a button or a menu. */
export type CardKind = Exclude<CardRequest['kind'], 'read'>;

/** A setting of a card: a flag in the terminal, an option in Discord. */
export interface CardOption {
  name: string;
  /** Stands for the value in the terminal's help. */
  placeholder: string;
  help: string;
  takes: 'number' | 'culture' | 'choice';
  range?: { min: number; max: number };
  choices?: readonly string[];
  isForTerminalOnly?: boolean;
}

export interface CardRow {
  /** The command's line in the terminal's help. Discord's is in its catalogue, under the kind. */
  help: string;
  /** The fields of the request that name an entry, in the order in which they are typed. */
  names: readonly string[];
  options: readonly CardOption[];
  /** The phrase of Discord's catalogue that heads the card while it is made. Without one, the names do. */
  heading?: string;
}

/**
 * The terminal's commands, Discord's subcommands and the card job are all made from these rows, and `makeCard` fills
 * them. It imports nothing heavy, since the terminal loads it to print its help.
 */
export const CARDS = {
  deity: {
    help: 'show the card of a deity, hero, creature, group, place, object or story',
    names: ['name'],
    options: [],
    heading: undefined,
  },
  family: {
    help: 'draw a family tree',
    names: ['name'],
    options: [
      {
        name: 'depth',
        placeholder: 'generations',
        help: 'how many generations up and down (default: 1)',
        takes: 'number',
        range: { min: 1, max: DEEPEST_FAMILY },
      },
    ],
    heading: 'familyHeading',
  },
  connect: {
    help: 'find the shortest sourced chain between any two entries',
    names: ['from', 'to'],
    options: [],
    heading: 'chainHeading',
  },
  compare: {
    help: 'set two entries side by side',
    names: ['first', 'second'],
    options: [],
    heading: 'compareHeading',
  },
  random: {
    help: 'show the card of an entry drawn by lot',
    names: [],
    options: [
      { name: 'culture', placeholder: 'culture', help: 'only of this culture, such as Norse', takes: 'culture' },
      {
        name: 'type',
        placeholder: 'type',
        help: `one of ${ENTRY_TYPES.join(', ')}`,
        takes: 'choice',
        choices: ENTRY_TYPES,
      },
      {
        name: 'seed',
        placeholder: 'number',
        help: 'draw the same one again',
        takes: 'number',
        isForTerminalOnly: true,
      },
    ],
    heading: 'randomHeading',
  },
} as const satisfies Record<CardKind, CardRow>;

export const CARD_KINDS = Object.keys(CARDS) as CardKind[];

/** The request of a command, given what was typed for each of its row's names and options. */
export function cardRequest(kind: CardKind, typedFor: (field: string) => string | undefined): CardRequest {
  const { names, options }: CardRow = CARDS[kind];
  const settings = options.flatMap(({ name, takes }) => {
    const typed = typedFor(name);
    return typed === undefined ? [] : [[name, takes === 'number' ? Number(typed) : typed]];
  });
  return Object.fromEntries([['kind', kind], ...names.map((name) => [name, typedFor(name) ?? '']), ...settings]);
}

/** The names in a request as they were typed, by field. */
export function typedNames(request: CardRequest): Record<string, string> {
  const names: readonly string[] = request.kind === 'read' ? [] : CARDS[request.kind].names;
  return Object.fromEntries(names.map((field) => [field, String(Reflect.get(request, field))]));
}
