import { stemmer } from 'stemmer';
import type { Evidence } from '../../lore/evidence.js';
import { type Fact, statedFact } from '../../lore/fact.js';
import { KIN_WORDS } from '../../lore/kinship.js';
import { pagelessId, pagelessName, type Relation } from '../../lore/relation.js';
import { nameOf } from '../../search/graph/relative.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { foldName } from '../../text/names.js';
import { sentenceSpans } from '../../text/sentences.js';
import { foldedWords } from '../../text/tokens.js';
import { quotesOf, type Source } from '../answer.js';
import { ENGLISH } from '../checking/languages.js';
import { isSpecificLabel } from '../labelling/specific-label.js';
import type { Tie } from '../tools/finish.js';
import type { Workspace } from '../workspace.js';
import { foundByName, holdsWords } from './found-names.js';

/** What fits in a box, in characters. */
const LONGEST_NAME = 40;

/**
 * The ties that a model handed in with its answer, as edges. One is kept only if words that the answer cites hold both
 * ends and the label's main word, and those words are its evidence: one sentence or, since that may say "he", two.
 */
export function sourcedTies(ties: Tie[], sources: Source[], workspace: Workspace): Fact[] {
  const stretches = [1, 2].flatMap((sentences) =>
    sources.flatMap((source) =>
      quotesOf(source)
        .flatMap((quote) => stretchesOf(quote, sentences))
        .map((quote): Evidence => ({ quote, url: source.url, page: source.title })),
    ),
  );
  return ties
    .filter(({ label }) => isSpecificLabel(label))
    .flatMap((tie) => stretches.flatMap((stretch) => factIn(stretch, tie, workspace) ?? []).slice(0, 1));
}

/** Whether an edge already says this: any deed between the two, or any kinship where the tie is one. */
export function isDoubledBy(tie: Fact, edges: Relation[], library: Library): boolean {
  const pairOf = ({ source, target }: Relation): string =>
    String([source, target].map((id) => foldName(nameOf(library, id))).sort());
  const isKinship = foldedWords(tie.label).some((word) => KIN_WORDS.has(word));
  return edges.some((edge) => pairOf(edge) === pairOf(tie) && (isKinship || edge.type === 'other'));
}

function factIn(evidence: Evidence, { from, label, to, to_type }: Tie, workspace: Workspace): Fact | undefined {
  const mainWord = foldedWords(label).find((word) => !ENGLISH.common.has(word));
  if (!mainWord || !foldedWords(evidence.quote).some((word) => isSameWord(word, mainWord))) return undefined;
  const [source, target] = [from, to].map((name) => endIn(evidence, name, workspace));
  if (!source || !target || source === target) return undefined;
  const valueType = pagelessName(source) ? 'figure' : (to_type ?? 'figure');
  return { ...statedFact(source, label.trim().toLowerCase(), target, [evidence]), valueType };
}

/** The page's own subject counts as named, since it may be only "he". */
function endIn({ quote, page }: Evidence, name: string, workspace: Workspace): string | undefined {
  const { library } = workspace;
  const owner = workspace.entryTitled(page);
  const named = [...(owner ? [owner] : []), ...entriesNamedIn(library, quote, owner)];
  const found = foundByName(workspace, name);
  const entry = named.find(({ id, name: own }) => id === found || foldName(own) === foldName(name));
  if (entry) return entry.id;
  const isWritten = foldName(name) !== '' && name.length <= LONGEST_NAME && holdsWords(quote, name);
  return isWritten ? (found ?? pagelessId(name.trim())) : undefined;
}

function stretchesOf(text: string, sentences: number): string[] {
  const spans = sentenceSpans(text);
  return spans.slice(sentences - 1).map(({ end }, at) => text.slice(spans[at]?.start, end));
}

/** The stemmer leaves the d on a verb that ends in ee. */
function isSameWord(a: string, b: string): boolean {
  return stemmer(a) === stemmer(b) || `${a}d` === b;
}
