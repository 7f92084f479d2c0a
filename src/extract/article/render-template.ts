import { ITEM_BREAK, markLink, withoutMarks } from './marks.js';
import { SYMBOLS } from './symbol-templates.js';
import type { Template } from './template.js';

type Render = (template: Template) => string;

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

const first: Render = ({ positional, named }) => positional[0] ?? named.get('text') ?? '';
const last: Render = ({ positional, named }) => named.get('text') ?? positional.at(-1) ?? '';

/** A template that matches no row shows nothing: most are citations, notes, pronunciations and navigation. */
const RENDERERS: [names: RegExp, render: Render][] = [
  [/^lang-/, (template) => inLanguage(template.name.slice(5), template.positional, template)],
  [/^langx$/, (template) => inLanguage(template.positional[0] ?? '', template.positional.slice(1), template)],
  [
    /^(?:lang|rtl-lang|transl|transliteration|tlit|xlit|script|wikt-lang|native name|resize|font|font colou?r|colou?r|sort|avoid wrap)$/,
    last,
  ],
  [
    /^(?:iast3?|pie|iso 15919|script\/.+|small|smaller|big|large|larger|nowrap|nobr|nobold|noitalics?|sc|sm|small ?caps|math|mvar|abbr|tooltip|em|strong|sup|sub|gr[ae]y|center|not a typo|proper name|sic|my|cuneiform|polytonic|grc-transl|nastaliq|vanchor|visible anchor|linktext|ill-wd|longitem|start-date|end-date|ipa blind|unicode|trim|nq|angbr|var|mono|uc:|lc:|ucfirst:|lcfirst:|ordinal)$/,
    first,
  ],
  [
    /^(?:col(?:umn)?s?[ -]?list|cmn|div col|columns)$/,
    (template) => asLines(template.named.get('content') ?? last(template)),
  ],
  [
    /^(?:ubl|ubil|enum|(?!ref|note|main|expand)[a-z -]*(?:list|separated entries))$/,
    ({ positional }) => positional.map((item) => item.replace(/(?:^|\n)[*#]+/g, ITEM_BREAK)).join(ITEM_BREAK),
  ],
  [
    /^(?:blockquote|quote|bquote|cquote|quotation|poem ?quote)$/,
    (template) => ` ${(template.named.get('quote') ?? first(template)).replaceAll('\n', ' ')} `,
  ],
  [/^(?:annotated link|anl|anli|ill|interlanguage link(?: multi)?|illm|link-interwiki)$/, linkTemplate],
  [/^nihongo(?:[23]| krt| foot)?$/, ({ positional }) => withGloss(positional.filter(Boolean))],
  [/^(?:zh|lang-zh|korean)$/, ({ named }) => pick(named, ['c', 't', 's', 'p', 'hangul', 'hanja', 'rr']).join(', ')],
  [/^(?:circa|c\.|ca)$/, ({ positional }) => `c. ${positional.join('–')}`],
  [/^as ?of$/, asOf],
  [/^(?:formatnum:|nts|val)$/, (template) => withThousands(first(template))],
  [/^term$/, (template) => `\n; ${template.named.get('content') ?? template.named.get('term') ?? last(template)}`],
  [/^defn$/, (template) => `\n: ${template.named.get('defn') ?? first(template)}`],
  [
    /^sortname$/,
    ({ positional: [given, family, title] }) => linkTo(title || `${given} ${family}`, `${given} ${family}`),
  ],
  [
    /^(?:lit|lit\.|literal translation|literal|literally|translation|trans)$/,
    ({ positional }) => `lit. '${positional.join("' or '")}'`,
  ],
  [/^(?:gloss|gcl)$/, (template) => `'${first(template)}'`],
  [/^(?:convert|cvt)$/, ({ positional }) => positional.slice(0, /^\d/.test(positional[2] ?? '') ? 4 : 2).join(' ')],
  [/^s?frac$/, ({ positional }) => (positional.length === 1 ? `1/${positional[0]}` : positional.slice(-2).join('/'))],
  [/^(?:bce?|ce|ad)$/, (template) => `${first(template)} ${template.name.toUpperCase()}`],
  [/^(?:bibleverse|bibleref2?)$/, ({ positional }) => positional.slice(0, 2).join(' ')],
];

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
  return linkTo(title, name.startsWith('an') ? label : named.get('lt'));
}

function linkTo(title: string, label?: string): string {
  const plain = withoutMarks(title).replaceAll('_', ' ');
  return markLink(plain.charAt(0).toUpperCase() + plain.slice(1), label || plain);
}

/** The year is enough: no answer turns on the day. */
function asOf({ positional: [year = ''], named }: Template): string {
  const words = named.has('since') ? 'Since' : 'As of';
  return named.get('alt') ?? (named.has('bare') ? year : `${named.has('lc') ? words.toLowerCase() : words} ${year}`);
}

function withThousands(number: string): string {
  return number.replace(/^\d{4,21}/, (digits) => BigInt(digits).toLocaleString('en'));
}

function withGloss([name = '', ...rest]: string[]): string {
  return rest.length > 0 ? `${name} (${rest.join(', ')})` : name;
}

function asLines(list: string): string {
  return /^[*#;=]|\n[*#;]|\uE000/.test(list) ? `\n${list}\n` : '';
}

function pick(named: Map<string, string>, keys: string[]): string[] {
  return keys.flatMap((key) => named.get(key) || []);
}
