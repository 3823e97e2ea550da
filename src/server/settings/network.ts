import proxyAddr from 'proxy-addr';
import { StartupError } from '../../startup-error.js';
import type { NetworkSettings } from '../http/caller.js';

export function readNetworkSettings(read: (name: string) => string | undefined): NetworkSettings {
  const list = (name: string): string[] | undefined => read(name)?.match(/[^\s,]+/g) ?? undefined;
  return {
    allowedOrigins: list('BOKBUSS_ALLOWED_ORIGINS')?.map(readOrigin),
    trustedProxies: list('BOKBUSS_TRUSTED_PROXIES')
      ?.filter((proxy) => proxy !== 'none')
      .map(readProxy),
  };
}

/** As a browser would write it: in lower case, with no slash and no default port. */
function readOrigin(text: string): string {
  const url = URL.parse(text);
  const isOrigin = url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
  if (isOrigin && !text.includes('*')) return url.origin;
  throw new StartupError(
    'BOKBUSS_ALLOWED_ORIGINS must list origins such as https://planning.example.org, ' +
      `with no path or wildcard (found ${JSON.stringify(text)}).`,
  );
}

function readProxy(text: string): string {
  // A bare number would pass for an address, where a count of proxies was meant.
  if (!/^\d+$/.test(text) && isProxy(text)) return text;
  throw new StartupError(
    'BOKBUSS_TRUSTED_PROXIES must list addresses, subnets such as 10.0.0.0/8, loopback, ' +
      `linklocal, uniquelocal or none (found ${JSON.stringify(text)}).`,
  );
}

function isProxy(text: string): boolean {
  try {
    proxyAddr.compile(text);
    return true;
  } catch {
    return false;
  }
}
