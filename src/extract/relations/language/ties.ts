import type { Gender } from '../../../lore/entry.js';
import type { Bond } from '../bonds.js';

/** What a noun such as "daughter" says of its holder, towards the owner in "the daughter of …" or "her daughter". */
export interface Tie {
  /** Absent for kin that we read past but do not record: a niece, a ceremonial sister. */
  bond: Bond | undefined;
  holderIsSource: boolean;
  gender: Gender;
  isPlural: boolean;
}

type Nouns = [female: string, male: string, either: string];

const NOUNS: [Bond | undefined, 'source' | 'target', Nouns][] = [
  ['parent', 'source', ['mother', 'father sire', 'parent']],
  ['parent', 'target', ['daughter', 'son', 'child children offspring progeny firstborn first-born']],
  ['sibling', 'source', ['sister', 'brother', 'sibling']],
  ['twin', 'source', ['', '', 'twin']],
  ['spouse', 'source', ['wife wives bride widow', 'husband', 'spouse']],
  ['consort', 'source', ['', '', 'consort']],
  ['lover', 'source', ['concubine', '', 'lover paramour']],
  ['equivalent', 'source', ['', '', 'equivalent counterpart analogue analog']],
  ['avatar', 'source', ['', '', 'avatar avatara incarnation']],
  ['form', 'source', ['', '', 'form aspect manifestation']],
  ['attendant', 'source', ['handmaiden handmaid', '', 'attendant servant']],
  ['companion', 'source', ['', '', 'companion']],
  ['messenger', 'source', ['', '', 'messenger herald']],
  ['charioteer', 'source', ['', '', 'charioteer']],
  ['vizier', 'source', ['', '', 'vizier sukkal']],
  ['nurse', 'source', ['', '', 'nurse']],
  ['mount', 'source', ['', '', 'mount vahana']],
  ['enemy', 'source', ['', '', 'enemy archenemy adversary']],
  ['slew', 'source', ['', '', 'slayer murderer killer']],
  [undefined, 'source', ['aunt niece', 'uncle nephew', 'cousin ancestor descendant heir']],
];

const TIES = new Map<string, Tie>();
for (const [bond, holder, nouns] of NOUNS) {
  for (const [column, gender] of (['female', 'male', 'unknown'] as const).entries()) {
    for (const noun of nouns[column]?.match(/\S+/g) ?? []) {
      const tie = { bond, holderIsSource: holder === 'source', gender };
      TIES.set(noun, { ...tie, isPlural: /^(?:children|offspring|progeny|wives)$/.test(noun) });
      TIES.set(`${noun}s`, { ...tie, isPlural: true });
    }
  }
}

const PREFIX = /^(step|foster|half|twin|grand|great-grand|great)-?(.+)$/;
const FIGURATIVE =
  /^(?:ceremonial|spiritual|symbolic|metaphorical|honorary|sworn|blood|surrogate|would-be|intended|prospective|promised|potential|false|pretended|great|feminine|masculine|female|male)$/;

/** The ties that a word names, given the words that modify it: one, two for "sister-wife", or none. */
export function tiesOf(word: string, modifiers: string[] = []): Tie[] {
  const plain = TIES.get(word);
  if (plain) return [modifiers.reduce(qualify, plain)];

  if (!/[-/]|^(?:step|foster|half|twin|gr)/.test(word)) return [];

  const inLaw = TIES.get(word.replace(/-in-law$/, ''));
  if (inLaw) return [{ ...inLaw, bond: undefined }];

  const [, prefix = '', noun = ''] = PREFIX.exec(word) ?? [];
  const prefixed = TIES.get(noun);
  if (prefixed) return [[prefix, ...modifiers].reduce(qualify, prefixed)];

  const parts = word.split(/[-/]/).map((part) => TIES.get(part));
  return parts.every((part) => part !== undefined) ? parts : [];
}

function qualify(tie: Tie, modifier: string): Tie {
  const becomes = (from: Bond, to: Bond): Tie => ({ ...tie, bond: tie.bond === from ? to : undefined });
  if (modifier === 'step') return becomes('parent', 'stepParent');
  if (modifier === 'grand') return becomes('parent', 'grandparent');
  if (/^(?:foster|adoptive|adopted)$/.test(modifier)) return becomes('parent', 'fosterParent');
  if (modifier === 'half') return becomes('sibling', 'halfSibling');
  if (modifier === 'twin' && tie.bond === 'sibling') return { ...tie, bond: 'twin' };
  if (modifier === 'great-grand' || FIGURATIVE.test(modifier)) return { ...tie, bond: undefined };
  return tie;
}
