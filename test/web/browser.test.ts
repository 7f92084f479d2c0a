import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, PATIENCE_MS, withoutChromium } from '../render/browser.js';
import { until } from '../support/until.js';
import { holdQuestions, useSite } from './site.js';

const serve = useSite();
const DEVICES = {
  desktop: { viewport: { width: 1200, height: 760 } },
  phone: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
};
const MOST_TABS = 80;
const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

describe.skipIf(withoutChromium)('the web app in Chromium', { timeout: 3 * PATIENCE_MS }, () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** A visitor who uses a mouse, a finger or the keyboard alone. `faults` gathers errors and requests to other sites. */
  async function visit(url, { device = 'desktop', theme = 'dark', by = 'mouse' } = {}) {
    const page = await browser.newPage({ ...DEVICES[device], colorScheme: theme, reducedMotion: 'reduce' });
    page.setDefaultTimeout(PATIENCE_MS);
    onTestFinished(() => page.close());
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => new URL(request.url()).origin !== new URL(url).origin && faults.push(request.url()),
    );
    await page.goto(url);

    async function tabTo(target) {
      for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
        if (tabs > MOST_TABS) throw new Error(`The Tab key does not reach ${target}.`);
        await page.keyboard.press('Tab');
      }
    }
    const reach = { keyboard: tabTo, mouse: (target) => target.click(), finger: (target) => target.tap() }[by];
    const press = (target) =>
      by === 'keyboard' ? tabTo(target).then(() => page.keyboard.press('Enter')) : reach(target);
    return {
      page,
      faults,
      press,
      async type(field, text) {
        await reach(field);
        await page.keyboard.insertText(text);
      },
      drawn: () => page.evaluate(() => window.sigma?.getGraph().nodes().sort()).catch(() => undefined),
      /** By pointer it is pressed on the canvas, and by keyboard in the list beside it. */
      async pressNode(id, name) {
        if (by === 'keyboard') return press(page.locator('#details').getByRole('button', { name, exact: true }));
        await page.locator('#stage').scrollIntoViewIfNeeded();
        const position = await page.evaluate(async (key) => {
          await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
          return window.sigma.graphToViewport(window.sigma.getGraph().getNodeAttributes(key));
        }, id);
        await page.locator('#stage')[by === 'finger' ? 'tap' : 'click']({ position });
      },
      /** What axe finds serious, and whether the page is wider than the screen. */
      async barriers() {
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        const isTooWide = (await page.evaluate(() => document.documentElement.scrollWidth)) > page.viewportSize().width;
        return [...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...(isTooWide ? ['too wide'] : [])];
      },
    };
  }

  it.each([
    { device: 'desktop', theme: 'dark', by: 'keyboard' },
    { device: 'desktop', theme: 'light', by: 'mouse' },
    { device: 'phone', theme: 'dark', by: 'finger' },
    { device: 'phone', theme: 'light', by: 'keyboard' },
  ])('asks, watches, cites, expands, follows up and shares: $device, $theme, by $by', async (manner) => {
    const { held, around } = holdQuestions();
    const { page, faults, press, type, drawn, pressNode, barriers } = await visit(
      (await serve({ around })).url,
      manner,
    );
    const send = page.getByRole('button', { name: 'Ask', exact: true });

    await type(page.getByLabel('Ask about any god'), 'Who is the father of Athena?');
    await press(send);
    await eventually(() => page.getByRole('log').innerText()).toContain('Zeus');
    expect(await barriers()).toEqual([]);
    (await until(() => held[0])).letGo();

    await eventually(drawn).toEqual(['athena', 'zeus']);
    await press(page.getByRole('button', { name: /^Source 1/ }).first());
    expect(await page.getByRole('dialog').innerText()).toContain('Zeus is the father of Athena.');
    expect(await barriers()).toEqual([]);
    await press(page.getByRole('button', { name: 'Close' }));

    await pressNode('zeus', 'Zeus');
    await eventually(drawn).toEqual(expect.arrayContaining(['cronus', 'hera', 'ares']));
    await page.goBack();
    await eventually(drawn).toEqual(['athena', 'zeus']);
    await page.goForward();
    await eventually(drawn).toContain('cronus');
    expect(await barriers()).toEqual([]);

    await type(page.getByLabel('Ask a follow-up'), 'Who is his wife?');
    await press(send);
    (await until(() => held[1])).letGo();
    await eventually(drawn).toEqual(['hera', 'zeus']);

    const friend = await visit(page.url(), manner);
    await eventually(friend.drawn).toEqual(['hera', 'zeus']);
    expect(await friend.page.getByRole('article').innerText()).toMatch(/father of Athena.*Who is his wife\?.*Hera/s);
    expect([...faults, ...friend.faults]).toEqual([]);
  });

  it('stops a run, and says why a question is refused', async () => {
    const { held, around } = holdQuestions();
    const { page, press } = await visit((await serve({ around, env: { WEB_QUESTIONS_PER_HOUR: '1' } })).url, {
      by: 'keyboard',
    });
    await press(page.locator('#examples button').first());
    await until(() => held[0]);
    await press(page.getByRole('button', { name: 'Stop' }));
    await until(() => held[0].signal.aborted);
    expect(await page.getByRole('status').innerText()).toBe('Stopped.');
    await page.keyboard.press('Enter');
    await eventually(() => page.getByRole('status').innerText()).toContain('limit of questions');
  });

  it('wanders from a search to an entry, its pantheon and a chain, in the theme that was chosen', async () => {
    const { page, faults, press, type, drawn, barriers } = await visit((await serve()).url, {
      device: 'phone',
      by: 'keyboard',
    });
    await press(page.getByRole('button', { name: /themes/ }));
    await type(page.getByLabel('Look up'), 'wot');
    await page.getByRole('option', { name: /Odin/ }).waitFor();
    expect(await barriers()).toEqual([]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await eventually(drawn).toEqual(['baldr', 'frigg', 'odin', 'thor']);
    expect(await page.getByAltText(/family tree of Odin/).getAttribute('src')).toMatch(/theme=light$/);
    expect(await barriers()).toEqual([]);

    await press(page.getByRole('link', { name: 'Norse', exact: true }));
    await eventually(drawn).toHaveLength(8);
    expect(await barriers()).toEqual([]);

    await press(page.getByRole('link', { name: 'Connect' }));
    await type(page.getByLabel('From this name'), 'Thor');
    await type(page.getByLabel('To this name'), 'Frigg');
    await page.keyboard.press('Enter');
    await eventually(drawn).toEqual(['frigg', 'odin', 'thor']);
    expect(faults).toEqual([]);
  });

  it('would notice a field without a label', async () => {
    const { page, barriers } = await visit(`${(await serve()).url}/chains`);
    await page.evaluate(() => document.querySelector('main').append(document.createElement('input')));
    expect(await barriers()).toEqual(['label: <input>']);
  });
});
