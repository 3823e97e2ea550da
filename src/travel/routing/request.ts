import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Reason } from '../../reasons.js';
import { travelReasons } from '../reasons.js';
import { checkSetting, type Router, serviceFailure } from './router.js';

export interface Reply {
  status: number;
  /** Undefined if it is not JSON. */
  body: unknown;
}

interface Request {
  /** Follows the path of the router's address. */
  path: string;
  query?: string;
  json?: object;
}

/** A failure that may pass. */
interface Setback {
  what: Reason;
  waitSeconds?: number;
}

const LONGEST_WAIT_SECONDS = 30;

/** Sends a request, and again after a time-out, a lost connection or a busy service. */
export async function send(router: Router, request: Request): Promise<Reply> {
  for (let tries = 1; ; tries++) {
    const outcome = await sendOnce(router, request);
    if ('status' in outcome) return outcome;
    if (tries > router.retries) {
      const what = tries > 1 ? travelReasons.IN_TRIES({ what: outcome.what, tries }) : outcome.what;
      throw serviceFailure(router, what, travelReasons.TRY_ROUTER_LATER());
    }
    const wait = Math.max(router.backOffSeconds * 2 ** (tries - 1), outcome.waitSeconds ?? 0);
    await sleep(1000 * Math.min(wait, LONGEST_WAIT_SECONDS));
  }
}

async function sendOnce(router: Router, { path, query, json }: Request): Promise<Reply | Setback> {
  const { origin, pathname, search, username, password } = new URL(router.url);
  const parameters = [query, search.slice(1)].filter(Boolean).join('&');
  const address = `${origin}${pathname.replace(/\/$/, '')}${path}${parameters && `?${parameters}`}`;
  const credentials = Buffer.from(unescape(`${username}:${password}`)).toString('base64');
  const signal = AbortSignal.timeout(Math.ceil(1000 * router.timeoutSeconds));
  let response: Response;
  let text: string;
  try {
    response = await fetch(address, {
      method: json ? 'POST' : 'GET',
      headers: {
        'user-agent': 'Bokbuss',
        ...(json && { 'content-type': 'application/json' }),
        ...((username || password) && { authorization: `Basic ${credentials}` }),
      },
      body: json && JSON.stringify(json),
      redirect: 'manual',
      signal,
    });
    text = await response.text();
  } catch (error) {
    if (signal.aborted)
      return { what: travelReasons.ROUTER_TOO_SLOW({ seconds: router.timeoutSeconds }) };
    // The error's own message may quote the address.
    const code = (error as { cause?: { code?: string } }).cause?.code;
    return { what: travelReasons.ROUTER_UNREACHED({ code: code && ` (${code})` }) };
  }

  const { status, headers } = response;
  if (status === 408 || status === 429 || status >= 500) {
    const waitSeconds = Number(headers.get('retry-after')) || 0;
    return { what: travelReasons.ROUTER_BUSY({ status }), waitSeconds };
  }
  if (status >= 300 && status < 400) {
    throw serviceFailure(router, travelReasons.ROUTER_REDIRECTED(), checkSetting(router));
  }
  return { status, body: parseOrNothing(text) };
}

function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
