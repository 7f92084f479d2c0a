import type { Evidence } from '../../lore/evidence.js';
import { type Fact, statedFact } from '../../lore/fact.js';
import { pagelessId, pagelessName } from '../../lore/relation.js';
import { kindOf } from '../../lore/relation-kinds.js';
import { nameOf } from '../../search/graph/relative.js';
import { entriesNamedIn } from '../../search/library/entries-named-in.js';
import type { Library } from '../../search/library/library.js';
import { stemsOf } from '../../search/reading/stems.js';
import { foldName } from '../../text/names.js';
import { sentenceSpans } from '../../text/sentences.js';
import { IRREGULAR_VERBS } from '../../text/verb-forms.js';
import { splitWords } from '../../text/words.js';
import type { Conclusion } from '../checking/conclusion.js';
import { mayBeSame } from '../checking/roles/figures.js';
import { readRoles } from '../checking/roles/reading.js';
import { wrongRoles } from '../checking/roles/wrong-roles.js';
import { type Statement, splitStatements } from '../checking/statements.js';
import { isSpecificLabel } from '../labelling/specific-label.js';
import type { ToldTie } from '../tools/finish.js';
import type { Workspace } from '../workspace.js';
import { foundByName, holdsWords } from './found-names.js';

/** What fits in a box, in characters. */
const LONGEST_NAME = 40;
/** A sentence may say "he" of someone named in those before it. */
const STRETCHES = [1, 2, 3];

/** Some neighbouring sentences of a source, and the statements of the answer that cite it. */
interface Stretch {
  evidence: Evidence;
  citing: Statement[];
}

/**
 * The deeds and facts that an answer tells, as edges in its own verbs: the ties that the model handed in, or else those
 * that its sentences plainly state. Each needs cited words that hold both ends, which become its evidence.
 */
export async function toldTies({ text, ties }: Conclusion, workspace: Workspace): Promise<Fact[]> {
  const statements = splitStatements(text);
  const stretches = stretchesCited(statements, workspace);
  const given = ties?.length ? ties : statements.flatMap((statement) => deedsTold(statement, workspace.library));
  const facts = await Promise.all(
    given.filter(({ label }) => isSpecificLabel(label)).map((tie) => sourced(tie, stretches, workspace)),
  );
  return facts.filter((fact) => fact !== undefined);
}

async function sourced(tie: ToldTie, stretches: Stretch[], workspace: Workspace): Promise<Fact | undefined> {
  const { library } = workspace;
  const [verb = ''] = stemsOf(tie.label);
  const hasVerb = (words: string): boolean => stemsOf(words).includes(verb);
  // The source may have another word for what the answer, which has passed its check, calls so.
  const candidates = [
    ...stretches.filter(({ evidence }) => hasVerb(evidence.quote)),
    ...stretches.filter(({ citing }) => citing.some(({ text }) => hasVerb(text))),
  ];
  const [fact] = candidates.flatMap(({ evidence }) => factIn(evidence, tie, workspace) ?? []);
  const [said] = readRoles(`${tie.from} ${tie.label} ${tie.to}.`, library);
  if (!fact || !said) return undefined;
  const cited = fact.evidence.flatMap(({ quote, page }) => readRoles(quote, library, workspace.entryTitled(page)));
  const isHidden = said.claims.some(({ bond, source, target }) =>
    library.hides({ source: source.id, kind: kindOf(bond), target: target.id }),
  );
  return isHidden || (await wrongRoles(said, cited, library)) ? undefined : fact;
}

/** The shortest first. */
function stretchesCited(statements: Statement[], { sources }: Workspace): Stretch[] {
  const ids = [...new Set(statements.flatMap((statement) => statement.ids))];
  return STRETCHES.flatMap((length) =>
    ids.flatMap((id) => {
      const { title: page = '', url = '', quote = '' } = sources.get(id) ?? {};
      const citing = statements.filter((statement) => statement.ids.includes(id));
      const spans = sentenceSpans(quote);
      return spans
        .slice(length - 1)
        .map(({ end }, at) => ({ evidence: { quote: quote.slice(spans[at]?.start, end), url, page }, citing }));
    }),
  );
}

function deedsTold({ text }: Statement, library: Library): ToldTie[] {
  const deeds = readRoles(text, library).flatMap((sentence) => sentence.deeds);
  return deeds.flatMap(({ word, doers: [doer = '', second], object = '', isDenied, form }) => {
    if (isDenied || form === 'dependent' || second || !library.entry(doer) || !library.entry(object)) return [];
    const label = (form === 'passive' && IRREGULAR_VERBS.find((forms) => forms.includes(word))?.[1]) || word;
    return { from: nameOf(library, doer), label, to: nameOf(library, object) };
  });
}

function factIn(evidence: Evidence, { from, label, to, to_type }: ToldTie, workspace: Workspace): Fact | undefined {
  const [source, target] = [from, to].map((name) => endIn(evidence, name, workspace));
  if (!source || !target || source === target) return undefined;
  const isThing = /^\p{Ll}/u.test(to);
  const valueType = pagelessName(source) ? 'figure' : (to_type ?? (isThing ? 'object' : 'figure'));
  return { ...statedFact(source, label.trim().toLowerCase(), target, [evidence]), valueType };
}

/** The page's own subject counts as named, since it may be only "he". */
function endIn({ quote, page }: Evidence, name: string, workspace: Workspace): string | undefined {
  const { library } = workspace;
  if (foldName(name) === '' || name.length > LONGEST_NAME) return undefined;
  const owner = workspace.entryTitled(page);
  const meant = foundByName(workspace, name) ?? pagelessId(name.trim());
  const entry = [...(owner ? [owner] : []), ...entriesNamedIn(library, quote, owner)].find(({ id }) =>
    mayBeSame(library, id, meant),
  );
  // One figure is one node, under whichever of its pages the picture has already.
  if (entry) return library.entry(meant) ? meant : entry.id;
  const isRespelt = splitWords(quote).some(
    ({ text }) => /^\p{Lu}/u.test(text) && mayBeSame(library, pagelessId(text), meant),
  );
  return isRespelt || holdsWords(quote, name) ? meant : undefined;
}
