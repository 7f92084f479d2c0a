export const ROOT_INDEX = 'Lists of deities';

const GODS = 'deities|divinities|gods|goddesses';
const INDEX = new RegExp(`^Lists of (?:${GODS})|^List of (?:${GODS}) by |^List of mythologies$`, 'i');
const LIST = /^(?:Lists?|Index|Outline|Glossary|Timeline) of /;
const DIVINE_LIST = new RegExp(
  `\\b(?:${GODS}|pantheons?|(?:mythological|mythical|divine) (?:figures|beings|characters)|figures in .*(?:religion|mythology))\\b`,
  'i',
);
const GROUP_OF_GODS = new RegExp(`\\b(?:${GODS}|pantheon)(?:$| \\(| of | in )`, 'i');
const MYTHOLOGY = /^\p{Lu}[\p{L}' -]* mythology$|^Mythology of /u;
const KIND_OF_GOD = /^\S+(?: \S+)?[ -](?:deity|god|goddess)$/;
const OFF_LIMITS =
  /\bfiction|considered (?:to be )?deities|\bpeople (?:who|claimed)|deified|deification|apotheosis|imperial cult|self-proclaimed|\bnames of god|popular culture|\bcomics\b|dungeons & dragons|forgotten realms|video game|\bin (?:art|film|literature)\b/i;

/** A page that only points on to lists. */
export function isIndexTitle(title: string): boolean {
  return INDEX.test(title);
}

export function isListTitle(title: string): boolean {
  return LIST.test(title);
}

/** A title that promises deities, wherever it is linked from. */
export function namesDeities(title: string): boolean {
  return isListTitle(title) ? DIVINE_LIST.test(title) || isIndexTitle(title) : GROUP_OF_GODS.test(title);
}

/** A mythology, or a kind of deity such as "Lunar deity". */
export function mayNameDeities(title: string): boolean {
  return MYTHOLOGY.test(title) || KIND_OF_GOD.test(title);
}

/** Fiction and deified people, in a title or a heading. */
export function isOffLimits(text: string): boolean {
  return OFF_LIMITS.test(text);
}

export function speaksOfDeities(text: string): boolean {
  return /\b(?:deit(?:y|ies)|divinit(?:y|ies)|god(?:dess)?(?:e?s)?|pantheon|personifications?)\b/i.test(text);
}
