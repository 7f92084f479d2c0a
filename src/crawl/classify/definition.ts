import { type Kind, kindOfNoun, kindOfPhrase } from './nouns.js';

/** What a sentence says its subject is. */
export interface Definition {
  /** In the sentence's order: "a hunter and a god" has two. */
  kinds: Kind[];
  isPlural: boolean;
}

const COPULA = /\b(?:is|was|are|were|refers to|denotes|connotes|became)\b/;
const ADVERBS =
  /^(?:(?:\w+ly|also|often|sometimes|now|later|best|either|both|an? \w+ word (?:meaning|for) \w+ and \w+s) )*/;
const REGARDED =
  /^(?:considered|regarded|worshipp?ed|venerated|revered|known|described|seen|believed|said|thought|depicted|portrayed|honou?red|recogni[sz]ed|attested|personified|identified)(?: (?:in|by|among) [^,]{1,50}?)?(?: as| to be| to have been| (?=an? |the ))/;
const NAME_OF = /^(?:an?|the) (?:[\p{L}-]+ ){0,3}(?:name|theonym) (?:of|for|given to) (?=an? |the )/u;
const ONE_OF =
  /^(?:one|a member|the (?:\w+ )?(?:\w+est|first|last|chief|leader|king|queen|head|ruler)) (?:of|among) (?:the |several |many )?/;
const DIVINE_GROUP =
  /^(?:gods|goddesses|deities|divinities|titans|titanesses|olympians|muses|æsir|aesir|vanir|ásynjur|orishas?|kami|devas|adityas|vasus|mahavidyas|matrikas|charites|graces|horae|moirai|fates|erinyes|furies|anemoi|erotes|anunnaki)$/i;
const ASPECT_OF =
  /^(?:an?|the|one of the) (?:[\p{L}-]+ ){0,3}(?:form|aspect|manifestation|avatar|avatara|incarnation)s? of\b/u;
const CONJUNCTION = /,? (?:and|or|as well as) |[,;:–—] /;
const RELATIVE_CLAUSE = / (?:who|whom|whose|which|that|where|when|while|after|because|although)\b.*/;
const HEDGED_SETTING = /^,? ?(?:in|according to|among) [^,]{1,70}, /;

/** Reads a sentence without its asides, such as "In northern myth, Name is the god of frost". */
export function readDefinition(sentence: string): Definition {
  const copula = COPULA.exec(sentence);
  if (!copula) return { kinds: [], isPlural: false };
  const predicate = sentence.slice(copula.index + copula[0].length).replace(HEDGED_SETTING, '');
  return { kinds: kindsIn(predicate.trim()), isPlural: /^(?:are|were)$/.test(copula[0]) };
}

/** Reads a bare description, such as a short description or what a list says of an entry. */
export function kindsIn(description: string): Kind[] {
  const conjuncts = description.replace(RELATIVE_CLAUSE, '').split(CONJUNCTION);
  let isInsideObject = false;
  return conjuncts.flatMap((conjunct) => {
    const phrase = conjunct
      .replace(/^(?:is|was) /, '')
      .replace(ADVERBS, '')
      .replace(REGARDED, '')
      .trim()
      .replace(NAME_OF, '');
    const kind = kindOfMember(phrase) ?? (ASPECT_OF.test(phrase) ? 'being' : kindOfPhrase(phrase));
    // After "of", a bare noun goes on with that list: "god of hunters and war" is no war.
    const isObject = isInsideObject && !(kind === 'deity' && isOwnTitle(phrase));
    isInsideObject ||= / (?:of|with|to|for|over) /.test(phrase);
    return kind && !isObject ? [kind] : [];
  });
}

/** In "a son of A and the goddess of dawn" the goddess is the mother; in "a son of A and B, and god of dawn", not. */
function isOwnTitle(phrase: string): boolean {
  return !/\b(?:god|goddess|deity|Titan|Titaness)(?: of [\p{L} ]{1,25})? \p{Lu}\p{L}+\.?$/u.test(phrase);
}

function kindOfMember(phrase: string): Kind | undefined {
  const member = ONE_OF.exec(phrase);
  if (!member) return undefined;
  const [group = ''] = phrase.slice(member[0].length).split(/ (?:of|in|from|to|with|by|at) /);
  const nouns = group.split(' ').map((word) => word.replace(/[^\p{L}]+$/u, '').replace(/^.*-/, ''));
  if (nouns.some((noun) => DIVINE_GROUP.test(noun))) return 'deity';
  return member[0].startsWith('one')
    ? nouns.map((noun) => kindOfNoun(noun.replace(/e?s$/, ''))).findLast(Boolean)
    : undefined;
}
