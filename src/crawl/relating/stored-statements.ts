import type { Statement } from '../../extract/relations/claim.js';
import type { Person } from '../../extract/relations/naming/person.js';
import type { Evidence } from '../../lore/evidence.js';

type Shared = 'source' | 'target' | 'evidence' | 'account';

/**
 * One page's statements as JSON. What they share is written once and named by its place: people and quotes to save
 * memory, and accounts because it is by sharing one that statements belong together.
 */
export interface StoredStatements {
  people: Person[];
  quotes: Evidence[];
  accounts: number[][];
  statements: (Omit<Statement, Shared> & { source: number; target: number; evidence: number; account?: number })[];
}

export function storeStatements(stated: Statement[]): StoredStatements {
  const people = createTable<Person>(JSON.stringify);
  const quotes = createTable<Evidence>(JSON.stringify);
  const accounts = createTable<Person[]>((account) => account);
  const statements = stated.map(({ source, target, evidence, account, ...rest }) => ({
    ...rest,
    source: people.placeOf(source),
    target: people.placeOf(target),
    evidence: quotes.placeOf(evidence),
    account: account && accounts.placeOf(account),
  }));
  const parents = accounts.rows.map((account) => account.map(people.placeOf));
  return { people: people.rows, quotes: quotes.rows, accounts: parents, statements };
}

export function restoreStatements({ people, quotes, accounts, statements }: StoredStatements): Statement[] {
  const personAt = (place: number): Person => people[place] as Person;
  const together = accounts.map((account) => account.map(personAt));
  return statements.map((one) => ({
    ...one,
    source: personAt(one.source),
    target: personAt(one.target),
    evidence: quotes[one.evidence] as Evidence,
    account: one.account === undefined ? undefined : together[one.account],
  }));
}

function createTable<Row>(keyOf: (row: Row) => unknown): { rows: Row[]; placeOf(row: Row): number } {
  const rows: Row[] = [];
  const places = new Map<unknown, number>();
  return {
    rows,
    placeOf(row): number {
      const key = keyOf(row);
      const place = places.get(key) ?? rows.push(row) - 1;
      places.set(key, place);
      return place;
    },
  };
}
