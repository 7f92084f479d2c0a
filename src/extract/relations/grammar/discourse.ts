import type { Gender } from '../../../lore/entry.js';
import { anyNoun, nounsOf } from '../../../lore/kin-words.js';
import { doubted, fits } from '../claim.js';
import { namesTie } from '../language/ties.js';
import { hasPage, isBeing, type Person } from '../naming/person.js';

interface Mention {
  person: Person;
  /** Where it stands in its sentence. */
  at: number;
  isSubject: boolean;
  /** The word before it. */
  follows: string;
}

interface Reference {
  /** Where somebody stands whom the pronoun cannot mean. */
  notAt?: number;
  /** Directly after a name and "and". */
  isJoined?: boolean;
  /** Before "wife" or the like. */
  isSpouse?: boolean;
  /** The word before it. */
  follows?: string;
}

/** A word before a name that makes it one of a couple. */
const JOINING = new RegExp(
  `^(?:and|with|to|by|of|married|marries|marry|wed|weds|wedded|was|is|${anyNoun(nounsOf(['married', 'consort']))})$`,
);

/** Who has been spoken of in a paragraph, so that pronouns can be followed. */
export class Discourse {
  private current: Mention[] = [];
  private earlier: Mention[][] = [];
  private hasOtherGroup = false;
  /** Whose kin the sentence opened with: "A's father is B, and his mother is C". */
  possessor?: Person;

  constructor(
    private readonly self: Person,
    private readonly isLead: boolean,
    /** Under a heading that names somebody else, or in a list's item, a bare pronoun need not be the page's entry. */
    private readonly isAboutOthers = false,
  ) {}

  nextSentence(): void {
    this.earlier = [this.current, ...this.earlier.slice(0, 2)];
    this.current = [];
    this.possessor = undefined;
  }

  mention(person: Person, at: number, isSubject: boolean, follows = ''): void {
    const isNew = !this.current.some((other) => other.at === at && other.person.id === person.id);
    if (person.isGroup) this.hasOtherGroup ||= person.id !== this.self.id;
    else if (person.id && isNew && isBeing(person)) this.current.push({ person, at, isSubject, follows });
  }

  /** For words in brackets, whose mentions the rest of the sentence does not refer to. */
  aside(): Discourse {
    const aside = new Discourse(this.self, false);
    aside.earlier = [this.current, ...this.earlier];
    return aside;
  }

  /** What "it" stands for at the start of a sentence: in a lead, the thing or the beast that the page is about. */
  thing(): Person[] {
    return this.isLead && this.self.gender === 'unknown' && !this.self.isGroup ? [this.self] : [];
  }

  /** Where the last subject before `at` stands. */
  subjectAt(at: number): number | undefined {
    return this.current.findLast((mention) => mention.isSubject && mention.at < at)?.at;
  }

  /** Whom the pronoun at `at` stands for. */
  resolve(pronoun: string, at: number, { notAt, isJoined, isSpouse, follows = '' }: Reference): Person[] {
    const before = this.current.filter((mention) => mention.at < at && mention.at !== notAt);
    if (/^the/.test(pronoun) && this.self.isGroup) return before.length === 0 && this.isOnGroup() ? [this.self] : [];
    if (/^the/.test(pronoun)) return this.couple(this.withoutList(before, notAt));

    const gender = /^(?:she|her)$/.test(pronoun) ? 'female' : 'male';
    const candidates = before.filter(({ person }) => fits(person, gender));
    const subject = candidates.findLast((mention) => mention.isSubject);
    const nearest = candidates.at(-1);
    // "The son of A and B, he …" is about neither of them.
    const isAside = ({ person, follows }: Mention): boolean => !hasPage(person) || /^(?:of|and)$/.test(follows);
    // In "B left with him because he carried her off" it may mean anybody.
    const isSubordinate = /^(?:after|before|when|because)$/.test(follows);
    if (!nearest)
      return isSubordinate && !this.isLead && before.length > 0 ? doubted(this.topic(gender)) : this.topic(gender);
    if (!subject && /^s?he$/.test(pronoun) && isAside(nearest)) {
      const topic = this.topic(gender);
      const hasRival =
        follows !== ',' && nearest.person.id !== topic[0]?.id && (hasPage(nearest.person) || isSubordinate);
      return hasRival ? doubted(topic) : topic;
    }

    // "A and his wife" is a couple, but in "B outdid A and his father" the father may be B's.
    if (nearest.at === at - 2 && isJoined) {
      const joined = [{ ...nearest.person, gender } as const];
      const isListed = namesTie(nearest.follows);
      return isSpouse || (!isListed && (!subject || subject === nearest)) ? joined : doubted(joined);
    }

    const person = { ...(subject ?? nearest).person, gender } as const;
    const isAlone = candidates.every((mention) => mention.person.id === person.id);
    // In "A married the daughter of B, by whom he had C" it is not B.
    const isStillSubject = follows === 'whom' && nearest.follows === 'of';
    // In "A forgot that B sang how he fell" it may be either.
    const hasTwoSubjects =
      /^(?:how|that)$/.test(follows) && candidates.some((one) => one.isSubject && one.person.id !== person.id);
    const isClear = subject
      ? isAlone || (subject === nearest && !hasTwoSubjects) || isStillSubject
      : isAlone && person.id === this.self.id;
    return isClear ? [person] : doubted([person]);
  }

  /** Whether a group's page is still speaking of that group. */
  private isOnGroup(): boolean {
    const hasTurned = this.isAboutOthers || this.hasOtherGroup || this.earlier[0]?.some(({ isSubject }) => isSubject);
    return this.isLead || !hasTurned;
  }

  /** The one whom the sentences before were about, or else the page's entry. */
  private topic(gender: Gender): Person[] {
    const isSelfPossible = isBeing(this.self) && fits(this.self, gender);
    if (this.isLead && this.self.gender === gender && !this.otherSubject(gender)) return [this.self];
    for (const sentence of this.earlier) {
      const candidates = sentence.filter(({ person }) => fits(person, gender));
      const chosen = candidates.find((mention) => mention.isSubject) ?? candidates.find((one) => hasPage(one.person));
      if (!chosen) continue;
      const person = { ...chosen.person, gender };
      const hasRival = candidates.some((other) => other.person.id !== person.id && this.isRival(other, chosen));
      const isAlone = candidates.every((other) => other.person.id === person.id);
      const isClear = person.id === this.self.id || (chosen.isSubject && !isSelfPossible && hasPage(person) && isAlone);
      return isClear && !hasRival ? [person] : doubted([person]);
    }
    if (!isSelfPossible) return [];
    // A paragraph may have turned to somebody who has no page.
    const hasTurned = this.earlier.flat().some(({ person, follows }) => fits(person, gender) && follows !== 'of');
    const self = [{ ...this.self, gender }];
    return this.isLead || !(hasTurned || this.isAboutOthers) ? self : doubted(self);
  }

  /** A text stays with its subject or turns to whoever acted; one named after "of" is seldom taken up. */
  private isRival({ isSubject, follows }: Mention, chosen: Mention): boolean {
    if (isSubject || this.isLead) return isSubject;
    return chosen.isSubject ? follows === 'by' : follows !== 'of';
  }

  private otherSubject(gender: Gender): boolean {
    const subject = this.earlier[0]?.find((mention) => mention.isSubject)?.person;
    return subject !== undefined && subject.id !== this.self.id && fits(subject, gender);
  }

  /** In "A and B were their children", all of the list that ends at `end` are ruled out. */
  private withoutList(mentions: Mention[], end: number | undefined): Mention[] {
    const first = this.current.findLast(({ at, follows }) => at <= (end ?? -1) && follows !== 'and' && follows !== ',');
    return first ? mentions.filter(({ at }) => at < first.at) : mentions;
  }

  private couple(before: Mention[]): Person[] {
    const mentions = before.length > 0 ? before : (this.earlier[0] ?? []);
    const people = [...new Map(mentions.map(({ person }) => [person.id, person])).values()];
    const [a, b] = people;
    if (!a || !b) return [];
    const areJoined = before.length > 0 || mentions.some(({ follows }) => JOINING.test(follows));
    const isClear = people.length === 2 && a.gender !== b.gender && areJoined;
    return isClear ? [a, b] : doubted([a, b]);
  }
}
