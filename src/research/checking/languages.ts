import { foldName } from '../../text/names.js';

/** The few words of a language that the check must know. All are folded. */
export interface Language {
  code: string;
  /** The commonest words, by which it is recognised. None of them is ever taken for a name. */
  common: Set<string>;
  numbers: Map<string, number>;
  denials: RegExp;
  /** Words for the sources or the speaker: a sentence with one is about the answer, not about the myth. */
  asides: RegExp;
  /** Words with which the bot invites another question. */
  offers: RegExp;
}

/** "One" is left out, as it is an article or a pronoun more often than a count. */
const NUMBER_VALUES = [
  2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 30, 40, 50, 60, 70, 80, 90, 100, 1000,
];

type Row = Record<Exclude<keyof Language, 'code'>, string>;

/** In a list `/` parts the forms of one number, `-` holds the place of a number with no word, and `*` is any ending. */
const ROWS: Record<string, Row> = {
  en: {
    common: `the of and is was are were to in a an his her he she it they their with by from that this as for on at
      who which not has had have be but or also so no yes there here these those i you my`,
    numbers: `two three/third four/fourth five/fifth six/sixth seven/seventh eight/eighth nine/ninth ten/tenth
      eleven/eleventh twelve/twelfth/dozen thirteen/thirteenth fourteen/fourteenth fifteen/fifteenth sixteen/sixteenth
      seventeen/seventeenth eighteen/eighteenth nineteen/nineteenth twenty/twentieth thirty forty fifty sixty seventy
      eighty ninety hundred thousand`,
    denials:
      'not no never nor neither none nothing cannot cant dont doesnt didnt isnt wasnt arent werent couldnt rather instead',
    asides:
      'source* passage* page pages index wikipedia accounts versions traditions i im ive my me you youre your sorry',
    offers: 'ask try',
  },
  es: {
    common:
      'el la los las de del y es era fue son en un una su sus con por que se al para como le lo según también no sí',
    numbers: `dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete
      dieciocho diecinueve veinte treinta cuarenta cincuenta sesenta setenta ochenta noventa cien/ciento mil`,
    denials: 'no ni nunca nada ningun* sino',
    asides: 'fuente* versiones tradiciones encontr* puedo respondo siento',
    offers: 'pregunta* prueba',
  },
  pt: {
    common:
      'o os a as de do da dos das e é era foi são em um uma seu sua com por que se ao para como ele ela não na no',
    numbers: `dois/duas três quatro cinco seis sete oito nove dez onze doze treze catorze/quatorze quinze dezesseis
      dezessete dezoito dezenove vinte trinta quarenta cinquenta sessenta setenta oitenta noventa cem/cento mil`,
    denials: 'nao nem nunca nada nenhum*',
    asides: 'fonte* versoes tradicoes encontr* posso respondo desculp*',
    offers: 'pergunt* tente',
  },
  fr: {
    common:
      'le la les de du des et est était sont en un une son sa ses avec par que qui il elle au aux pour dans ne pas selon',
    numbers: `deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize - - - vingt trente
      quarante cinquante soixante - - - cent mille`,
    denials: 'ne pas non ni jamais rien aucun*',
    asides: 'source* versions traditions je jai vous desole*',
    offers: 'demand* pose* essay*',
  },
  it: {
    common: 'il lo la gli le di del della dei e è era fu sono in un una suo sua con da che si al per come non nel dal',
    numbers: `due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici
      diciassette diciotto diciannove venti trenta quaranta cinquanta sessanta settanta ottanta novanta cento mille`,
    denials: 'non no ne mai nulla niente nessun*',
    asides: 'font* versioni tradizioni trovato posso rispondo dispiace',
    offers: 'chied* prova',
  },
  de: {
    common:
      'der die das des dem den und ist war sind in ein eine einer sein seine ihr ihre mit von zu er sie es als auf nicht im',
    numbers: `zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn
      achtzehn neunzehn zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig hundert tausend`,
    denials: 'nicht nein nie nichts kein* sondern',
    asides: 'quelle* versionen uberlieferungen ich mich leider',
    offers: 'frag* versuch*',
  },
  ru: {
    common: 'и в не на он она его её что с из по был была это как у',
    numbers: `два/две/двое/двух три/трое/трёх четыре/четырёх пять/пяти шесть/шести семь/семи восемь/восьми
      девять/девяти десять/десяти одиннадцать двенадцать/двенадцати - - - - - - - двадцать тридцать сорок пятьдесят - - - - сто тысяча`,
    denials: 'не нет ни никогда ничего',
    asides: 'источник* версии я вы извините',
    offers: 'спрос* спрашива*',
  },
};

/** Japanese has no spaces, so its words are looked for anywhere. */
export const JAPANESE: Language = {
  code: 'ja',
  common: new Set(),
  numbers: new Map(),
  denials: /ません|ない|なく/,
  asides: /資料|出典|情報|ソース|諸説/,
  offers: /質問|聞いて|尋ね/,
};

export const LANGUAGES: Language[] = Object.entries(ROWS).map(([code, row]) => ({
  code,
  common: new Set(listed(row.common).map(foldName)),
  numbers: new Map(
    listed(row.numbers).flatMap((forms, at) =>
      forms === '-' ? [] : forms.split('/').map((form): [string, number] => [foldName(form), NUMBER_VALUES[at] ?? 0]),
    ),
  ),
  denials: anyOf(row.denials),
  asides: anyOf(row.asides),
  offers: anyOf(row.offers),
}));

export const ENGLISH = LANGUAGES[0] as Language;

function listed(words: string): string[] {
  return words.split(/\s+/);
}

/** To be tried on folded text. */
function anyOf(words: string): RegExp {
  const patterns = listed(words).map((word) => foldName(word) + (word.endsWith('*') ? '\\S*' : ''));
  return new RegExp(`(?:^| )(?:${patterns.join('|')})(?: |$)`);
}
