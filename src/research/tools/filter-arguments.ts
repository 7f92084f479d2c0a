import { z } from 'zod';
import type { EntryFilter } from '../../lore/entry.js';
import { cultureTag, findCultures, findRoles, roleTag, toTag } from '../../lore/vocabulary.js';
import type { Workspace } from '../workspace.js';

/** Small models often send one word where a list is due. */
export const wordList = z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(z.string()));

export const filterShape = {
  cultures: wordList.optional(),
  roles: wordList.optional(),
  gender: z.enum(['female', 'male']).optional(),
  not_cultures: wordList.optional(),
  not_roles: wordList.optional(),
  not_deities: wordList.optional(),
};

export type FilterArguments = z.infer<z.ZodObject<typeof filterShape>>;

/** Takes any synonym for a culture or role. */
export function toFilter(args: FilterArguments, workspace: Workspace): EntryFilter {
  const { names } = workspace.library.catalog;
  const culture = (word: string): string => cultureTag(word) ?? findCultures(word)[0]?.tag ?? toTag(word);
  const role = (word: string): string => roleTag(word) ?? findRoles(word)[0]?.tag ?? toTag(word);
  return {
    cultures: args.cultures?.map(culture),
    roles: args.roles?.map(role),
    gender: args.gender,
    notCultures: args.not_cultures?.map(culture),
    notRoles: args.not_roles?.map(role),
    notIds: args.not_deities?.flatMap((name) =>
      workspace.library.entry(name) ? name : (names.suggest(name, 1)[0]?.id ?? []),
    ),
  };
}

export function toArguments({ cultures, roles, gender, notCultures, notRoles, notIds }: EntryFilter): FilterArguments {
  const given = (tags: string[] | undefined): string[] | undefined => (tags?.length ? tags : undefined);
  return {
    cultures: given(cultures),
    roles: given(roles),
    gender,
    not_cultures: given(notCultures),
    not_roles: given(notRoles),
    not_deities: given(notIds),
  };
}
