import type { Entry } from '../lore/entry.js';
import { splitSentences } from '../text/sentences.js';
import { splitWords } from '../text/words.js';
import { entriesNamedIn, type Naming, namingsIn } from './library/entries-named-in.js';
import type { Library } from './library/library.js';
import type { SentenceMatch } from './sentence-match.js';
import { conceptsOf } from './synonyms.js';

const SHARES = { doer: 1, owner: 0.75, named: 0.55 };
const PRONOUN = /\b(?:he|she|his|her|him)\b|^[\w ]+:/i;
const SUBJECT_PRONOUN = /\b(?:he|she)\b/gi;
const AGENT = /^(?:\W*\w+){0,3}? by (.{1,30})/;
const AFTER_PREPOSITION =
  /\b(?:of|by|with|against|to|from|for|as|like|than|upon|on)(?: (?:his|her|the) \p{Ll}+,?)?(?: \p{Lu}\S*,?(?: and| or)?)* $/u;
const CLAUSE_OPENING = /(?:^|[,;:(]|\b(?:and|but|while|when|that|after|then|because|until))\s*(?:\p{Ll}+ ){0,3}$/u;
/** "X to hold", "X, who held", "X was said to hold": nothing between the name and the verb starts another deed. */
const LEADS_TO_VERB = /^(?:['’]s?|,? who\b.*| to\b.*|(?: (?!and\b)\p{Ll}+){0,4}) $/u;

/**
 * How much of a passage's score each deity earns. A story is told on many pages, so most goes to the one who does the
 * deed in the best sentence, whoever's page it is on.
 */
export function creditFor(library: Library, match: SentenceMatch, deed: Set<string>): Map<Entry, number> {
  const owner = library.entry(match.passage.entryId);
  if (!owner) return new Map();
  const named = entriesNamedIn(library, match.sentence, owner);
  const shares = new Map(named.map((deity) => [deity, SHARES.named * Math.min(1, Math.sqrt(2 / named.length))]));
  const isAboutOwner = match.passage.section === '' || named.includes(owner) || PRONOUN.test(match.sentence);
  const doer = doerIn(library, match, deed, owner) ?? (isAboutOwner || named.length !== 1 ? owner : named[0]);
  return shares.set(owner, SHARES.owner).set(doer ?? owner, SHARES.doer);
}

function doerIn(library: Library, match: SentenceMatch, deed: Set<string>, owner: Entry): Entry | undefined {
  const { sentence } = match;
  const verb = splitWords(sentence).find(({ text }) => [...conceptsOf(text)].some((concept) => deed.has(concept)));
  if (!verb) return undefined;
  const [agent] = entriesNamedIn(library, AGENT.exec(sentence.slice(verb.end))?.[1] ?? '', owner);
  if (agent) return agent;

  const before = sentence.slice(0, verb.start).replace(/ \([^()]*\)/g, '');
  const free = namingsIn(library, before, owner).filter(({ start }) => !AFTER_PREPOSITION.test(before.slice(0, start)));
  const isSubject = ({ start, end }: Naming): boolean =>
    LEADS_TO_VERB.test(before.slice(end)) ||
    (CLAUSE_OPENING.test(before.slice(0, start)) && !/^['’]/.test(before.slice(end)));
  const subject = free.findLast(isSubject);
  const pronoun = [...before.matchAll(SUBJECT_PRONOUN)].at(-1);
  if (!pronoun || (subject && subject.start > pronoun.index)) return subject?.deity;
  return meantBy(library, match, pronoun[0].length > 2 ? 'female' : 'male', free, owner);
}

/** In a page's opening a pronoun is its own deity; further down it is often one named just before. */
function meantBy(
  library: Library,
  { passage, sentence }: SentenceMatch,
  gender: Entry['gender'],
  inSentence: Naming[],
  owner: Entry,
): Entry | undefined {
  if (passage.section === '' && owner.gender === gender) return owner;
  const earlier = splitSentences(passage.text.slice(0, passage.text.indexOf(sentence))).at(-1) ?? '';
  const own = inSentence.find(({ deity }) => deity.gender === gender)?.deity;
  const fitting = entriesNamedIn(library, earlier, owner).filter((deity) => deity.gender === gender);
  return own ?? (fitting.includes(owner) ? owner : fitting.at(-1));
}
