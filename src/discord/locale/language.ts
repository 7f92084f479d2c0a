export const LANGUAGES = ['en', 'es', 'pt', 'fr', 'de', 'ja'] as const;
export type Language = (typeof LANGUAGES)[number];

/** In every language, so that a missing one fails the build. A language model translated them from the English. */
export type Translated<Text> = Record<Language, Text>;

/** The fixed words of one feature: a file in words/, listed in all-words.ts. A key may be in one such file only. */
export interface Words {
  /** Subcommands and options. The English names are what the handlers receive. */
  terms: Record<string, Translated<[name: string, description: string]>>;
  /** `{name}` is filled in by the caller, and `{/ask}` becomes that subcommand under the name that the member sees. */
  phrases: Record<string, Translated<string>>;
}
