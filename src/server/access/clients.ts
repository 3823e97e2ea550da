import { LRUCache } from 'lru-cache';
import { LimitError } from '../../graphql/cost/limit-error.js';
import type { Limits } from '../../limits.js';
import { networkOf } from '../../network.js';
import { ANONYMOUS, type Actor } from '../../planning/actor.js';
import { semaphoresByKey, type Semaphore } from '../../semaphore.js';

/** A query counts as one more request for each time that it costs this much. */
const COST_OF_A_REQUEST = 1000;
/** One that is forgotten starts afresh, so a flood of addresses cannot fill the memory. */
const CLIENTS_REMEMBERED = 50_000;
const MINUTE_MS = 60_000;

type RateLimit = 'tokenRequestsPerMinute' | 'addressRequestsPerMinute';
type OpenLimit =
  | 'requestsPerClient'
  | 'socketsPerClient'
  | 'subscriptionsPerClient'
  | 'publicSocketsPerAddress'
  | 'publicSubscriptionsPerAddress';

/** One token, or one network address without a token. */
export interface Client {
  /** @throws LimitError if the client has used up its rate. */
  countRequest: () => void;
  /** Counts a cost against the rate. Past the rate, the client's next requests are refused. */
  payForWork: (cost: number) => void;
  /**
   * Counts something as open until the function that this returns is called, once or more.
   * @throws LimitError if the client has too many.
   */
  open: (limit: OpenLimit) => () => void;
  /** Runs one of its operations, of which only so many run at once. */
  whenSlotIsFree: Semaphore['run'];
}

/** Keeps count of what each client asks of this process. */
export class Clients {
  /** Each holds up to a minute's requests, and fills at the rate. */
  private readonly buckets = new LRUCache<string, { left: number; at: number }>({
    max: CLIENTS_REMEMBERED,
  });
  private readonly openCounts = new Map<string, number>();
  private readonly slotsOf: (key: string) => Semaphore;

  constructor(
    private readonly limits: Limits,
    private readonly now = (): number => performance.now(),
  ) {
    this.slotsOf = semaphoresByKey(limits.operationsAtOnce);
  }

  of({ actor = ANONYMOUS, address = '' }: { actor?: Actor; address?: string }): Client {
    const [key, rate]: [string, RateLimit] =
      actor === ANONYMOUS
        ? [networkOf(address), 'addressRequestsPerMinute']
        : [`token ${actor.token?.id ?? 'of the operator'}`, 'tokenRequestsPerMinute'];
    return {
      countRequest: () => this.countRequest(key, rate),
      payForWork: (cost) =>
        void (this.bucketOf(key, rate).left -= Math.floor(cost / COST_OF_A_REQUEST)),
      open: (limit) => this.open(`${limit} ${key}`, limit),
      whenSlotIsFree: (left, work) => this.slotsOf(key).run(left, work),
    };
  }

  /** As `Client.open`, over all addresses together. */
  openPublicSocket(): () => void {
    return this.open('publicSockets', 'publicSockets');
  }

  private bucketOf(key: string, rate: RateLimit): { left: number } {
    const [perMinute, at] = [this.limits[rate], this.now()];
    const bucket = this.buckets.get(key) ?? { left: perMinute, at };
    bucket.left = Math.min(perMinute, bucket.left + ((at - bucket.at) * perMinute) / MINUTE_MS);
    bucket.at = at;
    this.buckets.set(key, bucket);
    return bucket;
  }

  private countRequest(key: string, rate: RateLimit): void {
    const bucket = this.bucketOf(key, rate);
    if (bucket.left < 1) {
      const seconds = Math.ceil(((1 - bucket.left) * 60) / this.limits[rate]);
      throw new LimitError(rate, this.limits, seconds);
    }
    bucket.left--;
  }

  private open(key: string, limit: OpenLimit | 'publicSockets'): () => void {
    const add = (change: number): void => {
      const count = (this.openCounts.get(key) ?? 0) + change;
      if (count > this.limits[limit]) throw new LimitError(limit, this.limits);
      if (count > 0) this.openCounts.set(key, count);
      else this.openCounts.delete(key);
    };
    add(1);
    let isOpen = true;
    return () => {
      if (isOpen) add(-1);
      isOpen = false;
    };
  }
}
