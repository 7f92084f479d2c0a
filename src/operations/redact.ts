/** Shorter values, such as the "x" that local model servers take as a key, would blank out ordinary words. */
const SHORTEST_SECRET = 6;
const TOKEN_IN_PATH = /(\/(?:webhooks|interactions)\/\d+\/)[\w.%-]+/g;
const PASSWORD_IN_URL = /(:\/\/[^\s/:@"\\]*:)[^\s/@"\\]+(?=@)/g;

/** Hides the given secrets, interaction tokens and passwords in addresses. */
export function redact(text: string, secrets: string[]): string {
  return secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text)
    .replace(TOKEN_IN_PATH, '$1[hidden]')
    .replace(PASSWORD_IN_URL, '$1[hidden]');
}
