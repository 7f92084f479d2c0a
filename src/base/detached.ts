/** V8 copies any shorter part of a string. */
const SHORTEST_SLICE = 13;

/** V8 keeps a whole string alive for as long as any slice of it, such as a whole dump or article for one name. */
export function detached(text: string): string {
  return text.length < SHORTEST_SLICE ? text : JSON.parse(JSON.stringify(text));
}
