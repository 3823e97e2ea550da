import type { Place } from '../../../solver/index.js';
import type { Reason } from '../../reasons.js';
import { kilometresBetween, locate, type Located } from '../geography.js';
import { travelReasons } from '../reasons.js';
import {
  type Given,
  type GivenTimes,
  MAX_DRIVE_METRES,
  MAX_DRIVE_SECONDS,
  NO_WAY,
  nothingGiven,
  UNMEASURED,
} from '../travel.js';
import { listedPlaces, nameOf, warningOf, type TravelWarning } from '../warnings.js';
import { halvesOf, withinPairs, withinReach, type Block } from './blocks.js';
import { askOsrm } from './osrm.js';
import {
  ROUTER_NAMES,
  RoutingError,
  serviceFailure,
  type Objection,
  type RoutedTable,
  type Router,
} from './router.js';
import { askValhalla } from './valhalla.js';

const DIALECTS = { OSRM: askOsrm, VALHALLA: askValhalla };
const FAR_FROM_ROAD_KM = 0.5;

export interface Routed extends Given {
  warnings: TravelWarning[];
}

/**
 * Asks a routing service for the times between the places that have coordinates, one request at a
 * time. Throws a `RoutingError` unless it gets them all.
 * @param only The places whose rows and columns are wanted. Absent: all.
 */
export async function route(router: Router, places: Place[], only?: number[]): Promise<Routed> {
  const located = locate(places);
  const chosen = new Set(only ?? places.keys());
  const wanted = located.filter(({ index }) => chosen.has(index));
  const rest = located.filter(({ index }) => !chosen.has(index));
  const survey = new Survey(router, places);
  for (const whole of [
    { from: wanted, to: located },
    { from: rest, to: wanted },
  ]) {
    for (const block of withinPairs(router, whole)) await survey.cover(block);
  }
  return survey.finish(wanted);
}

class Survey {
  private readonly given: GivenTimes;
  private readonly metres: Int32Array;
  private readonly kilometresToRoad = new Map<number, number>();
  private readonly outOfReach = new Set<number>();
  private hasTime = false;
  private readonly name: string;

  constructor(
    private readonly router: Router,
    private readonly places: Place[],
  ) {
    this.given = nothingGiven(places.length);
    this.metres = new Int32Array(this.given.length).fill(UNMEASURED);
    this.name = ROUTER_NAMES[router.kind];
  }

  async cover(block: Block): Promise<void> {
    const parts = withinReach(this.router, block);
    const size = this.places.length;
    for (const origin of block.from) {
      const reached = parts.find(({ from }) => from.includes(origin))?.to.length ?? 0;
      if (reached < block.to.length) this.outOfReach.add(origin.index);
      for (const { index } of block.to) this.given[origin.index * size + index] = NO_WAY;
    }
    for (const part of parts) await this.ask(part);
  }

  finish(wanted: Located[]): Routed {
    const { name, places, kilometresToRoad, router } = this;
    const far = wanted.filter(({ index }) => (kilometresToRoad.get(index) ?? 0) > FAR_FROM_ROAD_KM);
    const farPlaces = far.map(({ index }) => places[index]);
    const howFar = (place: Place): string =>
      `${nameOf(place)} (${kilometresToRoad.get(places.indexOf(place))?.toFixed(1)} km)`;
    const farMessage = travelReasons.ROAD_FAR_AWAY({
      name,
      places: listedPlaces(farPlaces, howFar),
    });
    // OSRM puts places that are off its map on one road at the edge, no time apart.
    if (!this.hasTime && far.length > 0) {
      throw new RoutingError(travelReasons.ALL_OFF_THE_MAP({ far: farMessage }), true);
    }
    const remote = [...this.outOfReach].map((index) => places[index]);
    const remoteMessage = travelReasons.LEGS_OUT_OF_REACH({
      name,
      km: router.maxKilometres,
      places: listedPlaces(remote),
    });
    const warnings = [
      warningOf('FAR_FROM_ROAD', farPlaces, farMessage),
      warningOf('NO_ROUTE', remote, remoteMessage),
    ];
    const { given, metres } = this;
    return { given, metres, warnings: warnings.filter((warning) => warning !== undefined) };
  }

  /** No objection names its place, so the block is halved until it passes or is one leg. */
  private async ask(block: Block): Promise<void> {
    const answer = await DIALECTS[this.router.kind](this.router, block.from, block.to);
    if (typeof answer !== 'string') return this.take(block, answer);
    const halves = halvesOf(block);
    if (halves.length === 0) throw await this.errorFor(answer, block.from[0], block.to[0]);
    for (const half of halves) await this.ask(half);
  }

  private take({ from, to }: Block, { seconds, metres, snapped }: RoutedTable): void {
    const isSound = (row: (number | null)[]): boolean =>
      row.length === to.length && row.every((time) => (time ?? 0) >= 0);
    if (seconds.length !== from.length || !seconds.every(isSound)) {
      throw serviceFailure(
        this.router,
        travelReasons.ROUTER_TABLE_UNFIT(),
        travelReasons.TELL_OPERATOR(),
      );
    }
    from.forEach((origin, row) =>
      to.forEach(({ index }, column) => {
        const time = seconds[row][column];
        if (time === null || time > MAX_DRIVE_SECONDS) return;
        const [cell, length] = [origin.index * this.places.length + index, metres?.[row]?.[column]];
        this.given[cell] = Math.ceil(time);
        if (typeof length === 'number' && length <= MAX_DRIVE_METRES)
          this.metres[cell] = Math.max(0, Math.round(length));
        this.hasTime ||= time > 0;
      }),
    );
    if (snapped.length !== from.length + to.length) return;
    [...from, ...to].forEach((place, turn) => {
      const onRoad = snapped[turn];
      if (onRoad) this.kilometresToRoad.set(place.index, kilometresBetween(place, onRoad));
    });
  }

  private async errorFor(objection: Objection, from: Located, to: Located): Promise<RoutingError> {
    const { name, router } = this;
    const at = ({ index, lat, lon }: Located): string =>
      `${nameOf(this.places[index])} (lat ${lat}, lon ${lon})`;
    const fault = (reason: Reason): RoutingError => new RoutingError(reason, true);
    switch (objection) {
      case 'TOO_MANY':
        return serviceFailure(
          router,
          travelReasons.ROUTER_TAKES_NO_LEG(),
          travelReasons.CHECK_ROUTER_LIMITS(),
        );
      case 'TOO_FAR':
        return fault(
          travelReasons.LEG_TOO_FAR({
            name,
            km: kilometresBetween(from, to).toFixed(0),
            from: at(from),
            to: at(to),
          }),
        );
      case 'UNCONNECTED':
        return fault(travelReasons.ROADS_NOT_JOINED({ name, from: at(from), to: at(to) }));
      case 'NO_ROAD_NEAR': {
        const isOrigin = (await DIALECTS[router.kind](router, [from], [from])) === objection;
        return fault(travelReasons.NO_ROAD_NEAR({ name, place: at(isOrigin ? from : to) }));
      }
    }
  }
}
