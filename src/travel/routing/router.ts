import type { Reason } from '../../reasons.js';
import type { Point } from '../geography.js';
import { travelReasons } from '../reasons.js';

export type RouterKind = 'OSRM' | 'VALHALLA';

/** A routing service, as the operator set it. */
export interface Router {
  kind: RouterKind;
  /** It may hold a password or a key, so it goes into no message and no log. */
  url: string;
  /** Valhalla's costing, or the word in OSRM's address, which OSRM itself ignores. */
  profile: string;
  /** Origins times destinations, in one request. */
  maxPairs: number;
  /** The longest straight line that it takes between an origin and a destination. */
  maxKilometres: number;
  timeoutSeconds: number;
  retries: number;
  /** The wait before the first retry. Each later one is twice as long. */
  backOffSeconds: number;
}

export type Routers = Partial<Record<RouterKind, Router>>;

export const ROUTER_NAMES: Record<RouterKind, string> = { OSRM: 'OSRM', VALHALLA: 'Valhalla' };

export interface RoutedTable {
  /** By origin, then by destination. Null: no route. */
  seconds: (number | null)[][];
  /** Likewise. Absent if the reply has none. */
  metres?: (number | null)[][];
  /** Where the origins, then the destinations, were put on a road, if the reply says. */
  snapped: (Point | undefined)[];
}

/** A documented error that a smaller request gets round, or traces to a place. */
export type Objection = 'TOO_MANY' | 'TOO_FAR' | 'NO_ROAD_NEAR' | 'UNCONNECTED';

/** One request, in the words of one kind of service. */
export type Dialect = (
  router: Router,
  from: Point[],
  to: Point[],
) => Promise<RoutedTable | Objection>;

/** Its message is for planners. It holds neither the service's address nor its words. */
export class RoutingError extends Error {
  constructor(
    readonly reason: Reason,
    /** Whether the cause lies with the places, and not with the service. */
    readonly isAboutPlaces = false,
  ) {
    super(reason.message);
  }
}

/** @param what Goes on from the service's name. */
export const serviceFailure = ({ kind }: Router, what: Reason, advice: Reason): RoutingError =>
  new RoutingError(travelReasons.ROUTER_FAILED({ name: ROUTER_NAMES[kind], what, advice }));

export const checkSetting = ({ kind }: Router, name = 'URL'): Reason =>
  travelReasons.CHECK_SETTING({ setting: `BOKBUSS_${kind}_${name}` });

/** For a reply that holds no table. */
export const refused = (code: string | undefined, status: number): Reason =>
  code ? travelReasons.ROUTER_REFUSED({ code }) : travelReasons.ROUTER_SENT_NO_TABLE({ status });
