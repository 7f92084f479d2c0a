import { foldName } from '../../text/names.js';

/** The IANA name for a zone's name or its city, however it is capitalised; undefined if there is none. */
export function timeZoneNamed(typed: string): string | undefined {
  const name = typed.trim().replace(/\s+/g, '_');
  const folded = (text: string): string => foldName(text.replaceAll('_', ' '));
  const byCity = Intl.supportedValuesOf('timeZone').find(
    (zone) => folded(zone.split('/').at(-1) ?? '') === folded(name),
  );
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: byCity ?? name }).resolvedOptions();
    // Only some releases of Node.js take a bare offset, and it would not follow summer time.
    return /^[+-]/.test(timeZone) ? undefined : timeZone;
  } catch {
    return undefined;
  }
}
