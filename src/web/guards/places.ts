import { Refusal, SOON_S } from '../refusal.js';

/** Limits what is open at one time, for each visitor and in all. */
export class Places {
  readonly #taken = new Map<string, number>();
  #total = 0;

  /** `what` is a plural, such as "questions". */
  constructor(
    private readonly most: { each: number; inAll: number },
    private readonly what: string,
  ) {}

  /** Gives the function that frees the place, to be called once. */
  take(visitor: string): () => void {
    if ((this.#taken.get(visitor) ?? 0) >= this.most.each) {
      const message = `Your address already has ${this.most.each} ${this.what} under way. Wait for one to finish.`;
      throw new Refusal(429, message, SOON_S);
    }
    if (this.#total >= this.most.inAll) {
      throw new Refusal(503, `Too many ${this.what} are waiting just now. Try again in a moment.`, SOON_S);
    }
    this.#count(visitor, 1);
    return () => this.#count(visitor, -1);
  }

  #count(visitor: string, change: number): void {
    const taken = (this.#taken.get(visitor) ?? 0) + change;
    this.#total += change;
    if (taken > 0) this.#taken.set(visitor, taken);
    else this.#taken.delete(visitor);
  }
}
