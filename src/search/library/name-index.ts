import { byProminence, type Entry, type EntryType } from '../../lore/entry.js';
import { foldName } from '../../text/names.js';
import { slipsBetween, slipsForgiven } from '../../text/spelling.js';
import { soundKey } from '../../text/transliteration.js';

const NEARLY_A_SLIP = 0.5;
const LONGEST_NAME = 120;

/** Comparing spellings takes time by the letter, and folding can make one letter eighteen, so it is the folded text that is bounded. */
export function couldBeName(folded: string): boolean {
  return folded.length > 0 && folded.length <= LONGEST_NAME;
}

/** Every name of every deity, in memory: finding a name must not cost a round trip for each word of a question. */
export class NameIndex<Bearer extends Entry = Entry> {
  private byName = new Map<string, Bearer[]>();
  /** By name. It is filled when a spelling is first compared, which most uses of an index never come to. */
  private soundsByName = new Map<string, string>();
  private deities: Bearer[];
  private replacements?: Map<string, Bearer>;

  constructor(deities: Bearer[]) {
    this.deities = [...deities].sort(byProminence);
    // Own names go in first, so that they outrank another deity's alias.
    for (const deity of this.deities) this.add(deity, [deity.name, deity.title, deity.name.replace(/^The /, '')]);
    for (const deity of this.deities) this.add(deity, deity.aliases);
  }

  /** All who bear the name, the likeliest first. */
  exact(folded: string): Bearer[] {
    const bearers = this.byName.get(folded) ?? [];
    return this.replacements ? bearers.map((entry) => this.replacements?.get(entry.id) ?? entry) : bearers;
  }

  /** The same names, sharing their memory, with these entries in place of those of the same ids. */
  replacing(replacements: Map<string, Bearer>): NameIndex<Bearer> {
    const copy = new NameIndex<Bearer>([]);
    [copy.byName, copy.soundsByName, copy.replacements] = [this.byName, this.soundsByName, replacements];
    copy.deities = this.deities.map((entry) => replacements.get(entry.id) ?? entry);
    return copy;
  }

  /** The group or creature that a word names in the other number: one of the Xs, or several of an X. */
  ofKind(folded: string): Bearer[] {
    const [singular, plural] = [folded.replace(/ies$/, 'y').replace(/s$/, ''), `${folded.replace(/y$/, 'ie')}s`];
    const bearers = (form: string, ...types: EntryType[]): Bearer[] =>
      form === folded ? [] : this.exact(form).filter(({ type }) => types.includes(type));
    return [...bearers(singular, 'group', 'creature'), ...bearers(plural, 'group')];
  }

  /** Those whose name was probably meant. `soundsAlike` marks another transliteration, as opposed to a slip. */
  near(folded: string): { deities: Bearer[]; soundsAlike: boolean } | undefined {
    const [best] = couldBeName(folded) ? this.ranked(folded, slipsForgiven(folded)) : [];
    return best && { deities: this.exact(best.name), soundsAlike: best.slips === NEARLY_A_SLIP };
  }

  /** The best known first. */
  startingWith(folded: string): Bearer[] {
    const names = [...this.byName.keys()].filter((name) => name.startsWith(folded));
    return names.flatMap((name) => this.exact(name)).sort(byProminence);
  }

  /** For text that may be unfinished: names that start with it, then names that hold it, then near misses. */
  suggest(text: string, limit: number): Bearer[] {
    const folded = foldName(text);
    if (!folded) return this.deities.slice(0, limit);
    if (!couldBeName(folded)) return this.exact(folded).slice(0, limit);
    const names = [...this.byName.keys()];
    const bearers = (matching: string[]): Bearer[] => matching.flatMap((name) => this.exact(name)).sort(byProminence);
    const started = this.startingWith(folded);
    const sound = soundOf(folded);
    const nearlyStarted = (name: string): boolean =>
      folded.length >= 4 &&
      (this.sounds.get(name)?.startsWith(sound) === true || slipsBetween(folded, name.slice(0, folded.length)) <= 1);
    const tiers = [
      this.exact(folded),
      started.filter((deity) => foldName(deity.name).startsWith(folded)),
      started,
      this.ranked(folded, slipsForgiven(folded) + 1).flatMap(({ name }) => this.exact(name)),
      bearers(names.filter((name) => name.includes(` ${folded}`) || nearlyStarted(name))),
    ];
    return [...new Set(tiers.flat())].slice(0, limit);
  }

  private get sounds(): Map<string, string> {
    if (this.soundsByName.size === 0) for (const name of this.byName.keys()) this.soundsByName.set(name, soundOf(name));
    return this.soundsByName;
  }

  private ranked(folded: string, mostSlips: number): { name: string; slips: number }[] {
    const sound = soundOf(folded);
    const matches: { name: string; slips: number }[] = [];
    for (const [name, nameSound] of this.sounds) {
      if (Math.abs(name.length - folded.length) > 3) continue;
      const slips =
        nameSound === sound && folded.length > 2
          ? NEARLY_A_SLIP
          : Math.min(slipsBetween(folded, name), slipsBetween(sound, nameSound) + (sound.length < 6 ? 1 : 0));
      if (slips <= Math.max(mostSlips, NEARLY_A_SLIP)) matches.push({ name, slips });
    }
    const cost = ({ name, slips }: { name: string; slips: number }): number =>
      slips - (this.exact(name)[0]?.prominence ?? 0);
    return matches.sort((a, b) => cost(a) - cost(b));
  }

  private add(deity: Bearer, names: string[]): void {
    for (const name of names.map(foldName).filter(Boolean)) {
      const bearers = this.exact(name);
      if (!bearers.includes(deity)) this.byName.set(name, [...bearers, deity]);
    }
  }
}

/** People are unsure where a name's words divide. */
function soundOf(folded: string): string {
  return soundKey(folded.replaceAll(' ', ''));
}
