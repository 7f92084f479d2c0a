import { counted } from '../text/counted.js';
import { languageOf } from './checking/language-of.js';

/** Our own lines in a model's thread and answer. The translations are model-written. */
export interface ThreadWords {
  /** Outside English a look-up is told by a label and what it is about, which needs no grammar. */
  lookups?: LookupWords;
  checking: string;
  sentBack(statements: number): string;
  leftOut(statements: number): string;
  matched(statements: number): string;
  claimsNothing: string;
  invented: string;
}

export interface LookupWords {
  searching: string;
  reading: string;
  relating: string;
  found: string;
  foundNothing: string;
}

export const ENGLISH_WORDS: ThreadWords = {
  checking: 'Checking the answer against its sources',
  // It does not repeat the claim, which may be false.
  sentBack: (count) =>
    `The sources do not bear out ${counted(count, 'statement')}, so the answer goes back to the model.`,
  leftOut: (count) => `I left out ${counted(count, 'statement')} that my sources do not bear out.`,
  matched: (count) => `The names and numbers in ${counted(count, 'cited statement')} match the sources.`,
  claimsNothing: 'The reply makes no claim that needs a source.',
  invented: 'Invented for you, not from the sources',
};

type Row = LookupWords & Record<Exclude<keyof ThreadWords, 'lookups'>, string>;

/** A count follows its line. */
const ROWS: Record<string, Row> = {
  es: {
    searching: 'Buscando',
    reading: 'Leyendo',
    relating: 'Consultando los vínculos',
    found: 'Encontrado',
    foundNothing: 'No he encontrado nada.',
    checking: 'Comprobando la respuesta con sus fuentes',
    sentBack: 'Afirmaciones sin respaldo, devueltas al modelo',
    leftOut: 'Afirmaciones omitidas porque mis fuentes no las respaldan',
    matched: 'Afirmaciones cuyos nombres y cifras coinciden con las fuentes',
    claimsNothing: 'La respuesta no afirma nada que necesite una fuente.',
    invented: 'Inventado para ti, no procede de las fuentes',
  },
  pt: {
    searching: 'Procurando',
    reading: 'Lendo',
    relating: 'Consultando os vínculos',
    found: 'Encontrado',
    foundNothing: 'Não encontrei nada.',
    checking: 'Conferindo a resposta com as fontes',
    sentBack: 'Afirmações sem respaldo, devolvidas ao modelo',
    leftOut: 'Afirmações omitidas porque minhas fontes não as confirmam',
    matched: 'Afirmações cujos nomes e números conferem com as fontes',
    claimsNothing: 'A resposta não afirma nada que precise de fonte.',
    invented: 'Inventado para você, não vem das fontes',
  },
  fr: {
    searching: 'Recherche',
    reading: 'Lecture',
    relating: 'Recherche des liens',
    found: 'Trouvé',
    foundNothing: 'Je n’ai rien trouvé.',
    checking: 'Vérification de la réponse dans ses sources',
    sentBack: 'Affirmations sans appui, renvoyées au modèle',
    leftOut: 'Affirmations retirées, faute d’appui dans mes sources',
    matched: 'Affirmations dont les noms et les nombres concordent avec les sources',
    claimsNothing: 'La réponse n’affirme rien qui demande une source.',
    invented: 'Inventé pour vous, ne vient pas des sources',
  },
  it: {
    searching: 'Cerco',
    reading: 'Leggo',
    relating: 'Cerco i legami',
    found: 'Trovato',
    foundNothing: 'Non ho trovato nulla.',
    checking: 'Confronto la risposta con le sue fonti',
    sentBack: 'Affermazioni senza riscontro, rimandate al modello',
    leftOut: 'Affermazioni omesse perché le mie fonti non le confermano',
    matched: 'Affermazioni i cui nomi e numeri corrispondono alle fonti',
    claimsNothing: 'La risposta non afferma nulla che richieda una fonte.',
    invented: 'Inventato per te, non viene dalle fonti',
  },
  de: {
    searching: 'Suche',
    reading: 'Lese',
    relating: 'Suche Verbindungen',
    found: 'Gefunden',
    foundNothing: 'Nichts gefunden.',
    checking: 'Prüfe die Antwort an ihren Quellen',
    sentBack: 'Unbelegte Aussagen, an das Modell zurückgegeben',
    leftOut: 'Weggelassene Aussagen, die meine Quellen nicht belegen',
    matched: 'Aussagen, deren Namen und Zahlen zu den Quellen passen',
    claimsNothing: 'Die Antwort behauptet nichts, was eine Quelle braucht.',
    invented: 'Für dich erfunden, nicht aus den Quellen',
  },
  ru: {
    searching: 'Ищу',
    reading: 'Читаю',
    relating: 'Ищу связи',
    found: 'Найдено',
    foundNothing: 'Ничего не найдено.',
    checking: 'Сверяю ответ с источниками',
    sentBack: 'Неподтверждённых утверждений возвращено модели',
    leftOut: 'Убрано утверждений, не подтверждённых источниками',
    matched: 'Утверждений, где имена и числа совпадают с источниками',
    claimsNothing: 'В ответе нет утверждений, которым нужен источник.',
    invented: 'Придумано для вас, не из источников',
  },
  ja: {
    searching: '検索中',
    reading: '読んでいます',
    relating: '関係を調べています',
    found: '見つかったもの',
    foundNothing: '何も見つかりませんでした。',
    checking: '回答を出典と照合しています',
    sentBack: '裏付けがなくモデルに差し戻した記述',
    leftOut: '出典の裏付けがなく省いた記述',
    matched: '名前と数が出典と一致した記述',
    claimsNothing: 'この返答に出典の必要な記述はありません。',
    invented: '創作です（出典に基づきません）',
  },
};

/** In the question's language, which is the one that the model thinks and answers in; English where we lack it. */
export function threadWordsFor(question: string): ThreadWords {
  const row = ROWS[languageOf(question)?.code ?? ''];
  if (!row) return ENGLISH_WORDS;
  const withCount =
    (line: string) =>
    (count: number): string =>
      `${line}: ${count}`;
  const { checking, claimsNothing, invented } = row;
  return {
    lookups: row,
    checking,
    claimsNothing,
    invented,
    sentBack: withCount(row.sentBack),
    leftOut: withCount(row.leftOut),
    matched: withCount(row.matched),
  };
}
