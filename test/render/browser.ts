import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { listenOnLoopback } from '../support/scratch.js';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** For `describe.skipIf`. CI skips nothing. */
export const withoutChromium = !executablePath && process.env.CI !== 'true';

/** Compiling the shaders in software can take most of a minute on a busy machine. */
export const PATIENCE_MS = 100_000;

export function launchChromium() {
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, for example with `apt install chromium`.');
  // With no graphics card, WebGL is drawn in software.
  return chromium.launch({ executablePath, args: ['--disable-quic', '--enable-unsafe-swiftshader'] });
}

/** Serves the page on loopback and opens it, noting every further request and every error. */
export async function openPage(browser, html, device, beforeLoad = () => {}) {
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end(html));
  const url = `${await listenOnLoopback(server)}/`;
  const page = await browser.newPage(device);
  page.setDefaultTimeout(PATIENCE_MS);
  const [requests, errors] = [[], []];
  page.on('request', (request) => request.url() !== url && requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.addInitScript(beforeLoad);
  await page.goto(url).finally(() => server.close());
  return { page, requests, errors };
}
