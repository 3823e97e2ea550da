import type { IncomingMessage } from 'node:http';
import proxyAddr from 'proxy-addr';

export interface NetworkSettings {
  /** Those of outside front ends, such as `https://planning.example.org`. */
  allowedOrigins?: string[];
  /** Addresses, subnets and the names that Express knows. Absent: loopback. */
  trustedProxies?: string[];
}

/** Where a request comes from, and how it reached us, as seen from beyond our proxies. */
export interface Caller {
  address: string;
  /** With its port, as in the browser's address bar. */
  host: string;
  isOverTls: boolean;
  /** A browser sent it for a page that is neither ours nor at an allowed origin. */
  isForeign: boolean;
}

/** It takes Node's own request, because Express never sees the one that opens a socket. */
export type CallerOf = (request: IncomingMessage) => Caller;

export function callersBehind({
  allowedOrigins = [],
  trustedProxies = ['loopback'],
}: NetworkSettings): CallerOf {
  const isTrusted = proxyAddr.compile(trustedProxies);

  return (request) => {
    const { headers, socket } = request;
    const isProxied = isTrusted(socket.remoteAddress ?? '', 0);
    const forwarded = (name: string): string | undefined =>
      isProxied ? headers[`x-forwarded-${name}`]?.toString().split(',')[0].trim() : undefined;
    const host = (forwarded('host') ?? headers.host ?? '').toLowerCase();
    const isOverTls = ['https', 'wss'].includes(forwarded('proto') ?? '');

    // A proxy may end TLS without saying so, and then our own pages are at https.
    const ownOrigins = [`https://${host}`, ...(isOverTls ? [] : [`http://${host}`])];
    return {
      address: proxyAddr(request, isTrusted) ?? '',
      host,
      isOverTls,
      isForeign: isForeign(request, ownOrigins, allowedOrigins),
    };
  };
}

/** `same-site` is not enough: it includes every other port on localhost, and sibling hosts. */
function isForeign({ headers }: IncomingMessage, own: string[], allowed: string[]): boolean {
  const site = headers['sec-fetch-site'];
  if (site === 'same-origin' || site === 'none') return false;
  // A link or an image has no Origin.
  const origin = headers.origin ?? URL.parse(headers.referer ?? '')?.origin;
  if (origin !== undefined && allowed.includes(origin)) return false;
  // Browsers leave Sec-Fetch-Site out on plain HTTP, and some do on a socket.
  return site !== undefined || (origin !== undefined && !own.includes(origin));
}

/** Where browsers reach this server: as the operator has set it, or else as this one did. */
export const ownOrigin = (publicUrl: string | undefined, { host, isOverTls }: Caller): string =>
  publicUrl ?? `${isOverTls ? 'https' : 'http'}://${host}`;
