import { describe, expect, it } from 'vitest';
import { PATIENCE_MS, withoutChromium } from '../render/browser.js';
import { until } from '../support/until.js';
import { holdQuestions, useSite } from './site.js';
import { eventually, useBrowser } from './visitor.js';

const serve = useSite();

describe.skipIf(withoutChromium)('the web app in Chromium', { timeout: 3 * PATIENCE_MS }, () => {
  const visit = useBrowser();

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

    // The graph was just drawn from this same address.
    const friend = await visit(page.url(), { ...manner, draws: false });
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
