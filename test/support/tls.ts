import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { listenOnLoopback } from './scratch.js';
import { testFolder } from './test-folder.js';

/**
 * Puts TLS for `localhost` in front of a loopback port. Like a hosted service's shared front end, it hangs up on a
 * client that does not name the server. A process trusts it through `env`.
 */
export async function startTlsFront(port) {
  const folder = testFolder();
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost';
  execFileSync(
    'openssl',
    [...request.split(' '), '-addext', 'subjectAltName=DNS:localhost', '-keyout', key, '-out', cert],
    { stdio: 'ignore' },
  );
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (client) => {
    if (client.servername !== 'localhost') return client.destroy();
    splice(client, connect(port, '127.0.0.1'));
  });
  const url = new URL(await listenOnLoopback(server.unref()));
  return { port: Number(url.port), env: { NODE_EXTRA_CA_CERTS: cert }, stop: () => void server.close() };
}

export function splice(one, other) {
  for (const [from, to] of [
    [one, other],
    [other, one],
  ])
    from
      .on('error', () => {})
      .on('close', () => to.destroy())
      .pipe(to);
}
