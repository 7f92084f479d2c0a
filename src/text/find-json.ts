export interface FoundJson {
  value: unknown;
  start: number;
  end: number;
}

/** Bounds the work on text that is all brackets. */
const MAX_FALSE_STARTS = 50;

/** The outermost JSON objects and arrays in a model's text, whatever fences and prose surround them. */
export function findJson(text: string): FoundJson[] {
  const found: FoundJson[] = [];
  const opening = /[{[]/g;
  let falseStarts = 0;
  for (let match = opening.exec(text); match && falseStarts < MAX_FALSE_STARTS; match = opening.exec(text)) {
    const end = endOfBrackets(text, match.index);
    const value = end === undefined ? undefined : parseJson(text.slice(match.index, end));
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
