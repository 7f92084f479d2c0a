import { Hono } from 'hono';
import { foldName } from '../../text/names.js';
import { pantheonAt, pantheonsOf } from '../atlas/pantheons.js';
import { notesOnCulture, notesOnName } from '../atlas/typed-names.js';
import { entryPath, pantheonPath } from '../paths.js';
import type { WebEnv } from '../site.js';
import { answerPage, graphOnlyPage } from './answer.js';
import { entryRoutes } from './entry-routes.js';
import { homePage } from './home.js';
import { pairRoutes } from './pair-routes.js';
import { pantheonPage, pantheonsPage } from './pantheon.js';
import { goTo, nameIn, show } from './replies.js';
import { searchPage } from './search.js';

const SEARCH_RESULTS = 20;
const UNCRAWLED = ['/api/', '/chains/', '/compare/', '/search'];

export const pageRoutes = new Hono<WebEnv>()
  .get('/', async (c) => show(c, homePage(await c.var.site.openLibrary(), c.req.query('q') ?? '')))
  .on('GET', ['/answers/:key', '/explore/:key'], async (c) => {
    const [key, { answers, openLibrary }] = [c.req.param('key') ?? '', c.var.site];
    const { figure, kept } = await answers.findShared(key);
    if (!kept) return show(c, graphOnlyPage(key, figure));
    return show(c, answerPage(await openLibrary(), kept, await answers.openingOf(kept)));
  })
  .route('/', entryRoutes)
  .route('/', pairRoutes)
  .get('/pantheons', async (c) => show(c, pantheonsPage(pantheonsOf(await c.var.site.openLibrary()))))
  .get('/pantheons/:culture', async (c) => {
    const [inPath, library] = [c.req.param('culture'), await c.var.site.openLibrary()];
    const pantheon = pantheonAt(library, inPath);
    const isOwnAddress = inPath === pantheon.culture;
    const notes = notesOnCulture(library, isOwnAddress ? nameIn(c, 'as') : inPath, pantheon);
    if (!isOwnAddress) return goTo(c, pantheonPath(pantheon.culture), notes.length > 0 ? { as: inPath } : {});
    return show(c, pantheonPage(pantheon, [...notes, ...library.notes]));
  })
  .get('/search', async (c) => {
    const [text, { openLibrary, researcher }] = [nameIn(c, 'q'), c.var.site];
    const [only, namesake] = (await openLibrary()).catalog.names.exact(foldName(text));
    if (!only || namesake) return show(c, searchPage(text, await researcher.suggest(text, SEARCH_RESULTS)));
    const notes = await notesOnName(openLibrary, text, only.id);
    return goTo(c, entryPath(only.id), notes.length > 0 ? { as: text } : {});
  })
  .get('/robots.txt', (c) => c.text(`User-agent: *\n${UNCRAWLED.map((path) => `Disallow: ${path}\n`).join('')}`));
