import type { Gender } from '../../lore/deity.js';
import { pagelessName } from '../../lore/relation.js';
import type { Person } from './cast.js';
import { doubted, fits } from './claim.js';

interface Mention {
  person: Person;
  /** Where it stands in its sentence. */
  at: number;
  isSubject: boolean;
}

/** Who has been spoken of in a paragraph, so that pronouns can be followed. */
export class Discourse {
  private current: Mention[] = [];
  private earlier: Mention[][] = [];

  constructor(
    private readonly self: Person,
    private readonly isLead: boolean,
  ) {}

  nextSentence(): void {
    this.earlier = [this.current, ...this.earlier.slice(0, 2)];
    this.current = [];
  }

  mention(person: Person, at: number, isSubject: boolean): void {
    const isNew = !this.current.some((other) => other.at === at && other.person.id === person.id);
    if (person.id && isNew) this.current.push({ person, at, isSubject });
  }

  /** For words in brackets, whose mentions the rest of the sentence does not refer to. */
  aside(): Discourse {
    const aside = new Discourse(this.self, false);
    aside.earlier = [this.current, ...this.earlier];
    return aside;
  }

  /** Where the last subject before `at` stands. */
  subjectAt(at: number): number | undefined {
    return this.current.findLast((mention) => mention.isSubject && mention.at < at)?.at;
  }

  /** Whom the pronoun at `at` stands for. It cannot be the one mentioned at `notAt`. */
  resolve(pronoun: string, at: number, { notAt, isJoined }: { notAt?: number; isJoined?: boolean }): Person[] {
    const before = this.current.filter((mention) => mention.at < at && mention.at !== notAt);
    if (/^the/.test(pronoun)) return this.couple(before);

    const gender = /^(?:she|her)$/.test(pronoun) ? 'female' : 'male';
    const candidates = before.filter(({ person }) => fits(person, gender));
    const subject = candidates.findLast((mention) => mention.isSubject);
    const nearest = candidates.at(-1);
    if (!nearest || (!subject && /^s?he$/.test(pronoun) && !this.isDeity(nearest))) return this.topic(gender);

    // "A and his wife"
    if (nearest.at === at - 2 && isJoined) return [{ ...nearest.person, gender }];

    const person = { ...(subject ?? nearest).person, gender } as const;
    const isAlone = candidates.every((mention) => mention.person.id === person.id);
    const isClear = subject ? isAlone || subject === nearest : isAlone && person.id === this.self.id;
    return isClear ? [person] : doubted([person]);
  }

  /** The one whom the sentences before were about, or else the page's deity. */
  private topic(gender: Gender): Person[] {
    const isSelfPossible = fits(this.self, gender);
    if (this.isLead && this.self.gender === gender && !this.otherSubject(gender)) return [this.self];
    for (const sentence of this.earlier) {
      const candidates = sentence.filter(({ person }) => fits(person, gender));
      const chosen = candidates.find((mention) => mention.isSubject) ?? candidates.find((one) => this.isDeity(one));
      if (!chosen) continue;
      const person = { ...chosen.person, gender };
      const hasRival = candidates.some((other) => other.person.id !== person.id && other.isSubject);
      const isClear = person.id === this.self.id || (chosen.isSubject && !isSelfPossible);
      return isClear && !hasRival ? [person] : doubted([person]);
    }
    return isSelfPossible ? [{ ...this.self, gender }] : [];
  }

  private otherSubject(gender: Gender): boolean {
    const subject = this.earlier[0]?.find((mention) => mention.isSubject)?.person;
    return subject !== undefined && subject.id !== this.self.id && fits(subject, gender);
  }

  private couple(before: Mention[]): Person[] {
    const mentions = before.length > 0 ? before : (this.earlier[0] ?? []);
    const people = [...new Map(mentions.map(({ person }) => [person.id, person])).values()];
    const [a, b] = people;
    if (!a || !b) return [];
    const isClear = people.length === 2 && a.gender !== b.gender;
    return isClear ? [a, b] : doubted([a, b]);
  }

  private isDeity({ person }: Mention): boolean {
    return pagelessName(person.id) === undefined;
  }
}
