import { z } from 'zod';
import { ENTRY_TYPES, type EntryFilter, type EntryType } from '../../lore/entry.js';
import { cultureTag, findCultures, findRoles, roleTag, toTag } from '../../lore/vocabulary.js';
import type { Workspace } from '../workspace.js';
import { oneOf, wordList } from './lenient-arguments.js';
import { knownEntries } from './read-name.js';

const TYPE_WORDS: Record<string, EntryType> = {
  god: 'deity',
  goddess: 'deity',
  hero: 'figure',
  heroe: 'figure',
  monster: 'creature',
};
const ANY_GENDER = /^(?:any|all|both|either|none|unknown)$/i;
/** Enough to show what kind of word is wanted, without filling a small model's context. */
const MOST_OFFERED = 80;

const typeList = z.preprocess(
  (value) =>
    wordList
      .safeParse(value)
      .data?.map((word) => TYPE_WORDS[word.toLowerCase().replace(/(?<!s)s$|(?<=ss)es$/, '')] ?? word) ?? value,
  z.array(oneOf(ENTRY_TYPES)),
);
const gender = z.preprocess(
  (value) => (ANY_GENDER.test(String(value)) ? undefined : value),
  oneOf(['female', 'male']).optional(),
);

export const filterShape = {
  types: typeList.optional().describe('A figure is a hero, mortal or nymph. A list holds only deities unless told.'),
  cultures: wordList.optional(),
  roles: wordList.optional(),
  gender: gender.optional(),
  not_cultures: wordList.optional(),
  not_roles: wordList.optional(),
  not_deities: wordList.optional(),
};

export type FilterArguments = z.infer<z.ZodObject<typeof filterShape>>;

const VOCABULARIES = {
  cultures: { noun: 'culture', tagOf: cultureTag, findIn: findCultures },
  roles: { noun: 'role', tagOf: roleTag, findIn: findRoles },
};

/** Takes any synonym for a culture or role. One that is unknown matches nobody, and the model is told. */
export function toFilter(args: FilterArguments, workspace: Workspace): EntryFilter {
  const tags = (kind: keyof typeof VOCABULARIES, words: string[] | undefined): string[] | undefined =>
    words && [...new Set(words.flatMap((word) => tagsOf(word, kind, workspace)))];
  return {
    types: args.types,
    cultures: tags('cultures', args.cultures),
    roles: tags('roles', args.roles),
    gender: args.gender,
    notCultures: tags('cultures', args.not_cultures),
    notRoles: tags('roles', args.not_roles),
    notIds:
      args.not_deities && knownEntries(args.not_deities, workspace, 'nobody was left out for it').map(({ id }) => id),
  };
}

export function toArguments(filter: EntryFilter): FilterArguments {
  const given = <Tag>(tags: Tag[] | undefined): Tag[] | undefined => (tags?.length ? tags : undefined);
  return {
    types: given(filter.types),
    cultures: given(filter.cultures),
    roles: given(filter.roles),
    gender: filter.gender,
    not_cultures: given(filter.notCultures),
    not_roles: given(filter.notRoles),
    not_deities: given(filter.notIds),
  };
}

function tagsOf(word: string, kind: keyof typeof VOCABULARIES, { library, remarks }: Workspace): string[] {
  const { noun, tagOf, findIn } = VOCABULARIES[kind];
  const whole = tagOf(word);
  if (whole) return [whole];

  const uses = new Map<string, number>();
  for (const entry of library.catalog.byId.values()) {
    for (const tag of entry[kind]) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  }
  if (uses.has(toTag(word))) return [toTag(word)];
  const within = findIn(word).map(({ tag }) => tag);
  if (within.length > 0) return within;

  const commonest = [...uses].sort(([, a], [, b]) => b - a).slice(0, MOST_OFFERED);
  const valid = commonest.map(([tag]) => tag).join(', ');
  remarks.set(word, `I know no ${noun} “${word}”.\nUse one of these ${kind}, or put the word in a query: ${valid}.`);
  return [toTag(word)];
}
