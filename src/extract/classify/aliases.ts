import type { EntryType } from '../../lore/entry.js';
import { ANY_KIN } from '../../lore/kin-words.js';
import { cultureTag, roleTag } from '../../lore/vocabulary.js';
import { displayName, foldName } from '../../text/names.js';
import type { Article } from '../article/article.js';
import { withoutLanguage } from './languages.js';
import { infoboxValues, leadSentences, withoutAsides } from './lead.js';
import { kindOfNoun } from './nouns.js';

const MAX_ALIASES = 24;
const NAME_FIELD =
  /^(?:other_names?|alternate_names?|also_known_as|script|native_name|devanagari|\w+_(?:script|transliteration))$/;
const SETTING = /\bof \p{Lu}.*/gu;
const OLDER_FORM = /(?<=\bin (?:Old|Middle) (?:\p{Lu}\p{L}+ ){1,2}as )\p{Lu}[\p{L}\p{M}]+/gu;
const INTRODUCTION =
  /\b(?:(?:also|or|sometimes|often|later|commonly|formerly|originally|variously|more|rarely|simply) )*(?:known as|called|spell?(?:ed|t)(?: as)?|written(?: as)?|rendered(?: as)?|(?:anglici|latini|romani)[sz]ed(?: as)?|transliterated(?: as)?|referred to as|translit\.|a\.k\.a\.)|\b(?:also|or|and|sometimes)\b/gi;
/** A meaning, an origin or a counterpart is no name of this deity; each runs to the end of its clause. */
const QUOTED = /["“][^"”]*["”]|(?<!\p{L})['‘][^'’]*['’](?!\p{L})/u;
const MEANING = /lit\.|literally|meaning|means|translation|from(?! Old \w+:)|gen\.|genitive|pl\.|plural|epithet/;
const NOT_A_NAME = new RegExp(
  String.raw`${QUOTED.source}|\b(?:${MEANING.source}|\w+ (?:equivalent|counterpart)|identified|equated|${ANY_KIN}\b)[^;)]*`,
  'giu',
);
const SOMEONE_ELSE = /\b(?:equivalent|counterpart|identified|equated|confused|not to be)\b[^;.]*/g;
const NAMING =
  /(?<!-|(?:festival|feast|temple|ritual) )\b(?:known(?! for)|called|spell?(?:ed|t)|names?|epithet|referred to)\b(?:(?! with )[^;.]){0,80}/g;
/** What follows a foreign word in brackets is its meaning or its language. */
const GLOSS = /(?<=(?<!\p{L})\p{Ll}+) \(\p{Lu}[\p{Script=Latin} ]+\)/gu;
const NUMBER = /^(?:Two|Three|Four|Five|Six|Seven|Eight|Nine|Ten|Eleven|Twelve) /;
const LATIN_NAME = /^[ʾʿ'*]?\p{Lu}[\p{L}\p{M}ʾʿ'’-]+(?:[ -](?:no|\p{Lu}[\p{L}\p{M}'’-]*)){0,3}$/u;
const NATIVE_NAME = /^[^\p{Script=Latin}\d\p{P}]+$/u;

/** Other names, spellings and native scripts, from the opening sentences, the infobox and the title. */
export function readAliases(article: Article, type: EntryType): string[] {
  const name = displayName(article.title).replace(/^The /, '');
  const equivalents = infoboxValues(article, /equivalent/).flatMap(namesIn);
  // The story of "A and B" is neither of them, though a pair answers to both.
  const parts = type === 'story' ? name.split(' and ') : [];
  const seen = new Set([name, ...equivalents, ...parts].map(foldName));
  const inInfobox = infoboxValues(article, NAME_FIELD).map(withoutAsides).flatMap(namesIn);
  const [opening = '', ...later] = leadSentences(article);
  const olderForms = later.slice(0, 3).flatMap((sentence) => sentence.match(OLDER_FORM) ?? []);
  const found = [...namesIn(subjectOf(opening)), ...namesInBold(article, type), ...inInfobox, ...olderForms];
  const aliases = [...found, ...shortForms(name, type)].filter((alias) => {
    const folded = foldName(alias);
    return folded.length > 0 && !isTitled(alias, name) && !seen.has(folded) && seen.add(folded);
  });
  return aliases.slice(0, MAX_ALIASES);
}

/** A group's plain name is often an everyday word, which only the bold type marks as a name. */
function namesInBold(article: Article, type: EntryType): string[] {
  const [opening = '', second = ''] = leadSentences(article).map((sentence) => sentence.replace(SOMEONE_ELSE, ''));
  // A festival or a relative that redirects here is bold too, but is not introduced as a name.
  // "Their names were A, B and C" gives the members of a group.
  const later = /^Their (?:\w+ )?names /.test(second) ? '' : second;
  const naming = [subjectOf(opening), ...(`${opening} ${later}`.match(NAMING) ?? [])].join(' ');
  return (article.boldNames ?? [])
    .filter((name) => naming.includes(name))
    .flatMap((name) => (type === 'group' && LATIN_NAME.test(name) ? name : namesIn(name)));
}

/** What people leave out: the number of a group, and "Mount". */
function shortForms(name: string, type: EntryType): string[] {
  const prefix = type === 'group' ? NUMBER : type === 'place' ? /^Mount / : undefined;
  const short = prefix ? name.replace(prefix, '') : name;
  return LATIN_NAME.test(short) && !/ [Gg]od/.test(short) ? [short] : [];
}

/** "King Name" is no other name. */
function isTitled(alias: string, name: string): boolean {
  const [first = '', ...rest] = alias.split(' ');
  return rest.length > 0 && kindOfNoun(first) !== undefined && `${name} `.startsWith(`${rest.join(' ')} `);
}

/** What stands before the sentence's verb, asides included. */
function subjectOf(opening: string): string {
  const masked = opening.replace(/\([^()]*\)/g, (aside) => ' '.repeat(aside.length));
  const verb = masked.search(/\b(?:is|was|are|were|refers? to)\b|(?<=[a-z]ed (?:\S+ ){1,3})with\b/);
  return verb < 0 || opening.startsWith('There ') ? '' : opening.slice(0, verb);
}

function namesIn(text: string): string[] {
  return text
    .replace(/^(?:In|According to|Among) [^,()]{1,80}(?:, [a-z][^,()]{1,40})*, /, '')
    .replace(/^(?:In (?:\S+ ){1,3}[Mm]ythology|As) /, '')
    .replace(GLOSS, '')
    .replace(NOT_A_NAME, ';')
    .replace(/[^;,()]*:/g, (label) => (/\bRoman\b/.test(label) ? ';from ' : ';'))
    .replace(/\bin \p{Lu}[^;,()]*/gu, ';')
    .replace(INTRODUCTION, ';')
    .split(/[;,()/]/)
    .flatMap((part) =>
      part
        .replace(SETTING, '')
        .trim()
        .split(/(?<=[^\p{Script=Latin}\p{M}\p{P} ]) (?=\p{Script=Latin})/u),
    )
    .map((part) => part.replace(/^(?:\p{Script=Latin}+ )+(?=[^\p{Script=Latin}\p{P}])|^[Tt]he |[.:]$/gu, '').trim())
    .map(withoutLanguage)
    .filter(isName);
}

function isName(text: string): boolean {
  if (text.length > 40 || !/\p{L}/u.test(text) || /^[A-Z]+$/.test(text)) return false;
  if (NATIVE_NAME.test(text)) return true;
  const isGeneric = (word: string): boolean =>
    Boolean(cultureTag(word) ?? roleTag(word) ?? kindOfNoun(word)) ||
    /^(?:The|Lord|Lady|Great|Old|Ancient|Classical)$/.test(word);
  return LATIN_NAME.test(text) && !text.split(' ').every(isGeneric);
}
