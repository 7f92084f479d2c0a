import { queryTerms } from '../store/keywords.js';

/** People and encyclopedias tell the same deed in different words, and a stemmer knows no irregular verb. */
const SYNONYMS = `kill slay slew slain murder killer slayer die died
  kidnap abduct abduction kidnapper
  eat ate eaten swallow devour
  steal stole stolen theft
  lose lost sacrifice
  bite bit bitten
  pull draw drawn
  drive drove driven ride rode ridden mount
  carry hold held wield bear
  wear wore worn
  make made create creator fashion mould
  invent inventor invention
  give gave given gift grant
  fight fought battle
  defeat overthrow overthrew overthrown conquer
  turn transform change
  born birth sprang emerge
  guide escort conduct lead led
  guard guardian watchman keeper
  bind bound chain fetter
  hang hung
  throw threw thrown toss hurl
  hide hid hidden
  live dwell reside abode
  dead deceased soul
  chase pursue pursuit
  lift raise
  lightning thunderbolt
  human mankind humanity mortal
  depict portray shown
  wound injure
  child offspring
  bring brought
  teach taught
  fly flew wing
  punish punishment condemn
  cut castrate sever
  symbol attribute emblem
  weapon armed
  lame limp crippled
  boat ferry ferryman barque
  snake serpent
  dog hound
  raven crow
  king ruler`;

/** An infobox lists without a verb what a deity carries or wears. */
const EMBLEMS = { line: /^(?:Symbol|Weapon)s?:/m, labels: 'symbol weapon', verbs: 'carries wears' };

const CONCEPTS = new Map(
  SYNONYMS.split(/\n\s*/).flatMap((row) => queryTerms(row).map((term): [string, string] => [term, row])),
);

/** The keywords, and every other word for one of them. */
export function withSynonyms(keywords: string): string {
  const rows = new Set(queryTerms(keywords).flatMap((term) => CONCEPTS.get(term) ?? []));
  const asksForEmblem = [...conceptsOf(EMBLEMS.verbs)].some((row) => rows.has(row));
  return [keywords, ...rows, ...(asksForEmblem ? [EMBLEMS.labels] : [])].join(' ');
}

/** The concepts of a page's text, with the verbs that an infobox leaves out. */
export function conceptsStatedIn(text: string): Set<string> {
  return conceptsOf(text.replace(EMBLEMS.line, `$& ${EMBLEMS.verbs}`));
}

/** The stems of a text, with one stem standing for all its synonyms. */
export function conceptsOf(text: string): Set<string> {
  return new Set(queryTerms(text).map((term) => CONCEPTS.get(term) ?? term));
}
