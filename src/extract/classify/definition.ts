import { foldName } from '../../text/names.js';
import { type Kind, kindOfNoun, kindOfPhrase, kindOfPlural } from './nouns.js';

/** What a sentence says its subject is. */
export interface Definition {
  /** What stands before the verb; empty when the sentence defines nothing. */
  subject: string;
  /** In the sentence's order: "a hunter and a god" has two. */
  kinds: Kind[];
  isPlural: boolean;
}

const VERB = /\b(?:is|was|are|were|has been|refers? to|referred to(?! as)|denotes|connotes|became|personifie[sd])\b/;
const EMBEDDED_CLAUSE = /, (?:who|whose|which)\b[^,]*,(?= (?:is|was|are|were)\b)/;
const SUBORDINATOR = /\b(?:who|whom|which|that|before|after|when|has|had)\b/;
const ADVERBS = /^(?:(?:\w+ly|also|often|sometimes|now|later|long|best|either|both) )*/;
const REGARDED =
  /^(?:considered|regarded|worshipp?ed|venerated|revered|known|described|seen|believed|said|thought|honou?red|recogni[sz]ed|attested|personified|suggested|interpreted|envisaged|imagined|conceived)(?: (?:in|by|among) [^,]{1,80}?)?(?:(?<! such) as| to be| to have been| (?=an? |the ))/;
/** These nouns say nothing themselves, and the one after them tells. */
const NAME_OF = /^(?:an?|the) (?:[\p{L}-]+ ){0,3}(?:name|theonym|conception) (?:of|for|given to) (?=[a-z])/u;
const SERIES_OF =
  /^an? (?:[\p{L}-]+ ){0,2}(?:series|sequence|cycle|(?:type|kind)(?= of (?:\S+ )?(?:creature|monster|demon))) of /u;
const COUNTERPART_OF_GOD =
  /^(?:an?|the) (?:[\p{L}-]+ ){0,3}(?:equivalent|counterpart) (?:of|to) the (?:[\p{L}-]+ ){0,3}(?:god|goddess|deity)\b/u;
const TELLING = /^The (?:[a-z]+ )?(?:myth|legend|story|tale) of /;
const SHARED_NAME =
  /\b(?:name|refer\w*)\b[^,]{0,30}(?<! the) (?:several|two|three|four|five|six|various|many|the following)\b|\b(?:is|was|(?:refer\w*|name|applied|given) (?:to|of|for)) (?:a number of|several (?:different|distinct)|either of) |^There (?:are|were) .*\b(?:named|known as)\b|\b(?:name|refer\w*|several|known as)\b.*:$/;
const ONE_OF =
  /^(?:one|a member|the (?:\w+ and )?(?:\w+est|most \w+|first|second|third|last|chief|leader|king|queen|head|ruler)) (?:of|among) (?:an? [a-z]+ of )?/;
const DIVINE_GROUP =
  /^(?:gods|goddesses|deities|divinities|titans|titanesses|olympians|muses|æsir|aesir|vanir|ásynjur|orishas?|kami|devas|adityas|vasus|mahavidyas|matrikas|charites|graces|horae|moirai|fates|erinyes|furies|anemoi|erotes|anunnaki)$/i;
const ASPECT_OF =
  /^(?:an?|the|one of the) (?:[\p{L}-]+ ){0,3}(?:form|aspect|manifestation|avatara?|incarnation)s? of\b/u;
const CONJUNCTION = /(,? (?:and|or|as well as) |[,;:–—] )/;
const RELATIVE_CLAUSE = / (?:who|whom|whose|which|that|where|when|while|after|because|although)\b.*/;
const SETTING = /^,? ?(?:in|according to|among) (?:\S+ [^,]{1,50}?(?<! of) (?=an? |the |one )|[^,]{1,70}, )/i;
const TITLED_SUBJECT = /(?:^|, )(?:the|an?) (?:\S+ ){0,2}(?:god|goddess)(?: of [^,]+,| \p{Lu}\S+) ?$/iu;

/** Reads a sentence without its asides, such as "In northern myth, Name is the god of frost". */
export function readDefinition(sentence: string): Definition {
  const clause = sentence.replace(EMBEDDED_CLAUSE, '');
  const verb = VERB.exec(clause);
  if (!verb && TELLING.test(clause)) return { subject: '', kinds: ['story'], isPlural: false };
  const subject = clause.slice(0, verb?.index).replace(/^(?:In|According to|Among) [^,]{1,80}, /, '');
  if (!verb || SUBORDINATOR.test(subject)) return { subject: '', kinds: [], isPlural: false };
  const predicate = clause.slice(verb.index + verb[0].length).replace(SETTING, '');
  const kinds = verb[0].startsWith('personifie') ? (['being'] as const) : kindsIn(predicate.trim());
  return {
    subject,
    kinds: TITLED_SUBJECT.test(subject) ? ['deity', ...kinds] : [...kinds],
    isPlural: /^(?:are|were|refer to)$/.test(verb[0]),
  };
}

/** Reads a bare description, such as a short description or what a list says of an entry. */
export function kindsIn(description: string): Kind[] {
  const clause = description.replace(RELATIVE_CLAUSE, '');
  if (kindOfMember(clause) === 'deity' || COUNTERPART_OF_GOD.test(barePhrase(clause))) return ['deity'];
  const parts = clause.split(CONJUNCTION);
  const kinds: Kind[] = [];
  let isInsideObject = false;
  for (let at = 0; at < parts.length; at += 2) {
    const phrase = barePhrase(parts[at] ?? '');
    const kind = kindOfMember(phrase) ?? (ASPECT_OF.test(phrase) ? 'being' : kindOfPhrase(phrase));
    // After a preposition, nouns go on with its object: "god of hunters and war" is no war.
    const isOwn = !isInsideObject || (kind === 'deity' && isOwnTitle(phrase, parts.slice(at - 2, at).join('')));
    if (kind && isOwn && !/ (?:is|was) /.test(phrase)) kinds.push(kind);
    isInsideObject ||= / (?:of|with|to|for|over|in|from) /.test(phrase);
  }
  return kinds;
}

export function isSharedName(opening: string): boolean {
  return SHARED_NAME.test(opening);
}

/** A name is never written "a name", nor in lower case. */
export function isCommonNoun(name: string, subject: string): boolean {
  const isCounted =
    /^an? [^,]*$/i.test(subject) || ` ${foldName(subject)} `.replace(/ an /g, ' a ').includes(` a ${foldName(name)} `);
  return isCounted || (!subject.includes(name) && ` ${subject}`.includes(` ${name.toLowerCase()}`));
}

function barePhrase(conjunct: string): string {
  const described = conjunct
    .replace(/^(?:is|was|connotes|denotes) /, '')
    .replace(ADVERBS, '')
    .replace(REGARDED, '');
  return described.trim().replace(NAME_OF, '').replace(SERIES_OF, '');
}

/** The god is someone else in "a son of Name, god of the sea" and in "a son of a king and the goddess Name". */
function isOwnTitle(phrase: string, before: string): boolean {
  const isApposition = /\b(?:of|to|by) (?:\p{Lu}\S+ and )?\p{Lu}\p{L}+, $/u.test(before);
  return !isApposition && !/\b(?:god|goddess|deity|Titan|Titaness)(?: of [a-z]{1,25})? \p{Lu}\p{L}+\.?$/u.test(phrase);
}

function kindOfMember(phrase: string): Kind | undefined {
  const member = ONE_OF.exec(phrase);
  if (!member) return undefined;
  const [group = ''] = phrase
    .slice(member[0].length)
    .split(/ (?:of|in|from|to|with|by|at|and (?:the|an?)) |, (?:the|an?|and) /);
  const nouns = group.split(' ').map((word) => word.replace(/[,.;:]$/, '').replace(/^.*-/, ''));
  if (nouns.some((noun) => DIVINE_GROUP.test(noun))) return 'deity';
  if (!/^one|est /.test(member[0])) return undefined;
  return nouns.map((noun) => kindOfPlural(noun) ?? kindOfNoun(noun)).findLast((kind) => kind && kind !== 'group');
}
