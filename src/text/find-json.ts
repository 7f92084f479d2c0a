import JSON5 from 'json5';

export interface FoundJson {
  value: unknown;
  start: number;
  end: number;
}

/** Bounds the work on text that is all brackets. */
const MAX_FALSE_STARTS = 50;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs;

/** The outermost JSON objects and arrays in a model's text, whatever fences and prose surround them. */
export function findJson(text: string): FoundJson[] {
  const found: FoundJson[] = [];
  const opening = /[{[]/g;
  let falseStarts = 0;
  for (let match = opening.exec(text); match && falseStarts < MAX_FALSE_STARTS; match = opening.exec(text)) {
    const end = endOfBrackets(text, match.index);
    const value = end === undefined ? undefined : parseLooseJson(text.slice(match.index, end));
    if (end === undefined || value === undefined) {
      falseStarts++;
      continue;
    }
    found.push({ value, start: match.index, end });
    opening.lastIndex = end;
  }
  return found;
}

/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON as models write it by hand: with bare keys, single quotes, trailing commas or line breaks inside a string. */
export function parseLooseJson(text: string): unknown {
  try {
    return parseJson(text) ?? JSON5.parse(text.replace(STRING, (string) => string.replace(/\r?\n/g, '\\n')));
  } catch {
    return undefined;
  }
}

/** Blanks out JSON, keeping every offset: a label or tag inside an argument is only text. */
export function maskJson(text: string): string {
  return findJson(text).reduce(
    (masked, { start, end }) => masked.slice(0, start).padEnd(end, '.') + masked.slice(end),
    text,
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function endOfBrackets(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const char = text[at];
    if (inString && char === '\\') at++;
    else if (char === '"') inString = !inString;
    else if (!inString && (char === '{' || char === '[')) depth++;
    else if (!inString && (char === '}' || char === ']') && --depth === 0) return at + 1;
  }
  return undefined;
}
