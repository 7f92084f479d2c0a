import { findCultures } from '../../lore/vocabulary.js';

const BELIEFS =
  /^(?:Ancient )?(.+) (?:mythology|religion|paganism|polytheism)$|^(?:Mythology of|Religion in) (?:the )?(.+)$/;
/** "Religion in" a country is about its churches today. */
const PAST = /^(?:ancient|pre-)/i;

/** "Norse mythology", "Ancient Egyptian religion", "Religion in ancient Rome". */
export function isOverviewTitle(title: string): boolean {
  const [, people, land] = BELIEFS.exec(title) ?? [];
  if (land) return !title.startsWith('Religion') || PAST.test(land);
  // No list holds every people, so a lone word before "mythology" is taken for one.
  return (
    people !== undefined && (/^\S+ mythology$/.test(title) || findCultures(title)[0]?.start === title.indexOf(people))
  );
}
