import type { en } from './en.js';

export type Term = keyof typeof en.terms;
export type Phrase = keyof typeof en.words;

/** The shape of en.ts, so that a missing translation fails the build. */
export interface Language {
  about: string;
  askAboutMessage: string;
  terms: Record<Term, readonly [name: string, description: string]>;
  words: Record<Phrase, string>;
}
