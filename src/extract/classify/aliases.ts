import { cultureTag, roleTag } from '../../lore/vocabulary.js';
import { displayName, foldName } from '../../text/names.js';
import type { Article } from '../article/article.js';
import { infoboxValues, leadSentences, withoutAsides } from './lead.js';
import { kindOfNoun } from './nouns.js';

const MAX_ALIASES = 24;
const NAME_FIELD =
  /^(?:other_names?|alternate_names?|also_known_as|script|native_name|devanagari|\w+_(?:script|transliteration))$/;
const SETTING = /\bof \p{Lu}.*/gu;
const LANGUAGE =
  /^(?:(?:Old|Ancient|Classical|Vedic) )?(?:Sanskrit|Ionic|Attic|Doric|Aeolic|Homeric|Hebrew|English|IAST)\b ?/;
const OLDER_FORM = /(?<=\bin (?:Old|Middle) (?:\p{Lu}\p{L}+ ){1,2}as )\p{Lu}[\p{L}\p{M}]+/gu;
const INTRODUCTION =
  /\b(?:(?:also|or|sometimes|often|later|commonly|formerly|originally|variously|more|rarely|simply) )*(?:known as|called|spell?(?:ed|t)(?: as)?|written(?: as)?|rendered(?: as)?|(?:anglici|latini|romani)[sz]ed(?: as)?|transliterated(?: as)?|referred to as|translit\.|a\.k\.a\.)|\b(?:also|or|and|sometimes)\b/gi;
/** A meaning, an origin or a counterpart is no name of this deity; each runs to the end of its clause. */
const NOT_A_NAME =
  /["“][^"”]*["”]|(?<!\p{L})['‘][^'’]*['’](?!\p{L})|\b(?:lit\.|literally|meaning|means|translation|from(?! Old \w+:)|gen\.|genitive|pl\.|plural|epithet|\w+ (?:equivalent|counterpart)|identified|equated|son|daughter|wife|consort)[^;)]*/giu;
const LATIN_NAME = /^[ʾʿ'*]?\p{Lu}[\p{L}\p{M}ʾʿ'’-]+(?:[ -](?:no|\p{Lu}[\p{L}\p{M}'’-]*)){0,3}$/u;
const NATIVE_NAME = /^[^\p{Script=Latin}\d\p{P}]+$/u;

/** Other names, spellings and native scripts, from the subject of the opening sentence and from the infobox. */
export function readAliases(article: Article): string[] {
  const equivalents = infoboxValues(article, /equivalent/).flatMap(namesIn);
  const seen = new Set([displayName(article.title).replace(/^The /, ''), ...equivalents].map(foldName));
  const inInfobox = infoboxValues(article, NAME_FIELD).map(withoutAsides).flatMap(namesIn);
  const [opening = '', ...later] = leadSentences(article);
  const olderForms = later.slice(0, 3).flatMap((sentence) => sentence.match(OLDER_FORM) ?? []);
  const aliases = [...namesIn(subjectOf(opening)), ...inInfobox, ...olderForms].filter((name) => {
    const folded = foldName(name);
    return folded.length > 0 && !seen.has(folded) && seen.add(folded);
  });
  return aliases.slice(0, MAX_ALIASES);
}

/** What stands before the sentence's verb, asides included. */
function subjectOf(opening: string): string {
  const masked = opening.replace(/\([^()]*\)/g, (aside) => ' '.repeat(aside.length));
  const verb = masked.search(/\b(?:is|was)\b/);
  return verb < 0 ? '' : opening.slice(0, verb);
}

function namesIn(text: string): string[] {
  return text
    .replace(/^(?:In|According to|Among) [^,()]{1,80}(?:, [a-z][^,()]{1,40})*, /, '')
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
    .map((part) => part.replace(LANGUAGE, '').replace(/^\S+ /, (word) => (cultureTag(word) ? '' : word)))
    .filter(isName);
}

function isName(text: string): boolean {
  if (text.length > 40 || !/\p{L}/u.test(text)) return false;
  if (NATIVE_NAME.test(text)) return true;
  const isGeneric = (word: string): boolean =>
    Boolean(cultureTag(word) ?? roleTag(word) ?? kindOfNoun(word)) ||
    /^(?:The|Lord|Lady|Great|Old|Ancient|Classical)$/.test(word);
  return LATIN_NAME.test(text) && !text.split(' ').every(isGeneric);
}
