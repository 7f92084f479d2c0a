import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium, PATIENCE_MS } from '../render/browser.js';

const DEVICES = {
  desktop: { viewport: { width: 1200, height: 760 } },
  phone: { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true },
};
const MOST_TABS = 80;

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** Starts one browser for the suite, and gives the function that opens a page in it for the running test. */
export function useBrowser() {
  let browser;
  /** By device. Pages of one context share their compiled shaders, which are most of a graph's cost. */
  const contexts = {};
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return visit;

  /**
   * A visitor who uses a mouse, a finger or the keyboard alone. `faults` gathers errors and requests to other sites.
   * Without `draws` the graph's script is left out, which saves its time.
   */
  async function visit(url, { device = 'desktop', theme = 'dark', by = 'mouse', draws = true } = {}) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    contexts[device] ??= await browser.newContext({ ...DEVICES[device], permissions, reducedMotion: 'reduce' });
    await contexts[device].clearCookies();
    const page = await contexts[device].newPage();
    await page.emulateMedia({ colorScheme: theme });
    if (!draws)
      await page.route(/graph\.\w+\.js$/, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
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
        if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        const isTooWide = (await page.evaluate(() => document.documentElement.scrollWidth)) > page.viewportSize().width;
        return [...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...(isTooWide ? ['too wide'] : [])];
      },
    };
  }
}
