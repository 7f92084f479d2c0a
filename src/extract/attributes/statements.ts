import type { AttributeKind } from '../../lore/attribute.js';
import type { Stated } from './finding.js';
import { type Thing, thingNamed } from './things.js';
import { MONTH, NAME, properNameOf, statedValues } from './values.js';

/*
 * The plain ways in which a sentence states an attribute. In the sentences read here, "§" stands for the page's subject
 * and "§'s" for its possessive.
 */
const NOUNS: [kind: AttributeKind, nouns: string][] = [
  ['symbol', 'symbol|attribute|emblem|sacred (?:tree|plant|flower)'],
  ['weapon', 'weapon'],
  ['mount', 'mount|vahana|vehicle|steed'],
  ['animal', 'sacred animal|sacred bird|animal|bird'],
  ['abode', 'abode|home|hall|dwelling|residence'],
  ['birthplace', 'birthplace'],
];
const NOUN = `(${NOUNS.map(([, nouns]) => nouns).join('|')})`;
const RANK =
  '(?:(?:main|chief|primary|principal|usual|common|special|other|ordinary|conventional|traditional|characteristic|iconographic|most \\w+|favou?rite) ){0,2}';
const ADVERB = '(?:(?:also|often|sometimes|especially|[a-z]+ly) )?';
/** The subject stands before the verb, or opens a sentence that has gone on to another verb. */
const SUBJECT = `(?:(?<!\\b(?:of|with|to|by|in|on|for) |\\p{Lu}\\p{L}* and )§ |^§,? (?:(?!\\b(?:who|whom|which|that|while|where|when|as)\\b)[^;:"])*?(?:, and|,| and) )${ADVERB}`;
const SHOWN = `(?:is|was) ${ADVERB}(?:depicted|portrayed|shown|represented|described)(?:[a-z ,-]{0,60}?,| as)? `;
const pattern = (source: string): RegExp => new RegExp(source, 'gu');

const OWNED = pattern(`(?<!\\bof )§'s ${RANK}${NOUN}(s)?(?: and [a-z]+s)? (?:is|was|are|were|include[sd]?) ${ADVERB}`);
const OWNED_BY_NAME = pattern(`§'s (?:[a-z]+ )?([a-z]+),? (?:(?:is |was )?(?:named|called) )?(${NAME})`);
const NAME_FIRST = pattern(
  `^(?:The )?(?!(?:This|That|It) )(${NAME}) (?:is|was) (?:§'s ${RANK}${NOUN}(?=[,.;]| and | in )|the ${RANK}${NOUN} of §(?!'))`,
);
const POSSESSES = pattern(`${SUBJECT}(?:possesses|owns|has|had) `);
const POSSESSION = pattern(`\\b(?:an?|the) (?:[a-z-]+ ){0,2}?([a-z]+)(?:,? (?:named|called))? (${NAME})`);
const THING_FIRST = pattern(
  `^(\\p{L}+(?: [a-z-]+){0,4}?) (?:is|was|are|were|became) ${ADVERB}(?:(?:an?|the|one of the) ${RANK}${NOUN}s? of §(?!')|(?:(?:one|another) of )?§'s ${RANK}${NOUN}s?(?=[,.;]| and ))`,
);
/** What a god always holds in art is an attribute; what one statue holds is not. */
const HABITUALLY_SHOWN =
  '(?:is|was) (?:most )?(?:often|usually|typically|commonly|generally|frequently|traditionally|always) (?:depicted|portrayed|shown|represented)';
const HOLDS = pattern(`${SUBJECT}${HABITUALLY_SHOWN}[a-z ,-]{0,60}? (?:holding|carrying) (?=an? |the )`);
const SHOWN_WITH = pattern(`${SUBJECT}${HABITUALLY_SHOWN} with (?=an? |the )`);
const SACRED = pattern(`^(.{3,120}?) (?:is|was|are|were) ${ADVERB}(?:held |considered )?sacred to §(?!')`);
const SACRED_FIRST = pattern(
  `\\b(?:animals|birds|plants|trees) (?:(?:most )?sacred to §|§ (?:consider|h[eo]ld)\\w* sacred),? (?:are|were|includ\\w+) `,
);
const WIELDS = pattern(`${SUBJECT}(?:wields|${SHOWN}(?:wielding|armed with)) `);
const RIDES = pattern(`${SUBJECT}(?:rides|${SHOWN}riding) (?:(?:on|in|upon) )?(?=an? |the )`);
const LIVES = pattern(`${SUBJECT}(?:(?:lives|dwells|resides)|(?:is|was) said to (?:live|dwell|reside)) (?:in|on|at) `);
const BORN = pattern(`${SUBJECT}was born (?:in|on|at) `);
const PLACE = new RegExp(
  `^(?:(?:in|on|at) )?(?:(?:the|an?) (?:(?:[a-z]+ )?(?:island|city|town|halls?|realm|land|kingdom|place|palace) (?:of |named |called )?)?)?(${NAME})(?=[,.;:]|$| (?:and|or|in|on|to|of|with|where|which)\\b)`,
  'u',
);
/** A page of India dates a birth by a feast or a lunar month, where others would name a town. */
const TIME = new RegExp(`\\b(?:Purnima|Jayanti|Navami|Ashtami|Chaturthi|Ekadashi|[A-Z][a-z]+day|${MONTH})\\b`);
const TWO_ADJECTIVES = /^((?:an?|the) (?:[a-z]+(?:ing|ed)|large|great)), (?=[a-z])/;
const SACRED_AS: Partial<Record<Thing, AttributeKind>> = { animal: 'animal', plant: 'symbol' };

export function readStatements(sentence: string): Stated[] {
  const after = (cue: RegExp): string[] => [...sentence.matchAll(cue)].map((match) => restOf(sentence, match));
  const things = (kind: AttributeKind, cue: RegExp, allowed: Thing[]): Stated[] =>
    after(cue)
      .flatMap((rest) => statedValues(rest.replace(TWO_ADJECTIVES, '$1 '), { isList: true }))
      .filter((value) => allowed.some((thing) => thing === thingNamed(value)))
      .map((value) => ({ kind, value: properNameOf(value) }));
  return [
    ...[...sentence.matchAll(OWNED)].flatMap((match) => owned(match[1], restOf(sentence, match), Boolean(match[2]))),
    ...[...sentence.matchAll(OWNED_BY_NAME)].flatMap(([, noun = '', value = '']) => named(noun, value)),
    ...[...sentence.matchAll(NAME_FIRST)].flatMap(([, value = '', own, its]) => named(own ?? its ?? '', value)),
    ...[...sentence.matchAll(THING_FIRST)].flatMap(([, list = '', its, own]) => emblems(its ?? own, list)),
    ...after(POSSESSES).flatMap(possessions),
    ...after(HOLDS).flatMap((rest) => emblems('symbol', rest)),
    ...things('symbol', SHOWN_WITH, ['weapon']),
    ...[...[...sentence.matchAll(SACRED)].map(([, list = '']) => list), ...after(SACRED_FIRST)].flatMap(sacred),
    ...things('weapon', WIELDS, ['weapon']),
    ...things('mount', RIDES, ['animal', 'vehicle']),
    ...after(LIVES).flatMap((rest) => place('abode', rest)),
    ...after(BORN).flatMap((rest) => place('birthplace', rest)),
  ];
}

function restOf(sentence: string, match: RegExpExecArray): string {
  return sentence.slice(match.index + match[0].length);
}

function kindOfNoun(noun = ''): AttributeKind | undefined {
  return NOUNS.find(([, nouns]) => new RegExp(`^(?:${nouns})$`).test(noun))?.[0];
}

/** "§'s symbols are the net and the oar". An article or a name must follow, or the verb goes on: "were carved in wood". */
function owned(noun: string | undefined, rest: string, isList: boolean): Stated[] {
  const kind = kindOfNoun(noun);
  if (kind === 'abode' || kind === 'birthplace') return place(kind, rest);
  if (!kind || !/^(?:(?:either )?(?:an?|the) |\p{Lu})/u.test(rest)) return [];
  const values = statedValues(rest, { isList }).map((value) => (kind === 'symbol' ? value : properNameOf(value)));
  return values.map((value) => ({ kind, value }));
}

/** "§'s hall Name", "§'s spear, Name". */
function named(noun: string, value: string): Stated[] {
  const kind = kindOfNoun(noun.replace(/^horse$/, 'steed')) ?? (thingNamed(noun) === 'weapon' ? 'weapon' : undefined);
  return kind ? [{ kind, value }] : [];
}

/** "§ owns the horn Name and a hall called Name". */
function possessions(rest: string): Stated[] {
  const [own = ''] = rest.split(/;| (?:who|whose|which|that|while|where|when|by|with|from|to) /);
  return [...own.matchAll(POSSESSION)].flatMap(([, noun = '', value = '']) => named(noun, value));
}

/** "The net is a symbol of §", "the gull was §'s sacred bird". */
function emblems(noun: string | undefined, list: string): Stated[] {
  const kind = kindOfNoun(noun);
  if (kind !== 'symbol' && kind !== 'animal') return [];
  return statedValues(list, { isList: true }).map((value) => ({ kind, value }));
}

/** Days, islands and temples are sacred to a god too, and are no attributes. */
function sacred(list: string): Stated[] {
  return statedValues(list.replace(/ in particular$/, ''), { isList: true }).flatMap((value) => {
    const thing = thingNamed(value);
    const kind = thing && SACRED_AS[thing];
    return kind ? { kind, value } : [];
  });
}

function place(kind: AttributeKind, text: string): Stated[] {
  const value = PLACE.exec(text)?.[1];
  return value && !TIME.test(value) ? [{ kind, value }] : [];
}
