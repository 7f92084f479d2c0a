import { sentenceSpans } from '../../text/sentences.js';
import { CITATION, UNKNOWN_CITATION } from '../grounding/citations.js';

/** A sentence, a list item or a table row of an answer. `answer.slice(start, end)` is all of it, citations included. */
export interface Statement {
  start: number;
  end: number;
  /** Without citations or Markdown. */
  text: string;
  /** Those of its citations that point at something retrieved. */
  ids: string[];
  citesUnknown: boolean;
  /** Its paragraph, from 0. A list belongs to the paragraph that leads into it. */
  block: number;
  /** Its line, from 0. */
  line: number;
  form: 'sentence' | 'item' | 'quote' | 'heading';
}

const LINE_MARK = /^\s*(?:>\s*|#{1,6}\s+|[-*•+]\s+|\d{1,2}[.)]\s+)*/;
const ITEM = /^\s*(?:[-*•+]\s|\d{1,2}[.)]\s|\|)/;
const HEADING = /^\s*(?:#{1,6}\s|\*\*[^*.]+\*\*:?\s*$)/;
const TABLE_RULE = /^[\s|:-]+$/;
const MARKUP = /[*_`\\]/g;

/** Takes an answer whose citations are all in the form `[id]`. */
export function splitStatements(answer: string): Statement[] {
  const statements: Statement[] = [];
  const lines = answer.split('\n');
  let [offset, block] = [0, 0];
  for (const [at, line] of lines.entries()) {
    const last = statements.at(-1);
    if (!line.trim() && last?.block === block && !leadsOn(last)) block++;
    const form = formOf(line, lines[at + 1]);
    const from = LINE_MARK.exec(line)?.[0].length ?? 0;
    for (const { start, end } of spansOf(line.slice(from), form)) {
      const raw = line.slice(from + start, from + end);
      statements.push({
        start: offset + from + start,
        end: offset + from + end,
        text: raw
          .replace(CITATION, '')
          .replace(MARKUP, '')
          .replace(/\s+(?=[.,;:]|$)/g, '')
          .trim(),
        ids: [...raw.replaceAll(UNKNOWN_CITATION, '').matchAll(CITATION)].flatMap(([, id]) => id ?? []),
        citesUnknown: raw.includes(UNKNOWN_CITATION),
        block,
        line: at,
        form,
      });
    }
    offset += line.length + 1;
  }
  return statements;
}

export function leadsOn({ text, form }: Statement): boolean {
  return form === 'heading' || /[:：]$/.test(text);
}

/** The unwanted statements, with the list that one of them led into, and any lead-in that is left with nothing. */
export function withDependants(unwanted: Statement[], all: Statement[]): Statement[] {
  const restOfBlock = ({ start, block }: Statement): Statement[] =>
    all.filter((other) => other.start > start && other.block === block);
  const orphans = unwanted
    .filter((statement) => statement.form === 'sentence' && leadsOn(statement))
    .flatMap((leadIn) => restOfBlock(leadIn).filter(({ form }) => form !== 'sentence'));
  const gone = [...unwanted, ...orphans];
  const leadsToNothing = (statement: Statement): boolean => {
    const rest = restOfBlock(statement);
    return leadsOn(statement) && rest.length > 0 && rest.every((other) => gone.includes(other));
  };
  return all.filter((statement) => gone.includes(statement) || leadsToNothing(statement));
}

/** Takes statements out, with any line that is left with only its bullet, and adds the sources found for others. */
export function rewritten(answer: string, all: Statement[], gone: Statement[], found: Map<Statement, string>): string {
  const marked = all.reduceRight((text, statement) => {
    const { start, end } = statement;
    const id = found.get(statement);
    const own = text.slice(start, end);
    const cited = id ? own.replaceAll(UNKNOWN_CITATION, '').replace(/\s*([.!:;|]?\s*)$/, ` [${id}]$1`) : own;
    return text.slice(0, start) + (gone.includes(statement) ? '\0' : cited) + text.slice(end);
  }, answer);
  const isEmptied = (line: string): boolean =>
    line.includes('\0') && !line.replace(LINE_MARK, '').replaceAll('\0', '').trim();
  return marked
    .split('\n')
    .flatMap((line) => (isEmptied(line) ? [] : line.replaceAll('\0', '')))
    .join('\n');
}

function formOf(line: string, next = ''): Statement['form'] {
  if (/^\s*>/.test(line)) return 'quote';
  if (HEADING.test(line) || TABLE_RULE.test(line) || (next.includes('|') && TABLE_RULE.test(next))) return 'heading';
  return ITEM.test(line) ? 'item' : 'sentence';
}

/** A citation after a full stop belongs to the sentence before it. */
function spansOf(line: string, form: Statement['form']): { start: number; end: number }[] {
  if (!line.trim()) return [];
  if (form === 'quote' || form === 'heading' || line.startsWith('|')) return [{ start: 0, end: line.length }];
  const masked = line
    .replace(CITATION, (citation) => ' '.repeat(citation.length))
    .replace(MARKUP, ' ')
    .replace(/[¿¡«„]/g, '"')
    .replace(/[。！？]/g, '\n');
  const later = sentenceSpans(masked).slice(1);
  const starts = [0, ...later.map(({ start }) => line.slice(0, start).replace(/(?<=\s)[*_`]+$/, '').length)];
  return starts.map((start, at) => ({ start, end: starts[at + 1] ?? line.length }));
}
