import https, { type RequestOptions } from 'node:https';
import { HttpsProxyAgent } from 'https-proxy-agent';

/**
 * Sends this process's secure WebSockets through a proxy. discord.js passes no agent on to `ws`, and `ws` goes past
 * Node's global agent, so the only place left is the `https.request` that opens the connection.
 */
export function proxyGateway({ proxyUrl, noProxy }: { proxyUrl?: string; noProxy: string }): void {
  if (!proxyUrl) return;
  const agent = new HttpsProxyAgent(proxyUrl);
  const { request } = https;
  https.request = (...args: unknown[]) => {
    const options = args[0] as RequestOptions;
    const isWebSocket = Object.values(options.headers ?? {}).includes('websocket');
    const isProxied = isWebSocket && !isListed(options.host ?? '', noProxy);
    return Reflect.apply(request, https, isProxied ? [{ ...options, agent }] : args);
  };
}

/** NO_PROXY names hosts, each with its subdomains, or is `*`. */
function isListed(host: string, noProxy: string): boolean {
  const names = noProxy.toLowerCase().match(/[^\s,]+/g) ?? [];
  return names.some((name) => name === '*' || `.${host}`.endsWith(`.${name.replace(/^\*?\.|:\d+$/g, '')}`));
}
