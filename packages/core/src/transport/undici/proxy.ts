import { RequestError } from '../../http/errors/errors.js';
import type { Dispatcher } from './dispatch.js';

/** Like curl, takes a proxy with no scheme for an HTTP one. It is never shown: it may hold a password. */
function proxyUrl(name: string, value: string | undefined): string {
  const text = value?.trim();
  if (!text) return '';
  const url = text.includes('://') ? text : `http://${text}`;
  if (!URL.canParse(url)) throw new RequestError(`${name} is no URL`);
  return url;
}

function fromEnvironment(name: string): string {
  return proxyUrl(name, process.env[name.toLowerCase()] ?? process.env[name]);
}

let undici: ReturnType<typeof loadUndici> | undefined;

async function loadUndici(): Promise<typeof import('undici')> {
  try {
    return await import('undici');
  } catch (cause) {
    throw new RequestError('a proxy needs the undici package, which cannot be loaded', {
      cause,
      hint: "In a bundle of ES modules, leave it out, as with esbuild's --external:undici.",
    });
  }
}

export async function proxyDispatcher(proxy: string): Promise<Dispatcher> {
  const { EnvHttpProxyAgent, ProxyAgent } = await (undici ??= loadUndici());
  if (proxy !== 'env') return new ProxyAgent(proxy);
  return new EnvHttpProxyAgent({
    httpProxy: fromEnvironment('HTTP_PROXY'),
    httpsProxy: fromEnvironment('HTTPS_PROXY'),
  });
}
