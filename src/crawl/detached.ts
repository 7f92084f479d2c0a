/** V8 keeps a whole string alive for as long as any slice of it, such as a whole dump or article for one name. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
