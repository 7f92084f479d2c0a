const CONTROLS = /(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

/** Drops what would steer a terminal: escape sequences' first byte, carriage returns, overrides of direction. */
export function plainText(text: string): string {
  return text.replace(CONTROLS, '');
}

export function plainLine(text: string): string {
  return plainText(text.replace(/\s+/g, ' ')).trim();
}

/** JSON text with the same meaning, in which the controls that JSON itself allows are escaped too. */
export function plainJson(json: string): string {
  return json.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
