import type { Entry } from '../../lore/entry.js';
import { otherEnd, type Relation } from '../../lore/relation.js';
import type { RelationKind } from '../../lore/relation-kinds.js';
import { pluralName } from '../../search/graph/relative.js';
import type { Library } from '../../search/library/library.js';
import { foldName } from '../../text/names.js';
import { splitSentences } from '../../text/sentences.js';

/** Kinds of tie after which what is true of one end is often said of the other. */
const ALTER_EGO_KINDS: RelationKind[] = ['equivalent', 'form', 'avatar'];

export interface Sentence {
  text: string;
  /** With a space at each end, so that whole words can be looked for. */
  folded: string;
  url: string;
  /** It is in the lead or the infobox. */
  isUpFront: boolean;
  isProse: boolean;
}

/** All that the index says of one entry. A choice is wrong only if nothing in it suggests otherwise. */
export interface Dossier {
  entry: Entry;
  relations: Relation[];
  /** Its own id, and those of its counterparts, forms and avatars. */
  selves: Set<string>;
  /** Ids, in any account. A group's parents count as its members'. */
  parents: string[];
  children: string[];
  sentences: Sentence[];
}

export type ReadDossier = (entry: Entry) => Promise<Dossier>;

/** Reads each entry once. */
export function dossierReader({ store }: Library): ReadDossier {
  const known = new Map<string, Promise<Dossier>>();
  async function read(entry: Entry): Promise<Dossier> {
    const [relations, passages] = await Promise.all([store.relations([entry.id]), store.passages(entry.id)]);
    const alterEgos = relations.filter(({ kind }) => ALTER_EGO_KINDS.includes(kind));
    const selves = new Set([entry.id, ...(entry.sameAs ?? []), ...alterEgos.map((tie) => otherEnd(tie, entry.id))]);
    const sentences = passages.flatMap(({ text: whole, url, section }) =>
      splitSentences(whole).map((text) => ({
        text,
        folded: spaced(text),
        url,
        isUpFront: section === '' || section === 'Infobox',
        isProse: section !== 'Infobox',
      })),
    );
    const groups = relations
      .filter(({ kind, source }) => kind === 'member' && source === entry.id)
      .map(({ target }) => target);
    const births = [...relations, ...(groups.length > 0 ? await store.relations(groups) : [])].filter(
      ({ kind }) => kind === 'parent',
    );
    const parents = births
      .filter(({ target }) => target === entry.id || groups.includes(target))
      .map(({ source }) => source);
    const children = births.filter(({ source }) => source === entry.id).map(({ target }) => target);
    return { entry, relations, selves, parents, children, sentences };
  }
  return (entry) => {
    const dossier = known.get(entry.id) ?? read(entry);
    known.set(entry.id, dossier);
    return dossier;
  };
}

/** Folded, with a space at each end. A possessive ending is a word of its own. */
export function spaced(text: string): string {
  return ` ${foldName(text.replace(/['’]s\b/g, ' s'))} `;
}

/** The sentences of a page that name another entry, by any of its names. */
export function sentencesNaming({ sentences }: Dossier, other: Entry): Sentence[] {
  const names = [other.name, pluralName(other), ...other.aliases].map(spaced).filter((name) => name.trim());
  return sentences.filter(({ folded }) => names.some((name) => folded.includes(name)));
}
