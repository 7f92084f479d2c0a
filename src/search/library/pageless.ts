import { createBreather } from '../../base/breather.js';
import type { Entry, Gender } from '../../lore/entry.js';
import { otherEnd, pagelessName, type Relation } from '../../lore/relation.js';
import type { Store } from '../../store/store.js';
import { displayName } from '../../text/names.js';
import { NameIndex } from './name-index.js';

/** Someone who can be looked up: an entry, or a stand-in for one who is only named on others' pages. */
export interface Subject extends Entry {
  /** Set only for a stand-in: the titles of some pages that name them. */
  namedOn?: string[];
}

/** The relatives with no page, as stand-ins. */
export interface Pageless {
  byId: Map<string, Subject>;
  names: NameIndex<Subject>;
}

const MOST_PAGES = 3;
/** Of namesakes, the one with the most relations comes first, yet all stay behind any entry. */
const PROMINENCE_OF_A_TIE = 1e-6;

export async function readPageless(store: Store, entries: Map<string, Entry>): Promise<Pageless> {
  const byId = new Map<string, Subject>();
  const breathe = createBreather();
  for await (const { relation } of store.read('relation')) {
    for (const id of [relation.source, relation.target].filter(pagelessName)) {
      const subject = byId.get(id) ?? standIn(id, relation.evidence[0]?.url ?? '', []);
      learnFrom(relation, subject, entries.get(otherEnd(relation, id)));
      byId.set(id, subject);
    }
    await breathe();
  }
  return { byId, names: new NameIndex([...byId.values()]) };
}

/** `url` is that of a page which names them. */
export function standIn(id: string, url: string, namedOn: string[]): Subject {
  const title = pagelessName(id) ?? id;
  const blank = { aliases: [], cultures: [], roles: [], attributes: [], summary: '', prominence: 0, revision: 0 };
  return { ...blank, id, type: 'figure', title, name: displayName(title), gender: 'unknown', url, namedOn };
}

function learnFrom(relation: Relation, subject: Subject, relative: Entry | undefined): void {
  const isSource = relation.source === subject.id;
  const gender: Gender = isSource ? relation.sourceGender : (relation.targetGender ?? 'unknown');
  const pages = [...(subject.namedOn ?? []), ...relation.evidence.map(({ page }) => page)];
  subject.namedOn = [...new Set(pages)].slice(0, MOST_PAGES);
  subject.prominence += PROMINENCE_OF_A_TIE;
  if (subject.gender === 'unknown') subject.gender = gender;
  if (relation.kind === 'member' && !isSource) subject.type = 'group';
  if (subject.cultures.length === 0 && relation.type !== 'equivalent') subject.cultures = relative?.cultures ?? [];
}
