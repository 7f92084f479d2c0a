import { hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { createBreather } from '../../base/breather.js';
import type { Grounds, PageToJudge } from '../reading/judge-page.js';
import type { Candidate } from './candidates.js';
import { withTexts } from './fetching.js';
import { formerTitle, needsReading, type Run, stampOf } from './run.js';

/** Gives each candidate its facts: the remembered ones, unless the page is new or has changed. */
export async function judgeChanged(run: Run, candidates: Candidate[]): Promise<void> {
  const stale: Candidate[] = [];
  for (const candidate of candidates.filter(({ page }) => !run.now.facts.has(page.title))) {
    const known = run.before.facts.get(candidate.page.title);
    if (known && !needsReading(run, candidate.page, known)) run.now.facts.set(candidate.page.title, known);
    else stale.push(candidate);
  }
  await judgeFromText(run, stale);
}

/** Judges again the pages of which portals or a model now say something else, and counts the changed verdicts. */
export async function judgeRelisted(run: Run, candidates: Candidate[]): Promise<number> {
  const typeOf = ({ page }: Candidate): string | undefined => run.now.facts.get(page.title)?.entry?.profile.type;
  const formerTypes = candidates.map(typeOf);
  const withoutArticle: Candidate[] = [];
  const breathe = createBreather();
  for (const candidate of candidates) {
    await breathe();
    const { title } = candidate.page;
    const facts = run.now.facts.get(title);
    if (!facts || run.failed.has(title) || facts.groundsKey === keyOf(groundsFor(run, candidate))) continue;
    const { stamp, checksum, entry } = facts;
    const article = entry && (await run.pages.article(title));
    if (article) await judge(run, candidate, { stamp, checksum, revision: entry.revision, content: article });
    else withoutArticle.push(candidate);
  }
  await judgeFromText(run, withoutArticle);
  return candidates.filter((candidate, at) => formerTypes[at] !== typeOf(candidate)).length;
}

async function judgeFromText(run: Run, candidates: Candidate[]): Promise<void> {
  const byTitle = new Map(candidates.map((candidate) => [candidate.page.title, candidate]));
  for await (const batch of withTexts(
    run,
    candidates.map(({ page }) => page),
    'reading',
  )) {
    for (const { page, wikitext } of batch) {
      const candidate = byTitle.get(page.title);
      if (candidate && wikitext !== undefined)
        await judge(run, candidate, {
          stamp: stampOf(page),
          checksum: crc32(wikitext),
          revision: page.revision,
          content: wikitext,
        });
      if (candidate && !run.now.facts.has(page.title)) await keepAsItWas(run, candidate);
    }
    await run.stages?.publishIfDue();
  }
}

async function judge(
  run: Run,
  candidate: Candidate,
  input: Pick<PageToJudge, 'stamp' | 'checksum' | 'revision' | 'content'>,
): Promise<void> {
  const { title } = candidate.page;
  const grounds = groundsFor(run, candidate);
  const judged = await run.reader.judgePage({ title, ...input, grounds, groundsKey: keyOf(grounds) });
  if ('problem' in judged) return void run.failed.set(title, judged.problem);
  run.now.facts.set(title, judged.facts);
  if (judged.article) run.pages.setArticle(title, judged.article);
  run.onDocuments(judged.documents);
}

/** The old stamp stays, so the next crawl tries the page again. */
async function keepAsItWas(run: Run, { page }: Candidate): Promise<void> {
  const former = formerTitle(run, page);
  const facts = run.before.facts.get(former);
  if (facts) run.now.facts.set(page.title, facts);
  const article = facts?.entry && former !== page.title && (await run.pages.article(former));
  if (article) run.pages.setArticle(page.title, article);
}

function groundsFor({ now }: Run, { page, listings, borrowed }: Candidate): Grounds {
  const tagged = [...new Set([...listings, ...borrowed].map(({ portal }) => portal))].flatMap((portal) => {
    const tags = now.portalTags.get(portal);
    return tags ? [[portal, tags] as const] : [];
  });
  return {
    listings,
    borrowed,
    portalTags: Object.fromEntries(tagged),
    isAccepted: now.settled.get(page.title) ?? false,
  };
}

function keyOf(grounds: Grounds): string {
  return hash('sha1', JSON.stringify(grounds), 'base64url').slice(0, 16);
}
