import type { Entry } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import { formsOf, usualNoun } from '../../lore/nouns.js';
import { isDirected, otherEnd, type Relation } from '../../lore/relation.js';
import { BEINGS, BONDS, bondOf, isFamily, kindOf, rowOf } from '../../lore/relation-kinds.js';
import { cultureLabel, pantheonOf } from '../../lore/vocabulary.js';
import { pluralName } from '../../search/graph/relative.js';
import { withArticle } from '../../text/phrasing.js';
import { type Dossier, type Sentence, sentencesNaming, spaced } from './dossiers.js';
import { type QuizSources, wrongPeers } from './peers.js';
import { inMyth, type QuizFact } from './quiz-fact.js';
import { TIE_WORDINGS } from './tie-wordings.js';

/** A statement in a lead or an infobox counts 3. One more will do if it is on another page, or else it takes two such. */
const LEAST_SUPPORT = { onTwoPages: 4, onOnePage: 6 };

/** Every noun and verb that states some family tie. */
const FAMILY_WORDS = BONDS.filter(isFamily).flatMap((bond) => {
  const { source, target, active = '', passive = '' } = rowOf(bond);
  const nouns = [source, target].flatMap((nouns) => formsOf(nouns).map(({ word }) => word));
  const verbs = `${active},${passive}`.split(',').flatMap((phrase) => phrase.split(' ')[0] || []);
  return [...nouns, ...verbs.filter((verb) => verb !== 'had')].map(spaced);
});

/** The ties of one entry, each asked from either end where there are words for that. */
export function tieFacts({ entry, relations }: Dossier, sources: QuizSources): QuizFact[] {
  return relations.filter(isWellAttested).flatMap((tie) => {
    const other = sources.entry(otherEnd(tie, entry.id));
    if (!other) return [];
    return [tieFact(tie, entry, other, sources), tieFact(tie, other, entry, sources)].flatMap((fact) => fact ?? []);
  });
}

/** The starter set states each tie once and counts no support. */
function isWellAttested({ accounts = [0], support, evidence }: Relation): boolean {
  const pages = new Set(evidence.map(({ page }) => page));
  const least = pages.size > 1 ? LEAST_SUPPORT.onTwoPages : LEAST_SUPPORT.onOnePage;
  return accounts.includes(0) && (support === undefined || support >= least);
}

function tieFact(tie: Relation, subject: Entry, answer: Entry, sources: QuizSources): QuizFact | undefined {
  const bond = bondOf(tie);
  const end = tie.source === answer.id ? 'source' : 'target';
  const patterns = TIE_WORDINGS[bond]?.[end];
  const evidence = quoteFor(tie, [subject, answer]);
  const [own, answers] = [pantheonOf(subject.cultures), pantheonOf(answer.cultures)];
  const crossesCultures = kindOf(bond) === 'equivalent';
  const isSubjectFit = bond === 'member' ? subject.type === 'group' : BEINGS.includes(subject.type);
  if (!patterns || !evidence || !isSubjectFit || !BEINGS.includes(answer.type)) return undefined;
  if (crossesCultures === (own === answers) || (isFamily(bond) && answer.gender === 'unknown')) return undefined;

  const row = rowOf(bond);
  const noun = usualNoun(row[end] ?? row.source ?? [''], answer.gender);
  const name = bond === 'member' ? pluralName(subject).replace(/^The /, '') : subject.name;
  const values: Record<string, string> = {
    name: crossesCultures ? `the ${cultureLabel(own)} ${name}` : name,
    noun,
    'a noun': withArticle(noun),
    culture: cultureLabel(answers),
  };
  const questions = patterns.map((pattern) => pattern.replace(/\{(.+?)\}/g, (_, key: string) => values[key] ?? ''));
  const ends = [tie.source, tie.target];
  return {
    id: [tie.kind, ...(isDirected(tie) ? ends : ends.sort())].join(' '),
    topic: tie.kind,
    entries: [subject, answer],
    wordings: crossesCultures ? questions : questions.map((question) => inMyth(subject, question)),
    clue: name,
    answer: answer.name,
    evidence,
    async *wrongChoices(): AsyncIterable<string> {
      const asked = await sources.dossierOf(subject);
      const sharesOffice = ({ entry }: Dossier): boolean => entry.roles.includes(subject.roles[0] ?? '');
      yield* wrongPeers(
        answer,
        sources,
        (peer) => mayBeTied(tie, asked, peer) || (crossesCultures && sharesOffice(peer)),
      );
    },
  };
}

/** A sentence, if there is one. An infobox lists the kin of every tradition, so it will not do for them. */
function quoteFor({ evidence, kind }: Relation, ends: Entry[]): Evidence | undefined {
  const fit = evidence.filter((one) => showsBothEnds(one, ends));
  return fit.find(({ quote }) => isSentence(quote)) ?? (isFamily(kind) ? undefined : fit[0]);
}

/** An unhedged quote that a player can check: each end is in it, or is the page that it comes from. */
function showsBothEnds({ quote, page, tradition }: Evidence, ends: Entry[]): boolean {
  const words = spaced(quote);
  const isShown = (end: Entry): boolean =>
    page === end.title || [end.name, pluralName(end)].some((name) => words.includes(spaced(name)));
  return !tradition && ends.every(isShown);
}

/**
 * Pages state more ties than are extracted, so their text is read as well. Kin are named together all over a page,
 * and count only in a list, or where the sentence speaks of family. For any other tie, one mention is enough.
 */
function mayBeTied(tie: Relation, subject: Dossier, peer: Dossier): boolean {
  const touches = ({ relations, entry }: Dossier, { selves }: Dossier): boolean =>
    relations.some((relation) => selves.has(otherEnd(relation, entry.id)));
  if (peer.entry.id === subject.entry.id || touches(subject, peer) || touches(peer, subject)) return true;
  if (followsFromBirths(tie, subject, peer)) return true;
  const suggestsIt = ({ text, folded, isUpFront }: Sentence): boolean =>
    !isFamily(tie.kind) || isUpFront || !isSentence(text) || FAMILY_WORDS.some((word) => folded.includes(word));
  return [...sentencesNaming(subject, peer.entry), ...sentencesNaming(peer, subject.entry)].some(suggestsIt);
}

/** Pages seldom say that two with one parent are siblings, or two with one child a couple. */
function followsFromBirths({ kind }: Relation, subject: Dossier, peer: Dossier): boolean {
  if (kind === 'sibling') return peer.parents.some((id) => subject.parents.includes(id));
  if (kind === 'consort') return peer.children.some((id) => subject.children.includes(id));
  return kind === 'parent' && (peer.parents.includes(subject.entry.id) || subject.parents.includes(peer.entry.id));
}

/** As opposed to a field of an infobox or a line of a list. */
function isSentence(text: string): boolean {
  return /[.!]["”’)]?$/.test(text);
}
