import { stemsOf } from '../../search/reading/stems.js';
import { foldName } from '../../text/names.js';
import { ENGLISH } from './languages.js';
import type { Retrieved } from './retrieved.js';
import type { ReadSentence } from './roles/reading.js';
import { wrongRoles } from './roles/wrong-roles.js';
import { swappedThing } from './swapped-things.js';
import type { Wording } from './wording.js';

/** Of a sentence's telling words, the share that a source must have to bear it out plainly. */
const PLAIN_SHARE = 0.75;
/** A sentence may sum up this many neighbours, but not gather its words from all over a passage. */
const STRETCH = 2;

/** The one retrieved text that has a sentence's names, numbers and ties, and nearly all its other words. */
export async function findSource(
  wording: Wording,
  roles: ReadSentence,
  retrieved: Retrieved,
): Promise<string | undefined> {
  const { language, names, numbers, stems, denies } = wording;
  if (language !== ENGLISH || stems.length === 0 || stems.length + names.length < 2) return undefined;
  const shareIn = (stretch: string): number => {
    const held = stemsOf(stretch);
    const isContradicted = denies && !ENGLISH.denials.test(foldName(stretch));
    return isContradicted ? 0 : stems.filter((stem) => held.includes(stem)).length / stems.length;
  };
  const likely = retrieved.ids.flatMap((id) => {
    const backing = retrieved.backingOf([id]);
    if (!names.every((name) => name.isBorneBy(backing)) || !numbers.every(({ value }) => backing.numbers.has(value)))
      return [];
    const texts = retrieved.sentencesOf([id]).map(({ text }) => text);
    const stretches = texts.map((_, at) => [retrieved.glossOf(id), ...texts.slice(at, at + STRETCH)].join(' '));
    return { id, share: Math.max(...stretches.map(shareIn)) };
  });
  for (const { id } of likely.filter(({ share }) => share >= PLAIN_SHARE).sort((a, b) => b.share - a.share)) {
    const cited = retrieved.sentencesOf([id]);
    const conflict =
      (await wrongRoles(roles, cited, retrieved.library, ['wrong', 'open'])) ?? (await swappedThing(roles.text, cited));
    if (!conflict) return id;
  }
  return undefined;
}
