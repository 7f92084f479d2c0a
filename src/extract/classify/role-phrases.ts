import { ANY_ASSOCIATE, ANY_KIN, anyNoun, FAMILY_NOUNS } from '../../lore/kin-words.js';
import { findRoles, toTag } from '../../lore/vocabulary.js';

const TITLE =
  '(?:god|goddess|deity|divinity|titan|titaness|kami|orisha|atua|lwa|loa|yazata|spirit|daimon|daemon|muse|nymph)';
/** What follows one of these is a list of domains. */
const OFFICE_OF = new RegExp(
  String.raw`\b(?:(?:${TITLE}(?: and being)?|gods|goddesses|deities|personifications?|embodiment|patron|patroness|personified concept)\)? (?:of|for)|personif(?:ying|ies|ied)) `,
  'gi',
);
/** These name a domain as often as they name a symbol, a duty or an episode. */
const LINKED_WITH =
  /\b(?:(?:protector|protectress|guardian|lord|lady|mistress|bringer|giver|ruler|king|queen) of|associat\w+ (?:(?:him|her) )?with|(?:presid|rul)\w+ over|(?:responsible|famous|renowned) for|invoked (?:in|for)|(?:functions|domains?) (?:encompass|include)\w*|embod(?:ying|ies|ied)|represent(?:s|ed|ing)(?! (?:as|by|with|in)\b)|(?:causes|brings|controls|bestows)|govern(?:s|ed|ing)) /gi;
/** What stands before a title is a domain too, as in "a sun and war goddess". */
const MODIFIERS = new RegExp(
  String.raw`(?<!\p{L})(?:\p{L}{1,20}(?:,? and |, | or |[ -])){1,5}${TITLE}\b(?!['’])`,
  'giu',
);
const ONE_OF_MANY = /(?<=\b(?:is|was) one of the (?:\w+ ){1,3})(god|goddess)(?:e?s)\b/;
const END_OF_DOMAINS = anyOf('', [
  /[.;:]/,
  /, (?:and )?(?:[a-z]+ed (?:the|an?) |[a-z]+ing and [a-z]+ing [a-z])/,
  / (?:who|whom|whose|which|that|where|when|while|but|is|was|were|are|has|had)\b/,
  / (?:in|from|by|during|according|after|before|depicted|depicts|identified|equated|worshipp?ed)\b/,
  // One may be a goddess of children or of mothers.
  new RegExp(` ${anyNoun(FAMILY_NOUNS.filter(({ isPlural }) => !isPlural))}(?= of| to|,? [A-Z])`),
]);
const OTHER_PERSON = anyOf('', [
  new RegExp(String.raw`(?:${ANY_ASSOCIATE}|epithet) (?:of|to)|(?:his|her|had an?) (?:\w+ )?${ANY_KIN}`),
  /(?:identified|equated|confused|conflated|merged|along|together|worshipp?ed) with/,
  /married|unlike|contrast to|alongside|by/,
]);
const BACK_TO_SUBJECT = anyOf('', [
  /,? and (?:is |was )?(?:also )?(?:an? |the )?(?:\w+ )?(?:god|goddess|deity|personification) of [a-z]/,
  /, (?:s?he )?(?:is|was) |;|$/,
]);
/** From here to the end of its clause, a sentence speaks of someone else. */
const SOMEONE_ELSE = new RegExp(String.raw`\b(?:${OTHER_PERSON.source})\b.*?(?=${BACK_TO_SUBJECT.source})`, 'gi');
/** "The god of war Name", a rank in one town and what a name means say nothing of the subject. */
const NOT_ITS_OWN = anyOf('gu', [
  /\b(?:mother|father) of the gods\b/,
  /\b(?:god|goddess) of (?:the )?(?!the )[a-z]+ (?=\p{Lu}\p{Ll}+(?:[.,;]| and |$))/u,
  /(?<=[:;] (?:and )?)\p{Lu}\p{L}+,? the [a-z]+ (?:god|goddess|nymph)\b/u,
  /(?<=\b(?:form|aspect|manifestation|avatar|incarnation) of \p{Lu}\p{L}+), the [^;]*/u,
  /\bchief \w+ at |\bmeaning ['‘"“][^;]*/,
]);
/** A god of "protection against disease" is no god of disease. */
const OPPOSED = /(?<=\b(?:against|(?:retribution|punishment|vengeance) for))\b(?:, and \w+ for)?,? [^,;]*/g;
/** "A goddess of note" has no such domain. */
const NO_DOMAIN =
  /^(?:note|importance|significance|antiquity|old|sorts|worship|legends?|myths?|mythology|folklore|religion|all|both|it|them)$/;
const OFFICES =
  /\b(?:(?:king|queen|ruler) of the gods|messenger(?= of| god)|psychopomp|trickster|divine mother|creator(?= of the (?:universe|world))|supreme (?=being))/gi;

/** The roles that a sentence gives its subject outright, as "the god of rain" and "a rain god" do. */
export function statedRoles(sentence: string): string[] {
  const own = ownPart(sentence).replace(ONE_OF_MANY, '$1');
  const modifiers = [...own.matchAll(MODIFIERS)].flatMap(({ 0: phrase, index }) =>
    // "The sun god Name" is someone else.
    index > 0 && /^ \p{Lu}/u.test(own.slice(index + phrase.length))
      ? []
      : phrase.replace(/.*\b(?:an?|the|is|was|of) /i, ''),
  );
  return [
    ...modifiers.flatMap(rolesIn),
    ...domainsAfter(OFFICE_OF, own),
    ...(sentence.match(/\bthe divine mother\b/) ?? own.match(OFFICES) ?? []).flatMap(rolesIn),
  ];
}

/** The roles that a sentence only links with its subject, as "associated with rain" does. */
export function impliedRoles(sentence: string): string[] {
  return domainsAfter(LINKED_WITH, ownPart(sentence));
}

/** The roles in text that is known to list them, such as an infobox's "Deity of". */
export function listedRoles(titles: string): string[] {
  return domainsIn(ownPart(titles));
}

/** The one-word domains that a sentence states, as tags, for a deity whose office the vocabulary lacks. */
export function unlistedRoles(sentence: string): string[] {
  const words = listsAfter(OFFICE_OF, ownPart(sentence)).flatMap((list) => {
    const items = itemsOf(list).map((item) => item.replace(/^["“]|["”,]+$/g, ''));
    const end = items.findIndex((item) => !/^[a-z-]+$/.test(item) || NO_DOMAIN.test(item));
    return end < 0 ? items : items.slice(0, end);
  });
  return words.map(toTag);
}

/** Every role word that the sentence does not use of someone else. */
export function mentionedRoles(sentence: string): string[] {
  return rolesIn(ownPart(sentence));
}

export function rolesIn(text: string): string[] {
  return findRoles(text).map(({ tag }) => tag);
}

function ownPart(sentence: string): string {
  return sentence.replace(NOT_ITS_OWN, '').replace(SOMEONE_ELSE, '');
}

function domainsAfter(cues: RegExp, text: string): string[] {
  return listsAfter(cues, text).flatMap(domainsIn);
}

function listsAfter(cues: RegExp, text: string): string[] {
  return [...text.matchAll(cues)].map(
    ({ 0: cue, index }) => text.slice(index + cue.length).split(END_OF_DOMAINS)[0] ?? '',
  );
}

/** Each item is read as a title, so that an everyday word such as "history" counts. */
function domainsIn(list: string): string[] {
  return itemsOf(list).flatMap((item) => rolesIn(`god of ${item}`));
}

function itemsOf(list: string): string[] {
  return list.replace(OPPOSED, '').split(/,? and |[,;] | or /);
}

function anyOf(flags: string, patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags);
}
