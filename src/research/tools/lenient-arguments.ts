import { stemmer } from 'stemmer';
import { ZodObject, type ZodType, z } from 'zod';
import { isRecord, parseLooseJson } from '../../text/find-json.js';

/** The argument in which a model says why it makes a call. */
export const THOUGHT = 'thought';

/** What models call an argument, and what the tools do. */
const OTHER_NAMES: Record<string, string[]> = {
  deity: ['name', 'entry', 'entity', 'id', 'title'],
  deities: ['names', 'entries', 'entities', 'ids'],
  group: ['name', 'deity', 'entry'],
  query: ['q', 'question', 'text'],
  answer: ['text', 'final_answer', 'response'],
  source: ['id', 'passage', 'citation', 'after'],
  limit: ['count'],
  [THOUGHT]: ['reason', 'reasoning'],
};

const thought = z.string().describe('Why you do this, in one plain sentence for the asker, in their language.');

/** A list, also where it came as one word, as words with commas between them, or as JSON in a string. */
export const wordList = z.preprocess((value) => {
  if (typeof value !== 'string') return value;
  const parsed = parseLooseJson(value);
  return Array.isArray(parsed) ? parsed : value.split(/\s*[,;]\s*/).filter(Boolean);
}, z.array(z.string()));

/** One of the words, in any case, or by the start that only it has. */
export function oneOf<const Word extends string>(words: readonly [Word, ...Word[]]): ZodType<Word> {
  const read = (value: unknown): unknown => {
    const given = typeof value === 'string' ? value.trim().toLowerCase().replaceAll(/[ -]/g, '_') : '';
    const matches = words.filter((word) => given && (word.startsWith(given) || stemmer(word) === stemmer(given)));
    return matches.length === 1 ? matches[0] : value;
  };
  return z.preprocess(read, z.enum(words));
}

/**
 * A tool's schema as a model is offered it. It asks for a thought, takes `null` and empty text for "not given", and
 * takes an argument under another name. Arguments that it does not know pass through, to be remarked on.
 */
export function lenient<Args>(schema: ZodType<Args>): ZodType<Args> {
  if (!(schema instanceof ZodObject)) return schema;
  const shape = { [THOUGHT]: thought, ...schema.shape };
  const tidy = (value: unknown): unknown => {
    if (!isRecord(value)) return value;
    const given = Object.entries(value).filter(([, item]) => item !== null && item !== '');
    const renamed = given.map(([key, item]) => {
      const meant = meantBy(key, Object.keys(shape));
      return [meant && (meant === key || value[meant] == null) ? meant : key, item];
    });
    return { [THOUGHT]: '', ...Object.fromEntries(renamed) };
  };
  return z.preprocess(tidy, z.looseObject(shape)) as unknown as ZodType<Args>;
}

/** Parts the arguments that the schema knows from the others, of which the model is told. */
export function sortArguments<Args>(schema: ZodType<Args>, args: Args): { known: Args; remark?: string } {
  if (!(schema instanceof ZodObject) || !isRecord(args)) return { known: args };
  const valid = Object.keys(schema.shape);
  const unknown = Object.keys(args).filter((key) => key !== THOUGHT && !valid.includes(key));
  return {
    known: Object.fromEntries(Object.entries(args).filter(([key]) => valid.includes(key))) as Args,
    remark: unknown.length > 0 ? `Ignored ${unknown.join(', ')}: the arguments are ${valid.join(', ')}.` : undefined,
  };
}

function meantBy(key: string, valid: string[]): string | undefined {
  const plain = (name: string): string =>
    stemmer(
      name
        .toLowerCase()
        .replace(/[^a-z]/g, '')
        .replace(/^exclude[ds]?/, 'not'),
    );
  return (
    valid.find((name) => name === key) ??
    valid.find((name) => plain(name) === plain(key)) ??
    valid.find((name) => OTHER_NAMES[name]?.includes(key))
  );
}
