import type { Member } from '../claim.js';
import type { KinPhrase } from './kin-phrase.js';

/** What is known, part-way through a clause, of whom it is about. */
export interface ClauseState {
  /** Whom the next verb is said of. */
  subject: Member[];
  /** The subject that a relative clause interrupted. */
  outerSubject?: Member[];
  /** Whom a noun would describe here: the subject after "is", or a name after its comma. */
  described: Member[];
  /** The phrase before, while only commas, conjunctions and adverbs have followed it. */
  last?: { people: Member[]; end: number; kin?: KinPhrase; heldBy?: Member[]; isGoverned: boolean };
  /** "The parents of A", waiting for "were B and C". */
  awaiting?: KinPhrase;
  partners: Member[];
  /** Where the verb group that is being read ends, and what it has shown. */
  verbEnd: number;
  isPassive: boolean;
  isDenied: boolean;
  /** The subject is that of a clause such as "after A left", which a comma may end. */
  isSubordinate?: boolean;
}
