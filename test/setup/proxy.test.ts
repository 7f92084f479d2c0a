import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, it } from 'vitest';
import { runProduct } from '../support/product.js';
import { listenOnLoopback } from '../support/scratch.js';
import { forThisTest } from '../support/test-folder.js';
import { splice, startTlsFront } from '../support/tls.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

it.each([
  ['goes through HTTPS_PROXY', 'elsewhere.example', true],
  ['goes direct to a host in NO_PROXY', 'localhost', false],
])('%s', async (_, NO_PROXY, isTunnelled) => {
  const wiki = new URL((await forThisTest(startSmallWiki())).apiUrl);
  const front = await forThisTest(startTlsFront(Number(wiki.port)));
  const target = `localhost:${front.port}`;
  const logins = [];
  const proxy = createServer().on('connect', ({ url, headers }, client) => {
    if (url !== target) return client.destroy();
    logins.push(headers['proxy-authorization']);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    splice(client, connect(front.port, '127.0.0.1'));
  });
  const HTTPS_PROXY = (await listenOnLoopback(proxy.unref())).replace('//', '//host:password@');
  const env = { ...front.env, HTTPS_PROXY, NO_PROXY, WIKI_API_URL: `https://${target}${wiki.pathname}`, READER: 'off' };
  expect((await runProduct(['doctor'], { env })).stdout).toMatch(/^ok +Wikipedia/m);
  expect(logins).toEqual(isTunnelled ? [`Basic ${btoa('host:password')}`] : []);
});
