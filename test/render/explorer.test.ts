import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { explorerPage } from '../../src/render/explorer/explorer-page.js';
import { launchChromium, openPage, PATIENCE_MS, withoutChromium } from './browser.js';
import { edge, figure, node } from './figures.js';

const HOSTILE = '</script><img src=/x onerror="window.hacked=1"><b>@everyone</b>';
const NODES = [
  node('Odin', 'norse', { roles: ['wisdom'] }),
  node('Njörðr', 'norse', { roles: ['sea'] }),
  node('Thor', 'norse'),
  node('Zeus'),
  node(HOSTILE, 'greek', { summary: HOSTILE, url: 'javascript:window.hacked=1' }),
];
const EDGES = [
  edge('Odin', 'parent', 'Thor'),
  edge('Thor', 'equivalent', 'Zeus'),
  edge('Zeus', 'parent', HOSTILE),
  edge('Odin', 'sibling', 'Njörðr'),
];
const html = () => explorerPage(figure(NODES, EDGES, { title: `</title>${HOSTILE}`, credit: HOSTILE }), {});
const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

const DEVICES = {
  desktop: { viewport: { width: 1100, height: 700 } },
  phone: { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true },
};

describe.skipIf(withoutChromium)('the explorer in Chromium', { timeout: 2 * PATIENCE_MS }, () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  describe.each(['desktop', 'phone'])('on a %s', (device) => {
    const isPhone = device === 'phone';
    let [page, requests, errors] = [];
    beforeAll(async () => {
      ({ page, requests, errors } = await openPage(browser, html(), DEVICES[device]));
    }, PATIENCE_MS);
    afterAll(() => page?.close());
    beforeEach(async () => {
      await page.keyboard.press('Escape');
      await page.evaluate(() => window.sigma.getCamera().reset({ duration: 1 }));
    });

    const placeOf = (name) =>
      page.evaluate(async (key) => {
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        const { x, y } = window.sigma.graphToViewport(window.sigma.getGraph().getNodeAttributes(key));
        const corner = document.getElementById('stage').getBoundingClientRect();
        return { x: x + corner.x, y: y + corner.y };
      }, name);
    const between = async (from, to) => {
      const [a, b] = [await placeOf(from), await placeOf(to)];
      return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    };
    // Two presses in quick succession would be one double click, which zooms.
    const press = async ({ x, y }) => {
      await page.evaluate(() => new Promise((done) => setTimeout(done, window.sigma.getSetting('doubleClickTimeout'))));
      await (isPhone ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
    };
    const drag = async (from, by) => {
      const steps = [0.3, 0.6, 1].map((share) => ({ x: from.x + by.x * share, y: from.y + by.y * share }));
      if (!isPhone) {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        for (const { x, y } of steps) await page.mouse.move(x, y);
        return page.mouse.up();
      }
      return touch([[from], ...steps.map((step) => [step])]);
    };
    const touch = async (frames) => {
      const session = await page.context().newCDPSession(page);
      for (const [index, touchPoints] of [...frames, []].entries()) {
        const type = index === 0 ? 'touchStart' : touchPoints.length > 0 ? 'touchMove' : 'touchEnd';
        await session.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
    };
    const details = () => page.locator('#details').innerText();
    const zoom = () => page.evaluate(() => 1 / window.sigma.getCamera().ratio);
    const shown = () =>
      page.evaluate(() => {
        const { sigma } = window;
        const isShown = ({ visibility }) => visibility !== 'hidden';
        const graph = sigma.getGraph();
        return {
          nodes: graph.filterNodes((key) => isShown(sigma.getNodeDisplayData(key))).length,
          edges: graph.filterEdges((key) => isShown(sigma.getEdgeDisplayData(key))).length,
        };
      });

    it('fits the screen, with every deity on the stage', async () => {
      const stage = await page.locator('#stage').boundingBox();
      expect(stage.height).toBeGreaterThan(300);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(DEVICES[device].viewport.width);
      for (const { name } of NODES) {
        const { x, y } = await placeOf(name);
        expect([x > stage.x, x < stage.x + stage.width, y > stage.y, y < stage.y + stage.height]).not.toContain(false);
      }
    });

    it('gives a summary and a source on pressing a deity', async () => {
      await press(await placeOf('Thor'));
      await eventually(details).toContain('Thor is a deity invented for a test.');
      expect(await page.locator('#details a').getAttribute('href')).toBe('https://wiki.example/Thor');
    });

    it('gives the relation and its quote on pressing an edge', async () => {
      await press(await between('Odin', 'Thor'));
      await eventually(details).toMatch(/^Odin, parent of Thor\n.*Odin is told of as parent of Thor\./s);
    });

    if (!isPhone) {
      it('gives them while the pointer rests on an edge, and no longer', async () => {
        const { x, y } = await between('Thor', 'Zeus');
        await page.mouse.move(x, y, { steps: 2 });
        await eventually(details).toContain('Thor is told of as counterpart of Zeus.');
        await page.mouse.move(4, 300, { steps: 2 });
        await eventually(details).not.toContain('is told of');
      });
    }

    it('finds a deity by a name without its accents, or by role', async () => {
      await page.fill('#search', 'WISD');
      expect(await page.locator('#matches button').allInnerTexts()).toEqual([expect.stringContaining('Odin')]);
      await page.fill('#search', 'zzz');
      expect(await page.locator('#matches').innerText()).toContain('Nobody');
      await page.fill('#search', 'njord');
      await page.keyboard.press('Enter');
      expect(await details()).toContain('Njörðr is a deity');
    });

    it('filters by culture and by relation', async () => {
      const toggle = (name) => page.locator('#filters').getByRole('button', { name }).click();
      await toggle('Greek');
      await eventually(shown).toEqual({ nodes: 3, edges: 2 });
      await toggle('parent');
      await eventually(shown).toEqual({ nodes: 3, edges: 1 });
      await toggle('Greek');
      await toggle('parent');
      await eventually(shown).toEqual({ nodes: 5, edges: 4 });
    });

    it('zooms by wheel or pinch, and by its buttons', async () => {
      const { x, y, width, height } = await page.locator('#stage').boundingBox();
      const fingers = (apart) => [-1, 1].map((side) => ({ x: x + width / 2 + side * apart, y: y + height / 2 }));
      if (isPhone) await touch([20, 40, 60, 80].map(fingers));
      else await page.mouse.move(x + width / 2, y + height / 2).then(() => page.mouse.wheel(0, -200));
      await eventually(zoom).toBeGreaterThan(1.3);
      await page.getByRole('button', { name: 'Fit everything in' }).click();
      await eventually(zoom).toBeCloseTo(1);
      await page.getByRole('button', { name: 'Zoom out' }).click();
      await eventually(zoom).toBeLessThan(0.8);
    });

    it('moves one deity on dragging it, and all on dragging the background', async () => {
      const [thor, odin] = [await placeOf('Thor'), await placeOf('Odin')];
      await drag(thor, { x: 0, y: 40 });
      await eventually(async () => (await placeOf('Thor')).y - thor.y).toBeGreaterThan(20);
      expect(await placeOf('Odin')).toEqual(odin);
      const { x, y } = await page.locator('#stage').boundingBox();
      await drag({ x: x + 8, y: y + 8 }, { x: 60, y: 0 });
      await eventually(async () => (await placeOf('Odin')).x - odin.x).toBeGreaterThan(20);
    });

    it('shows a hostile name, summary, quote and title as text, and links to no script', async () => {
      await page.fill('#search', 'everyone');
      await page.keyboard.press('Enter');
      expect(await page.locator('#details h2').textContent()).toBe(HOSTILE);
      expect(await page.locator('#details a').count()).toBe(0);
      await page.locator('#details .facts button').click();
      expect(await page.locator('#details blockquote').textContent()).toContain(HOSTILE);
      expect(await page.title()).toBe(`</title>${HOSTILE}`);
      expect(await page.locator('img, b').count()).toBe(0);
      expect(await page.evaluate(() => window.hacked)).toBeUndefined();
    });

    it('has made no request and logged no error', () => {
      expect({ requests, errors }).toEqual({ requests: [], errors: [] });
    });
  });

  it('names as many of a crowd as fit, and more on zooming in', async () => {
    const children = Array.from({ length: 80 }, (_, index) => node(`Child of the sky ${index}`));
    const births = children.map(({ id }) => edge('Sky', 'parent', id));
    const family = figure([node('Sky'), ...children], births, { shape: 'family', focus: ['Sky'] });
    const { page, errors } = await openPage(browser, explorerPage(family, { theme: 'light' }), DEVICES.phone);
    const named = () =>
      page.evaluate(() => {
        const { sigma } = window;
        return sigma.getGraph().filterNodes((key) => sigma.getNodeDisplayData(key).labelVisibility === 'visible');
      });
    await eventually(named).toContain('Sky');
    expect((await named()).length).toBeLessThan(50);
    const before = await named();
    const unnamed = children.find(({ id }) => !before.includes(id)).id;
    await page.evaluate((id) => {
      const { x, y } = window.sigma.getNodeDisplayData(id);
      window.sigma.getCamera().setState({ x, y, ratio: 0.1 });
    }, unnamed);
    await eventually(named).toContain(unnamed);
    expect(errors).toEqual([]);
  });

  it('keeps its list and search in a browser without WebGL', async () => {
    const { page } = await openPage(browser, html(), DEVICES.desktop, () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    });
    expect(await page.locator('main').innerText()).toContain('needs WebGL');
    await page.locator('#details').getByRole('button', { name: 'Thor' }).click();
    expect(await page.locator('#details').innerText()).toContain('Thor is a deity');
  });
});
