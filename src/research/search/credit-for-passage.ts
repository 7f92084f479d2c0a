import type { Deity } from '../../lore/deity.js';
import { splitSentences } from '../../lore/sentences.js';
import { splitWords } from '../language/words.js';
import { deitiesNamedIn } from '../library/deities-named-in.js';
import type { Library } from '../library/library.js';
import type { SentenceMatch } from './sentence-match.js';
import { conceptsOf } from './synonyms.js';

const SHARES = { doer: 1, owner: 0.8, named: 0.65 };
const PRONOUN = /\b(?:he|she|his|her)\b/i;
const AGENT = /^(?:\W*\w+){0,3}? by (.{1,30})/;

/**
 * How much of a passage's score each deity earns. A story is told on many pages, so most goes to the one who does the
 * deed in the best sentence, whoever's page it is on.
 */
export function creditFor(library: Library, match: SentenceMatch, deed: Set<string>): Map<Deity, number> {
  const owner = library.deity(match.passage.deityId);
  if (!owner) return new Map();
  const named = deitiesNamedIn(library, match.sentence, owner);
  const shares = new Map(named.map((deity) => [deity, SHARES.named * Math.min(1, Math.sqrt(2 / named.length))]));
  return shares.set(owner, SHARES.owner).set(doerIn(library, match, deed, owner) ?? owner, SHARES.doer);
}

function doerIn(
  library: Library,
  { passage, sentence }: SentenceMatch,
  deed: Set<string>,
  owner: Deity,
): Deity | undefined {
  const verb = splitWords(sentence).find(({ text }) => [...conceptsOf(text)].some((concept) => deed.has(concept)));
  if (!verb) return undefined;
  const firstIn = (text = ''): Deity | undefined => deitiesNamedIn(library, text, owner)[0];
  const agent = firstIn(AGENT.exec(sentence.slice(verb.end))?.[1]);
  const before = sentence.slice(0, verb.start);
  const clause = before.split(/[,;:] (?:and |but |while )?(?=\p{Lu})/u).at(-1);
  if (agent ?? firstIn(clause)) return agent ?? firstIn(clause);
  if (!PRONOUN.test(before)) return firstIn(before);

  // In a page's opening a pronoun is its own deity; further down it is often the last one named of that gender.
  const gender = /\b(?:she|her)\b/i.test(before) ? 'female' : 'male';
  const earlier = splitSentences(passage.text.slice(0, passage.text.indexOf(sentence))).at(-1) ?? '';
  const candidates = passage.section === '' ? [] : deitiesNamedIn(library, `${before} ${earlier}`, owner);
  const fitting = candidates.filter((deity) => deity.gender === gender);
  return fitting.includes(owner) ? owner : fitting.at(-1);
}
