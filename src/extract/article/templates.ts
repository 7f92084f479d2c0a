import { ITEM_BREAK, markLink, withoutMarks } from './marks.js';

export interface Template {
  /** In lower case, with spaces for underscores. */
  name: string;
  positional: string[];
  /** By lower-case name. */
  named: Map<string, string>;
}

type Render = (template: Template) => string;

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const SYMBOLS = new Map(
  Object.entries({
    '!': '|',
    '=': '=',
    "'": '’',
    "'s": '’s',
    '\' "': '’”',
    nbsp: ' ',
    spaces: ' ',
    thinsp: ' ',
    snd: ' – ',
    spnd: ' – ',
    'spaced ndash': ' – ',
    ndash: '–',
    mdash: '—',
    ae: 'æ',
    okina: 'ʻ',
    ayin: 'ʿ',
    hamza: 'ʾ',
    'a.k.a.': 'also known as',
    aka: 'also known as',
    '*': ITEM_BREAK,
    '·': ITEM_BREAK,
    dot: ITEM_BREAK,
    br: ITEM_BREAK,
    break: ITEM_BREAK,
  }),
);

const first: Render = ({ positional, named }) => positional[0] ?? named.get('text') ?? '';
const last: Render = ({ positional, named }) => named.get('text') ?? positional.at(-1) ?? '';

/** A template that matches no row shows nothing: most are citations, notes, pronunciations and navigation. */
const RENDERERS: [names: RegExp, render: Render][] = [
  [/^lang-/, (template) => inLanguage(template.name.slice(5), template.positional, template)],
  [/^langx$/, (template) => inLanguage(template.positional[0] ?? '', template.positional.slice(1), template)],
  [/^(?:lang|rtl-lang|transl|transliteration|tlit|xlit|script|wikt-lang|native name|resize|font|colou?r)$/, last],
  [
    /^(?:iast3?|pie|iso 15919|script\/.+|small|smaller|big|large|larger|nowrap|nobr|nobold|noitalics?|sc|sm|small ?caps|math|mvar|abbr|tooltip|em|strong|sup|sub|gr[ae]y|center|not a typo|proper name|sic|my|cuneiform|polytonic|grc-transl|nastaliq|vanchor|visible anchor|linktext|ill-wd|longitem|start-date|end-date|ipa blind)$/,
    first,
  ],
  [
    /^(?:ubl|ubil|unbulleted list|bulleted list|blist|ordered list|[hp]list|plain ?list|flat ?list|collapsible list|cslist|enum)$/,
    ({ positional }) => positional.map((item) => item.replace(/(?:^|\n)[*#]+/g, ITEM_BREAK)).join(ITEM_BREAK),
  ],
  [
    /^(?:columns-list|col-list|div col|collist)$/,
    (template) => asLines(template.named.get('content') ?? last(template)),
  ],
  [
    /^(?:blockquote|quote|bquote|cquote|quotation|poem ?quote)$/,
    (template) => ` ${(template.named.get('quote') ?? first(template)).replaceAll('\n', ' ')} `,
  ],
  [/^(?:annotated link|anl|anli|ill|interlanguage link(?: multi)?|link-interwiki)$/, linkTemplate],
  [/^nihongo[23]?$/, ({ positional }) => withGloss(positional.filter(Boolean))],
  [/^(?:zh|lang-zh|korean)$/, ({ named }) => pick(named, ['c', 't', 's', 'p', 'hangul', 'hanja', 'rr']).join(', ')],
  [/^(?:circa|c\.|ca)$/, ({ positional }) => `c. ${positional.join('–')}`],
  [
    /^(?:lit|lit\.|literal translation|literally|translation)$/,
    ({ positional }) => `lit. '${positional.join("' or '")}'`,
  ],
  [/^(?:gloss|gcl)$/, (template) => `'${first(template)}'`],
  [/^(?:convert|cvt)$/, ({ positional }) => positional.slice(0, /^\d/.test(positional[2] ?? '') ? 4 : 2).join(' ')],
  [/^s?frac$/, ({ positional }) => (positional.length === 1 ? `1/${positional[0]}` : positional.slice(-2).join('/'))],
  [/^(?:bce?|ce|ad)$/, (template) => `${first(template)} ${template.name.toUpperCase()}`],
  [/^(?:bibleverse|bibleref2?)$/, ({ positional }) => positional.slice(0, 2).join(' ')],
];

export function toTemplate([name = '', ...parts]: string[]): Template {
  const template: Template = {
    name: name
      .replace(/[\s_]+/g, ' ')
      .trim()
      .toLowerCase(),
    positional: [],
    named: new Map(),
  };
  for (const part of parts) {
    const key = /^([\w\s-]{1,80})=/.exec(part)?.[1];
    const value = part.slice(key === undefined ? 0 : key.length + 1).trim();
    if (key === undefined) template.positional.push(value);
    else if (/^\s*\d\s*$/.test(key) && Number(key) > 0) template.positional[Number(key) - 1] = value;
    else template.named.set(key.trim().toLowerCase(), value);
  }
  return { ...template, positional: Array.from(template.positional, (value) => value ?? '') };
}

/** The text that a reader sees in the template's place. */
export function renderTemplate(template: Template): string {
  const { name } = template;
  return SYMBOLS.get(name) ?? RENDERERS.find(([names]) => names.test(name))?.[1](template) ?? '';
}

function inLanguage(code: string, [text, spelling, gloss]: string[], { named }: Template): string {
  const meaning = named.get('lit') ?? named.get('translation') ?? gloss;
  const forms = [text, spelling, ...pick(named, ['text', 'c', 't', 's', 'p', 'translit'])].filter(Boolean);
  if (forms.length === 0) return '';
  const base = /^[a-z]{2,3}(?![a-z])/.exec(code)?.[0];
  const language = base && named.get('label') !== 'none' ? LANGUAGES.of(base) : undefined;
  return `${language ? `${language}: ` : ''}${forms.join(', ')}${meaning ? `, lit. '${meaning}'` : ''}`;
}

function linkTemplate({ name, positional: [title = '', label], named }: Template): string {
  const plain = withoutMarks(title).replaceAll('_', ' ');
  const shown = name.startsWith('an') ? label : named.get('lt');
  return markLink(plain.charAt(0).toUpperCase() + plain.slice(1), shown || plain);
}

function withGloss([name = '', ...rest]: string[]): string {
  return rest.length > 0 ? `${name} (${rest.join(', ')})` : name;
}

function asLines(list: string): string {
  return /^[*#;]/.test(list) ? `\n${list}\n` : '';
}

function pick(named: Map<string, string>, keys: string[]): string[] {
  return keys.flatMap((key) => named.get(key) || []);
}
