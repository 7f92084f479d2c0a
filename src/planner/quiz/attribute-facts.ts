import type { Attribute, AttributeKind } from '../../lore/attribute.js';
import type { Entry } from '../../lore/entry.js';
import { BEINGS } from '../../lore/relation-kinds.js';
import { findCultures, pantheonOf } from '../../lore/vocabulary.js';
import { queryTerms } from '../../store/keywords.js';
import { type Dossier, spaced } from './dossiers.js';
import { type QuizSources, wrongPeers } from './peers.js';
import { inMyth, type QuizFact } from './quiz-fact.js';

const WORDINGS: Record<AttributeKind, string[]> = {
  symbol: ['who has {} as a symbol?', 'whose symbols include {}?'],
  weapon: ['who wields {}?', 'who is armed with {}?'],
  mount: ['who rides {}?', 'who has {} as a mount?'],
  animal: ['who has {} as a sacred animal?', 'whose sacred animals include {}?'],
  abode: ['who dwells in {}?', 'who is at home in {}?'],
  birthplace: ['whose birthplace is {}?'],
  festival: ['who is honoured at {}?', 'whose festivals include {}?'],
};
/** These are asked only by a proper name: many live in "the sky" whose pages do not say so. */
const NAMED_KINDS: AttributeKind[] = ['abode', 'birthplace', 'festival'];
/** A list ends in things that nobody knows, so of any other kind only the first is asked. */
const MOST_SYMBOLS = 2;
const MOST_WORDS = 3;
/** What more entries than this have, others may have too. It is asked of the best known of them. */
const MOST_HOLDERS = 2;

/** The same, of the other deities whose pages speak of it without naming its holder. */
const MOST_OTHER_PAGES = 4;
const PASSAGES_SEARCHED = 60;
const LEAST_MENTIONS = 3;

interface Phrase {
  words: string;
  isName: boolean;
}

/** Asks whose an attribute is, where the page both lists it and tells of it. */
export function attributeFacts(dossier: Dossier, sources: QuizSources): QuizFact[] {
  const { entry } = dossier;
  if (!BEINGS.includes(entry.type)) return [];
  const neighbours = sources.pantheons.get(pantheonOf(entry.cultures)) ?? [];
  const isLeading = (attribute: Attribute): boolean =>
    entry.attributes.filter(({ kind }) => kind === attribute.kind).indexOf(attribute) <
    (attribute.kind === 'symbol' ? MOST_SYMBOLS : 1);

  return entry.attributes.filter(isLeading).flatMap(({ kind, value, evidence: [evidence] }) => {
    const phrase = phraseFor(value, dossier);
    const stems = queryTerms(value);
    const speaksOfIt = (text: string): boolean => queryTerms(text).some((stem) => stems.includes(stem));
    if (!phrase || !evidence || evidence.tradition || stems.length === 0) return [];
    if (NAMED_KINDS.includes(kind) && !isWellKnownName(phrase, dossier)) return [];
    const holders = neighbours.filter(({ attributes }) => attributes.some((other) => speaksOfIt(other.value)));
    if (holders.length > MOST_HOLDERS || holders[0] !== entry) return [];
    const mayHaveIt = (peer: Dossier): boolean =>
      holders.includes(peer.entry) ||
      peer.sentences.some(({ folded }) => stems.some((stem) => folded.includes(` ${stem}`)));
    return {
      id: `${kind} ${entry.id} ${stems.join('-')}`,
      topic: 'attribute',
      entries: [entry],
      wordings: WORDINGS[kind].map((wording) =>
        inMyth(
          entry,
          wording.replace('{}', () => phrase.words),
        ),
      ),
      clue: value,
      answer: entry.name,
      evidence,
      async *wrongChoices(): AsyncIterable<string> {
        if (await isCommonplace(value, entry, sources)) return;
        yield* wrongPeers(entry, sources, mayHaveIt, { isGenderTold: false });
      },
    };
  });
}

/**
 * The value as it reads in a sentence. An infobox capitalises anything, so the page's prose decides between "the owl"
 * and a name. Undefined if the prose never has it.
 */
function phraseFor(value: string, { sentences }: Dossier): Phrase | undefined {
  const bare = value.replace(/^(?:the|an?) /i, '');
  if (!/^[\p{L}\p{M} -]+$/u.test(bare) || bare.split(' ').length > MOST_WORDS) return undefined;
  const prose = sentences
    .filter(({ isProse }) => isProse)
    .map(({ text }) => text)
    .join(' ');
  const has = (before: string, words: string): boolean =>
    new RegExp(`${before} ${words}s?(?![\\p{L}-])`, 'u').test(prose);
  const common = bare.toLowerCase();
  if (has('', common)) return { words: `the ${common}`, isName: false };
  if (has('[^.](?<!\\b[Tt]he)', bare)) return { words: bare, isName: true };
  return has('\\b[Tt]he', bare) ? { words: `the ${bare}`, isName: true } : undefined;
}

/** Not a whole country, and not a hall that one poem names once. */
function isWellKnownName({ words, isName }: Phrase, { sentences }: Dossier): boolean {
  const name = words.replace(/^the /, '');
  const mentions = sentences.filter(({ text, isProse }) => isProse && text.includes(name)).length;
  return isName && findCultures(name).length === 0 && mentions >= LEAST_MENTIONS;
}

async function isCommonplace(value: string, holder: Entry, { store }: QuizSources): Promise<boolean> {
  const filter = { cultures: [pantheonOf(holder.cultures)], types: [holder.type], notIds: [holder.id] };
  const hits = await store.search({ by: { keywords: value }, filter, limit: PASSAGES_SEARCHED });
  const apart = hits.filter(
    ({ passage: { text } }) => spaced(text).includes(spaced(value)) && !text.includes(holder.name),
  );
  return new Set(apart.map(({ passage }) => passage.entryId)).size > MOST_OTHER_PAGES;
}
