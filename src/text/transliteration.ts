/** What differs between the usual transliterations of one name. */
const VARIATIONS: [RegExp, string][] = [
  [/phth/g, 'pth'],
  [/ph/g, 'f'],
  [/([tdcksbg])h/g, '$1'],
  [/[cq]/g, 'k'],
  [/[yj]|ee/g, 'i'],
  [/w/g, 'v'],
  [/a[ei]|o[ei]/g, 'e'],
  [/ou|oo/g, 'u'],
  [/ei/g, 'i'],
  [/(.)\1+/g, '$1'],
  [/os\b/g, 'us'],
  [/(?<=[^aeiou])[eu]?r$/, ''],
];

/** Equal for two spellings of one folded name: Greek and Latin endings, k and c, doubled letters, a Norse final r. */
export function soundKey(folded: string): string {
  return VARIATIONS.reduce((key, [pattern, sound]) => key.replace(pattern, sound), folded);
}
