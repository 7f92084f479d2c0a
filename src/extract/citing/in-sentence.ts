import { DENIALS, DISCLAIMERS } from '../../text/negation.js';
import { type Citation, citationsIn, placeOpening, runsOn } from './citations.js';

/** Verbs by which a text tells something, in the present and the past. */
export const REPORTING: ReadonlySet<string> = new Set(
  `says said states stated writes wrote claims claimed calls called makes made names named gives lists listed
  describes described mentions mentioned reports reported records recorded relates related tells told notes noted
  identifies identified equates equated considers considered suggests suggested argues argued proposes proposed refers
  referred portrays portrayed narrates narrated recounts recounted attested attests depicts depicted adds asserts
  explains presents attributes speaks cited quoted`.split(/\s+/),
);

const DOUBTS = new Set([...DENIALS, ...DISCLAIMERS, 'unlike', 'absent', 'unknown', 'except', 'than', 'without']);
/** How many words before a name a denial still bears on it: "though it is not told in the poem". */
const REACH_OF_DOUBT = 7;
/** What may stand between "in" or "according to" and the name: "the Roman poet", "book 5 of the". */
const INTRODUCTION = [
  /(?:(?!(?:in|to|by|of|per) )\b[\p{L}\d–-]+ ){0,4}(?:poet|poem|epic|historian|geographer|mythographer|writer|author|texts?) $/iu,
  /(?:the (?:\w+ )?)?\b(?:book|hymn|chapter|canto|stanza|verse|account|version|passage|fragment)s? (?:[\w.]+ )?of (?:the )?$/i,
  /\bthe $/i,
];
/** What may stand between a name and its verb: dates, the title of a work, "'s version". */
const INTERRUPTION = /^ \([^()]*\)|^, in (?:his|her|the) [^,]{1,40},|^['’]s? (?:version|account)\b/;
const CITING = /(?:\b(?:according to|in|per)|\b(\w+) by) $/i;
const GOVERNING = /\b(?:of|on|to|with|from|after|before|since|by|for|about) $/i;
const LISTING = /^(?:,|,? (?:and|or))(?: in| by)? (?:the )?$/;
const FILLER = /^(?:also|even|only|however|further|later|first|himself|then|both|\w+ly)$/;

/** The ancient texts that a sentence names as the source of what it says. Those named together are one list. */
export function citedListsIn(sentence: string): Citation[][] {
  const named = citationsIn(sentence).flatMap((one) => (runsOn(sentence, one) ? [] : withPlace(one, sentence)));
  // "According to A and B", "A and B say"
  const lists: Citation[][] = [];
  for (const [at, citation] of named.entries()) {
    const goesOn = at > 0 && LISTING.test(sentence.slice(named[at - 1]?.end, citation.start));
    if (goesOn) lists.at(-1)?.push(citation);
    else lists.push([citation]);
  }
  return lists.filter((list) => isCited(sentence.slice(0, list[0]?.start), sentence.slice(list.at(-1)?.end)));
}

function withPlace(citation: Citation, sentence: string): Citation {
  const rest = sentence.slice(citation.end);
  const found = placeOpening(rest);
  if (!found) return citation;
  const isBracketed = rest.slice(0, found.length).includes('(');
  const isClosed = rest[found.length] === ')';
  // A bare number after a name is as often a count or a year.
  const isPlace = /[.:]/.test(found.place) || (isClosed && citation.source.work && !/^\d{4}/.test(found.place));
  if (!isPlace || (isBracketed && !isClosed)) return citation;
  const end = citation.end + found.length + Number(isBracketed);
  return { ...citation, end, source: { ...citation.source, place: found.place } };
}

function isCited(before: string, after: string): boolean {
  const lead = INTRODUCTION.reduce((text, words) => text.replace(words, ''), before.slice(-120));
  const rest = after.replace(INTERRUPTION, '');
  const following = wordsOf(rest.slice(0, 60)).filter((word) => !FILLER.test(word));
  const clause = wordsOf(before.slice(-120).replace(/.*[,;]/, '')).slice(-REACH_OF_DOUBT);
  if ([...clause, ...following.slice(0, 2)].some((word) => DOUBTS.has(word))) return false;
  if (lead.endsWith('(') && after.startsWith(')')) return true;
  const [citing, participle] = CITING.exec(lead) ?? [];
  // "In Ovid's time" speaks of the man.
  const isOwner = /^['’]s? (?!version|account|telling|narrative|poem|play|tragedy|work|\p{Lu})/u.test(after);
  if (citing && (!participle || (REPORTING.has(participle) && participle !== 'made'))) return !isOwner;
  const [verb = ''] = following;
  return !GOVERNING.test(lead) && !/^['’]/.test(rest) && [verb, `${verb}s`].some((form) => REPORTING.has(form));
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}
