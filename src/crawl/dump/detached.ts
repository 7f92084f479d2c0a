/** V8 keeps a whole string alive for as long as any slice of it, which here would be the whole dump. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
