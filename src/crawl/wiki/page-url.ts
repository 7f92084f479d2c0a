/** `pattern` holds `$1` for the title. */
export function pageUrl(pattern: string, title: string): string {
  const path = encodeURIComponent(title.replaceAll(' ', '_')).replace(/%(?:2C|2F|3A)/g, decodeURIComponent);
  return pattern.replace('$1', () => path);
}
