import { cpSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { AnswerFolder } from '../../src/queue/saved/answer-folder.js';
import { PATIENCE_MS, withoutChromium } from '../render/browser.js';
import { serveOnLoopback } from '../support/loopback-server.js';
import { testFolder } from '../support/test-folder.js';
import { CITED, WELL_KNOWN, webLore } from './lore.js';
import { useSite } from './site.js';
import { eventually, useBrowser } from './visitor.js';

const DOT = Buffer.from('R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==', 'base64');
const wiki = await serveOnLoopback(async (_, response) => response.setHeader('content-type', 'image/gif').end(DOT));
afterAll(() => wiki.stop());
const LORE = webLore(`${wiki.url}/athena.gif`);
const serveLore = useSite(LORE);
const serve = (options = {}) => serveLore({ env: { WIKI_API_URL: `${wiki.url}/w/api.php` }, ...options });

/** For the tests that change nothing, so that the browser loads the assets once. */
let site;
beforeAll(async () => {
  let close;
  site = await serve({ onEnd: (closer) => (close = closer) });
  return close;
});

const textOf = (page, selector = 'main') => page.locator(selector).first().innerText();
const isOnScreen = async (page, target) => {
  const { y, height } = await target.boundingBox();
  return y >= 0 && y + height <= page.viewportSize().height;
};
const named = (page) =>
  page.evaluate(() => {
    const { sigma } = window;
    const shown = sigma?.getGraph().mapNodes((id) => ({ id, ...sigma.getNodeDisplayData(id) })) ?? [];
    return shown.filter(({ labelVisibility }) => labelVisibility === 'visible').map(({ label }) => label);
  });

describe.skipIf(withoutChromium)('pages in Chromium', { timeout: 3 * PATIENCE_MS }, () => {
  const visitGraph = useBrowser();
  const visit = (url, manner = {}) => visitGraph(url, { draws: false, ...manner });

  describe('a name that is typed', () => {
    it('is said to have been read as another, and stays in its box', async () => {
      const { url } = site;
      const { page } = await visit(`${url}/chains?from=Posidon&to=Zeus`);
      expect(await textOf(page)).toMatch(/From Poseidon to Zeus.*Read “Posidon” as Poseidon\./s);
      expect(await page.getByLabel('From this name').inputValue()).toBe('Posidon');
      await page.goto(`${url}/search?q=Wotan`);
      expect(await textOf(page)).toContain('Read “Wotan” as Odin.');
    });

    it('is suggested with the alias that matched', async () => {
      const { page, type } = await visit(site.url);
      await type(page.getByLabel('Look up'), 'hera');
      expect(await page.getByRole('option', { name: /Helios/ }).innerText()).toContain('Helios, also called Heranax');
      expect(await page.getByRole('option').first().innerText()).toMatch(/^Hera\n/);
    });

    it('gets links to the names that may be meant', async () => {
      const { url } = site;
      const { page } = await visit(`${url}/chains?from=Ares&to=Aphro`);
      await page.getByRole('link', { name: 'Aphrodite' }).click();
      await eventually(() => textOf(page, 'h1')).toBe('From Ares to Aphrodite');
      await page.goto(`${url}/entries/uran`);
      await page.getByRole('link', { name: 'Uranus (mythology)' }).click();
      await eventually(() => textOf(page, 'h1')).toBe('Uranus');
    });
  });

  it('keeps a question that is too long and says so, and shows the answer to a long one at once', async () => {
    const { page, type } = await visit(site.url, { device: 'phone' });
    const question = `${'We read about it in class. '.repeat(44)}Who is the father of Thor?`;
    const box = page.getByLabel('Ask about any god');
    await type(box, question);
    await page.keyboard.press('Enter');
    expect(await box.inputValue()).toBe(question);
    expect(await page.getByRole('alert').innerText()).toMatch(/too long.*1,214 characters/);

    await box.fill(question.slice(-998));
    await page.keyboard.press('Enter');
    await page.waitForURL(/answers/);
    expect(await textOf(page, 'h1')).toMatch(/Who is the father of Thor\?$/);
    for (const size of [page.viewportSize(), { width: 720, height: 360 }]) {
      await page.setViewportSize(size);
      expect(await isOnScreen(page, page.locator('.prose p').first())).toBe(true);
    }
  });

  it('gives the usual account first, others under their authors, and spouses apart from lovers', async () => {
    const { page } = await visit(`${site.url}/entries/athena`);
    const facts = async () => (await textOf(page, '.particulars')).replaceAll('”', '').replace(/\s+/g, ' ');
    expect(await facts()).toMatch(/Parents? Zeus According to Herodotus: Poseidon/);
    await page.goto(`${site.url}/entries/zeus`);
    expect(await facts()).toMatch(/(?:Consort|Spouse) Hera Lover Leto/);
  });

  describe('on a phone', () => {
    it('shows the whole legend, a legible tree, sources that can be pressed, and sideways a tall graph', async () => {
      const { url, text } = site;
      const { page } = await visitGraph(`${url}/entries/athena`, { device: 'phone' });
      await eventually(() => page.locator('#filters button').count()).toBeGreaterThan(5);
      const ends = await page
        .locator('#filters > *')
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
      expect(Math.max(...ends)).toBeLessThan(page.viewportSize().width);

      const svg = await text('/entries/athena/family/picture.svg');
      const shrunk = (await page.locator('.tree img').boundingBox()).width / Number(/width="(\d+)"/.exec(svg)[1]);
      expect(shrunk).toBeGreaterThan(0.45);

      const mark = await page
        .getByRole('button', { name: /^Source 1:/ })
        .first()
        .boundingBox();
      expect(Math.min(mark.width, mark.height)).toBeGreaterThanOrEqual(24);
      expect(await textOf(page)).toContain('after a fact for the words that support it');

      await page.setViewportSize({ width: 720, height: 360 });
      expect((await page.locator('#stage').boundingBox()).height).toBeGreaterThan(300);
    });

    it('names the best known of a pantheon first, and no name runs off the edge', async () => {
      const { page } = await visitGraph(`${site.url}/pantheons/celtic`, { device: 'phone' });
      await eventually(() => named(page)).toEqual(expect.arrayContaining(WELL_KNOWN));
      const overhangs = await page.evaluate(() => {
        const [{ sigma }, ruler] = [window, document.createElement('canvas').getContext('2d')];
        return sigma.getGraph().mapNodes((id, node) => {
          const { label, labelSize, labelFont, labelPosition, labelVisibility } = sigma.getNodeDisplayData(id);
          ruler.font = `${labelSize}px ${labelFont}`;
          const [{ x }, { width }] = [sigma.graphToViewport(node), ruler.measureText(label)];
          const left = x - width * ({ left: 1, right: 0 }[labelPosition] ?? 0.5);
          return labelVisibility === 'visible' ? Math.max(-left, left + width - sigma.getDimensions().width) : 0;
        });
      });
      expect(Math.max(...overhangs)).toBe(0);
    });
  });

  describe('what was done in a graph', () => {
    const isPressed = (page, name) =>
      page.locator('#filters').getByRole('button', { name }).getAttribute('aria-pressed');

    it('outlasts the skip link and Back, and is in the address', async () => {
      const { page, drawn, press } = await visitGraph(`${site.url}/entries/ares`);
      await press(page.locator('#details').getByRole('button', { name: 'Zeus', exact: true }));
      await eventually(drawn).toContain('cronus');
      await press(page.locator('#filters').getByRole('button', { name: 'siblings' }));
      const link = page.url();
      await page.getByRole('link', { name: 'Skip to the content' }).press('Enter');
      expect([page.url(), await page.evaluate(() => document.activeElement.id)]).toEqual([link, 'content']);

      await page.goto('about:blank');
      await page.goBack();
      await eventually(drawn).toContain('cronus');
      await eventually(() => textOf(page, '#details')).toMatch(/^Zeus/);
      expect(await isPressed(page, 'siblings')).toBe('false');
      await page.goBack();
      await eventually(drawn).not.toContain('cronus');
      expect(await isPressed(page, 'siblings')).toBe('false');
    });

    it('opens from a link that also lists an unknown id, and is what a saved picture shows', async () => {
      const { page, drawn, press, faults } = await visitGraph(`${site.url}/entries/ares#open=nobody&open=zeus`);
      await eventually(drawn).toContain('cronus');
      await press(page.locator('#filters').getByRole('button', { name: 'Roman' }));
      const save = async (name) => {
        const [file] = await Promise.all([
          page.waitForEvent('download'),
          page.getByRole('link', { name }).first().click(),
        ]);
        return [file.suggestedFilename(), readFileSync(await file.path(), 'latin1')];
      };
      const [[svgName, svg], [pngName, png]] = [await save('Save SVG'), await save('Save PNG')];
      expect([svgName, pngName, png.slice(1, 4)]).toEqual(['around-ares.svg', 'around-ares.png', 'PNG']);
      expect([svg.includes('>Cronus<'), svg.includes('>Mars<')]).toEqual([true, false]);
      expect(svg).toMatch(/Not shown: Roman\..*Wikipedia/);
      const lines = await page.evaluate(() => {
        const { sigma } = window;
        return sigma.getGraph().filterEdges((id) => sigma.getEdgeDisplayData(id).visibility !== 'hidden').length;
      });
      // The legend's lines have no opacity of their own.
      expect(svg.match(/<path d="M[^"]*Q[^>]* opacity=/g)).toHaveLength(lines);
      expect(faults).toEqual([]);
    });
  });

  it('still shows how a long conversation began, and whom it is about', async () => {
    const { ask } = site;
    let last = await ask('Who is Thor?');
    for (let turn = 0; turn < 7; turn++) last = await ask('Who is the father of Thor?', { follows: last.id });
    const { page } = await visit(last.url);
    expect(await textOf(page, '.trail')).toMatch(/^Who is Thor\?/);
    expect(await textOf(page, '.eyebrow')).toMatch(/Thor/i);
  });

  describe('a shared link', () => {
    it('outlasts a plain copy of the data folder, and a crawl that changes ids', async () => {
      const [folder, copy, month] = [testFolder(), testFolder(), 30 * 24 * 3_600_000];
      const asInStarterSet = async (answer) =>
        JSON.parse(JSON.stringify(await answer()).replaceAll('"uranus-mythology"', '"uranus"'));
      const before = await serve({ savedAnswers: new AnswerFolder(folder, month), around: asInStarterSet });
      const { id } = await before.ask('Who is the father of Cronus?');
      cpSync(folder, copy, { recursive: true });
      const { page } = await visit(
        `${(await serve({ savedAnswers: new AnswerFolder(copy, month) })).url}/answers/${id}`,
      );
      await page.locator('.prose').getByRole('link', { name: 'Uranus' }).first().click();
      await page.waitForURL(/entries\/uranus-mythology$/);
    });

    it('may hold a name in place of an id', async () => {
      const { page } = await visit('about:blank');
      const headings = { '/entries/Zeus': 'Zeus', '/entries/mars': 'Mars', '/pantheons/Greek': 'The Greek pantheon' };
      for (const [path, heading] of Object.entries(headings)) {
        await page.goto(site.url + path);
        expect([await textOf(page, 'h1'), await page.locator('.note:visible').count()]).toEqual([heading, 0]);
      }
    });
  });

  describe('words', () => {
    it('do not head a greeting "Nothing found"', async () => {
      const { page } = await visit((await site.ask('hello')).url);
      expect(await textOf(page)).not.toMatch(/nothing found/i);
    });

    it('tell a visitor what a fault means for the answer, and only the log how to mend it', async () => {
      const advice =
        'I picked the quote by its words alone. The hub at secret-host is away. Set HF_ENDPOINT to a mirror.';
      const around = async (answer, { onStep }) => {
        onStep({ type: 'notice', text: advice });
        return { ...(await answer()), notes: [advice], steps: [{ type: 'notice', text: advice }] };
      };
      const { ask, post, logs } = await serve({ around });
      const { page } = await visit((await ask('Who is Thor?')).url);
      const stream = await (await post({ question: 'Who is Thor?' }, { accept: 'text/event-stream' })).text();
      expect(await textOf(page)).toContain('I picked the quote by its words alone.');
      expect((await page.content()) + stream).not.toMatch(/HF_ENDPOINT|secret-host/);
      expect(logs.join()).toContain('HF_ENDPOINT');
    });
  });

  describe('reading', () => {
    it('opens a citation at its passage, among linked names, contents and the image', async () => {
      const { page, faults } = await visit((await site.ask('Who is the father of Athena?')).url);
      await page
        .getByRole('button', { name: /^Source 1/ })
        .first()
        .click();
      await page.getByRole('dialog').getByRole('link', { name: 'Read the passage' }).first().click();
      await eventually(() => textOf(page, 'mark')).toBe(CITED);
      await eventually(() => isOnScreen(page, page.locator('mark'))).toBe(true);
      expect(await page.locator('mark a').getAttribute('href')).toBe('entries/zeus');
      expect(await textOf(page)).toMatch(/its maker and licence.*She wore <b>armour<\/b>.*CC BY-SA/s);
      await eventually(() => page.getByAltText('A picture of Athena').evaluate((image) => image.naturalWidth)).toBe(1);

      await page.getByRole('navigation', { name: 'Contents' }).getByRole('link', { name: 'Weaving' }).click();
      await eventually(() => isOnScreen(page, page.getByRole('heading', { name: 'Weaving' }))).toBe(true);
      expect(faults).toEqual([]);
    });

    it('goes on from where an answer stopped', async () => {
      const readOn = { entryId: 'athena', section: 'Contest', position: 3, sentence: 1 };
      const { ask } = await serve({ around: async (answer) => ({ ...(await answer()), readOn }) });
      const { page } = await visit((await ask('Who is Athena?')).url);
      await page.getByRole('link', { name: 'Read on' }).click();
      await eventually(() => textOf(page, 'mark')).toBe('Athena planted an olive.');
    });

    it('compares two, and copies the references', async () => {
      const { page, type, faults } = await visit(`${site.url}/compare?first=Ares`);
      await type(page.getByLabel('Another name'), 'Athena');
      await page.keyboard.press('Enter');
      await page.waitForURL(/compare\/ares\/athena$/);
      const roles = page.getByRole('row', { name: /^Roles/ });
      expect(await roles.getByRole('cell').last().innerText()).toMatch(/War.*shared.*Wisdom/s);
      await page.getByText('References to copy').click();
      await page.getByRole('button', { name: 'Copy APA' }).click();
      const copied = () => page.evaluate(() => navigator.clipboard.readText());
      await eventually(copied).toMatch(/^Ares\. \(n\.d\.\)\. In Wikipedia.*ares\?oldid=1\nAthena\./);
      expect(faults).toEqual([]);
    });

    it('prints an entry on one sheet, with its image, roles, symbols, family and sources', async () => {
      const { page } = await visit(`${site.url}/entries/athena`);
      expect(String(await page.pdf({ format: 'Letter' })).match(/\/Type \/Page\b/g)).toHaveLength(1);
      await page.emulateMedia({ media: 'print' });
      expect(await textOf(page, 'body')).toMatch(/^(?!.*Copy link).*wisdom.*Owl.*Zeus.*Sources.*oldid=1.*CC BY-SA/s);
      const widths = () => page.locator('img:visible').evaluateAll((all) => all.map((one) => one.naturalWidth));
      await eventually(widths).toEqual([1, 1400]);
    });

    it.each(['desktop', 'phone'])('meets no barrier on a %s, in either theme', async (device) => {
      const { page, barriers } = await visit('about:blank', { device });
      const cited = `/entries/athena/read?section=Her+birth&quote=${encodeURIComponent(CITED)}`;
      for (const path of [cited, '/compare/ares/athena', '/entries/athena']) {
        await page.goto(site.url + path);
        await page.locator('details').evaluateAll((all) => all.map((one) => one.setAttribute('open', '')));
        for (const colorScheme of ['dark', 'light']) {
          await page.emulateMedia({ colorScheme });
          expect([path, colorScheme, await barriers()]).toEqual([path, colorScheme, []]);
        }
      }
    });
  });
});
