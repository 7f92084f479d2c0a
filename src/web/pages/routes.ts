import { Hono } from 'hono';
import { unplacedDataOf } from '../../render/explorer/to-explorer-data.js';
import { resolveEntry, UnknownDeityError } from '../../search/library/resolve-entry.js';
import { foldName } from '../../text/names.js';
import { entryAt, neighboursFigure } from '../atlas/entries.js';
import { pantheonAt, pantheonsOf } from '../atlas/pantheons.js';
import { tiesOf } from '../atlas/ties.js';
import { chainPath, entryPath } from '../paths.js';
import { Refusal } from '../refusal.js';
import { LONGEST_NAME, type WebContext, type WebEnv } from '../site.js';
import { answerPage, chainPage, graphOnlyPage } from './answer.js';
import { entryPage } from './entry.js';
import { homePage } from './home.js';
import { chosenTheme, layout, type Page } from './layout.js';
import { pantheonPage, pantheonsPage } from './pantheon.js';
import { connectPage, searchPage } from './search.js';

const SEARCH_RESULTS = 20;

export const pageRoutes = new Hono<WebEnv>()
  .get('/', async (c) => show(c, homePage(await c.var.site.openLibrary(), c.req.query('q') ?? '')))
  .on('GET', ['/answers/:key', '/explore/:key'], async (c) => {
    const key = c.req.param('key') ?? '';
    const { figure, kept } = await c.var.site.answers.findShared(key);
    if (!kept) return show(c, graphOnlyPage(key, figure));
    return show(c, answerPage(kept, await c.var.site.answers.openingOf(kept)));
  })
  .get('/entries/:id', async (c) => {
    const library = await c.var.site.openLibrary();
    const entry = entryAt(library, c.req.param('id'));
    return show(c, entryPage(library, entry, await tiesOf(library, entry.id), chosenTheme(c)));
  })
  .get('/entries/:id/neighbours.json', async (c) =>
    c.json(unplacedDataOf(await neighboursFigure(await c.var.site.openLibrary(), c.req.param('id')), {})),
  )
  .get('/pantheons', async (c) => show(c, pantheonsPage(pantheonsOf(await c.var.site.openLibrary()))))
  .get('/pantheons/:culture', async (c) => {
    const library = await c.var.site.openLibrary();
    return show(c, pantheonPage(pantheonAt(library, c.req.param('culture')), library.notes));
  })
  .get('/search', async (c) => {
    const [text, library] = [nameIn(c, 'q'), await c.var.site.openLibrary()];
    const [only, namesake] = library.catalog.names.exact(foldName(text));
    if (only && !namesake) return goTo(c, entryPath(only.id));
    return show(c, searchPage(text, await c.var.site.researcher.suggest(text, SEARCH_RESULTS)));
  })
  .get('/chains', async (c) => {
    const [from, to, library] = [nameIn(c, 'from'), nameIn(c, 'to'), await c.var.site.openLibrary()];
    if (!from || !to) return show(c, connectPage(from, to));
    try {
      return goTo(c, chainPath(resolveEntry(library, from).id, resolveEntry(library, to).id));
    } catch (error) {
      if (!(error instanceof UnknownDeityError)) throw error;
      c.status(404);
      return show(c, connectPage(from, to, error.message));
    }
  })
  .get('/chains/:from/:to', async (c) => {
    const library = await c.var.site.openLibrary();
    const [from, to] = [entryAt(library, c.req.param('from')), entryAt(library, c.req.param('to'))];
    return show(c, chainPage(from, to, await c.var.site.researcher.connect(from.id, to.id)));
  })
  .get('/robots.txt', (c) => c.text('User-agent: *\nDisallow: /api/\nDisallow: /chains/\nDisallow: /search\n'));

function show(c: WebContext, page: Page): Response | Promise<Response> {
  return c.html(layout(c, page));
}

function goTo(c: WebContext, path: string): Response {
  return c.redirect(c.var.home.pathname + path);
}

function nameIn(c: WebContext, field: string): string {
  const name = c.req.query(field)?.trim() ?? '';
  if (name.length > LONGEST_NAME) throw new Refusal(400, `A name may have ${LONGEST_NAME} characters at most.`);
  return name;
}
