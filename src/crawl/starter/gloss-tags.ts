import type { Gender } from '../../lore/entry.js';
import { firstGenderIn } from '../../lore/gender-words.js';
import { ANY_KIN } from '../../lore/kin-words.js';
import { findCultures, findRoles, withWiderCultures } from '../../lore/vocabulary.js';
import type { WordNet } from '../../text/wordnet.js';
import type { StarterEntry } from './starter-entry.js';

/** From here to the end of its clause, a gloss speaks of somebody else. */
const ABOUT_OTHERS = new RegExp(
  String.raw`\b(?:counterpart|identified|corresponds|equivalent|similar|subsumes|considered|(?:${ANY_KIN}|messenger) of (?:the )?(?:\w+ ){0,2}\p{Lu}).*`,
  'u',
);
const DIVINE_NOUN =
  /\b(?:god|goddess|deity|divinity|personif\w+|patron|Muse|messenger|trickster|creator|judge|deities|protector|spirit|queen)\b/i;
export const HIGHEST_RANK =
  /\b(?:supreme (?!triad|god until)|chief (?:\w+ )?(?:god|deity)\b|(?:king|queen) of the (?:\w+ )?gods|central deity)/;

/** What the gloss says of its own subject, clause by clause. */
function ownClauses({ synset }: StarterEntry): string[] {
  return synset.gloss.split(/[;:] /).map((clause) => clause.replace(ABOUT_OTHERS, ''));
}

/** From the gloss and WordNet's topics where they name one, and always from the class that the entry stands under. */
export function culturesOf(entry: StarterEntry, wordNet: WordNet): string[] {
  const topics = entry.synset.domains.map((offset) => wordNet.synsetAt(offset).lemmas[0] ?? '');
  const [opening = ''] = ownClauses(entry);
  const ofClass = entry.classes.flatMap((name) => tagsIn(name.replace('Greco-', 'Greek '), findCultures));
  const stated = [opening.split(/ (?:who|in whom) /)[0] ?? '', ...topics].flatMap((text) => tagsIn(text, findCultures));
  const narrower = stated.filter((tag) => withWiderCultures([tag]).some((wider) => ofClass.includes(wider)));
  if (narrower.length > 0 || ofClass.length > 0) return withWiderCultures([...narrower, ...ofClass]);
  return stated.length === 0 && opening.startsWith('(classical') ? ['greek', 'roman'] : withWiderCultures(stated);
}

export function rolesOf(entry: StarterEntry): string[] {
  const offices = ownClauses(entry)
    .filter((clause) => DIVINE_NOUN.test(clause))
    .map((clause) =>
      clause.replace(
        / (?:with the head|who (?!personif|protected|was)|that|and noted|to whom|until|represented).*|\([^)]*\)/g,
        '',
      ),
    );
  const roles = [...offices, ...entry.epithets].flatMap((text) => tagsIn(text, findRoles));
  const rank = HIGHEST_RANK.test(entry.synset.gloss) ? ['supreme'] : [];
  return [...new Set([...roles.filter((role) => role !== 'supreme'), ...rank])];
}

export function genderOf({ synset, classes }: StarterEntry): Gender {
  const own = synset.gloss.replace(/\bof [^;]*?(?=;| and (?:a |the )?\p{Ll}|$)/gu, '');
  return firstGenderIn(`${own} ${classes[0] ?? ''}`);
}

function tagsIn(text: string, find: typeof findRoles): string[] {
  return find(text).map(({ tag }) => tag);
}
