/** Parts of patterns. */
export const MONTH = '(?:January|February|March|April|May|June|July|August|September|October|November|December)';
export const NAME = "\\p{Lu}[\\p{L}\\p{M}-]+(?![\\p{L}\\p{M}'’-])(?: \\p{Lu}[\\p{L}\\p{M}-]+)*";

const MAX_WORDS = 7;
const ASIDE = / ?\([^()]*\)/g;
const SEPARATOR =
  /(?<!\([^)]{0,80})(?:[,;] (?:and |or )?| (?:and|or|&) | ?\/ ?(?:or )?)(?!(?<=bow and )arrows?\b|(?<=(?:ous|al|ary|ful|ive|ish|ed) (?:and|or) )[a-z]+ [a-z])/i;
/** "A sheaf of wheat or barley" is one thing. */
const PROSE_SEPARATOR = new RegExp(`(?!(?<= of [a-z]+) (?:and|or) (?!an? |the ))${SEPARATOR.source}`, 'i');
/** Two items of a list that lost the break between them. */
const RUN_TOGETHER = /(?<=\p{Ll}{3})(?=\p{Lu}\p{Ll}{2})/gu;
const LEADING = /^(?:(?:and|or|either|both|also|later|sometimes|often|especially|holding|carrying|an?|the|his|her) )+/i;
/** Words that carry a sentence on, and so cannot be part of a thing's name. */
const CLAUSE =
  /(?<![\p{L}-])(?:is|was|are|were|be|been|has|had|have|he|she|it|they|him|them|its|their|this|these|those|who|whom|whose|which|that|where|when|while|because|though|although|but|not|no|as|to|for|from|than|other|others|many|several|various|varies|unknown|none)(?![\p{L}-])/iu;
/** In prose, a thing's name ends where its description or its circumstances begin. */
const END_OF_THING =
  / (?:who|whose|which|that|where|when|while|because|as|to|for|from|in|into|on|at|across|through|during|after|before|with|over|under|near|among|amongst|by(?<!(?:drawn|pulled|hauled) by)|(?!(?:named|called|winged)\b)[a-z]{3,}ing(?= (?:an?|the|his|her|in|on) ))\b.*/;
/** An item that continues the sentence, and not the list: "and accompanied by a deer", "tools used to weigh". */
const GOES_ON = /^(?:by |[a-z]+ed (?:by|with|in|on) )|\bused (?:to|for) /;
const NAMED =
  /(?:^|(?<! of| by| of the) )(?:(?:named|called|known as),? )?(\p{Lu}[\p{L}\p{M}'’-]+(?: \p{Lu}[\p{L}\p{M}'’-]+)*)$/u;

/** The items of an infobox's value. A short gloss stays with its item: "Name (axe)". */
export function listedValues(list: string): string[] {
  return list
    .replace(/\b(named|called),/g, '$1')
    .replace(RUN_TOGETHER, ', ')
    .split(SEPARATOR)
    .filter((item, at) => at === 0 || !/^the [a-z]+ of /.test(item))
    .map((item) =>
      item.replace(ASIDE, (aside) => (/^ ?\((?!(?:with|in|on|as|by) )\p{L}+(?: \p{L}+)?\)$/u.test(aside) ? aside : '')),
    )
    .map((item) => bare(item.trim().replace(/^(?:in|on|at) /i, '')))
    .filter(isThing);
}

/** The things that stand at the start of `text`, as far as they are a list. After "is" a comma opens a description. */
export function statedValues(text: string, { isList }: { isList: boolean }): string[] {
  const [clause = ''] = text
    .replace(ASIDE, '')
    .replace(/ (?:that|which) (?:is|was) (?=drawn|pulled)/, ' ')
    .split(isList ? /[.;:"“—]| [-–] / : /[,.;:"“—]| [-–] /);
  const values: string[] = [];
  // A list ends with the item after its "and"; with no "and", a comma opens a description.
  const list = / (?:and|or) /.test(clause) ? clause.replace(/( (?:and|or) [^,]*),.*/, '$1') : clause.replace(/,.*/, '');
  for (const item of list.split(PROSE_SEPARATOR)) {
    const value = bare(item.replace(END_OF_THING, ''));
    if (!isThing(value) || GOES_ON.test(item)) break;
    values.push(value);
    if (END_OF_THING.test(item)) break;
  }
  return values;
}

/** "Hammer named Name" and "boar Name" give "Name"; anything else stays as it is. */
export function properNameOf(value: string): string {
  return (/^\p{Ll}/u.test(value) && NAMED.exec(value)?.[1]) || value;
}

export function withoutGloss(value: string): string {
  return value.replace(ASIDE, '');
}

function bare(item: string): string {
  return item
    .replace(LEADING, '')
    .replace(/^["“]|["”.]+$/g, '')
    .trim();
}

function isThing(value: string): boolean {
  const name = withoutGloss(value).replace(' known as ', ' ');
  return /^[\p{L}ʾʿ][^:()[\]§\d]+$/u.test(name) && name.split(' ').length <= MAX_WORDS && !CLAUSE.test(name);
}
