import type { Exchange } from '../lore/exchange.js';
import { foldName } from '../text/names.js';
import { splitSentences } from '../text/sentences.js';
import { CITATION, readCitations } from './grounding/citations.js';
import type { Workspace } from './workspace.js';

/** What may come before the verb of a request. All is folded. */
const POLITE = /^(?:(?:please|now|so|ok|hey|hi|can|could|would|will|you|help|me|us|i|id|we|need|want|like|to|lets) )*/;
const INVENTING = /^(?:invent|make up|dream up|think up|come up with|homebrew|devise|imagine)\b/;
const FOREIGN_INVENTING =
  /(?:^|\b(?:puedes|pode|peux tu|pouvez vous|puoi) )(?:invent[ae](?:r|z|re|me|mi)?|erfinde|cri?ee?a?|erschaffe|придума\S*) /;
const JAPANESE_INVENTING = /(?:創作|考案)して|を(?:考えて|作って)/;
/** These ask as often for what exists, so it takes another word to tell. */
const MAKING = /^(?:create|design|write|make|build|generate)\b/;
const WANTING = /^(?:give|suggest|an?)\b/;
const NEW = /\b(?:new|original|fictional|made up|homebrew|custom|invented)\b/;
const MODELLED = /\b(?:(?:based|modell?ed) on|inspired by|in the style of|for (?:my|our)|poem|hymn|prayer)\b/;
const REFERENCE_WORK = /\b(?:list|summary|table|essay|tree|graph|overview|comparison|timeline)\b/;

/** Whether the member asks for something to be made up, or goes on from an answer in which something was. */
export function asksForInvention(question: string, history: Exchange[] = []): boolean {
  const last = history.at(-1);
  const goesOn = last !== undefined && !/[?？]/.test(question) && asksForInvention(last.question, history.slice(0, -1));
  return goesOn || isRequest(question);
}

function isRequest(question: string): boolean {
  const whole = foldName(question);
  const clauses = splitSentences(question).flatMap((sentence) => sentence.split(/[,:;] | and /));
  return (
    JAPANESE_INVENTING.test(question) ||
    clauses.some((clause) => {
      const words = foldName(clause).replace(POLITE, '');
      if (INVENTING.test(words) || FOREIGN_INVENTING.test(words)) return true;
      if (REFERENCE_WORK.test(words)) return false;
      return MAKING.test(words) ? NEW.test(whole) || MODELLED.test(whole) : WANTING.test(words) && NEW.test(words);
    })
  );
}

/** A quoted block under a label. It cites nothing, and no line of it can leave the block. */
export function inventedBlock(invented: string, { sources, words }: Workspace): string {
  const lines = readCitations(invented, sources)
    .replace(CITATION, '')
    .replace(/ +(?=[ .,]|$)/gm, '')
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^[\s>#]+/, ''))
    .filter(Boolean);
  return [`**${words.invented}:**`, ...lines.map((line) => `> ${line}`)].join('\n');
}
