import { randomUUID } from 'node:crypto';
import type { Problem } from '../../../solver/index.js';
import { MINUTES_A_DAY } from '../../clock.js';
import { swapped, type Point } from '../../travel/geography.js';
import { estimateLinks, neighboursOf, withPlace, type Link } from '../../travel/new-place.js';
import { latitudeCheck, optionalRangeCheck, rangeCheck } from '../checks.js';
import { invalid, refusal, refuseIfAny } from '../refusal.js';
import { planReasons } from './reasons.js';

export const MAX_LINKS = 100;
/** Farther than this from every known place, their times say little. */
export const MAX_ESTIMATE_KM = 100;

interface KeyedLink {
  placeKey: string;
  minutesFrom?: number | null;
  minutesTo?: number | null;
}

/** Where a prospect is, in one of three ways. */
export interface Whereabouts {
  placeKey?: string | null;
  travel?: KeyedLink[] | null;
  coordinates?: { latitude: number; longitude: number } | null;
}

const A_KNOWN_PLACE = planReasons.PROSPECT_UNKNOWN_PLACE();

/** The prospect's place, in a problem that has it. */
export function placeProspect(
  problem: Problem,
  { placeKey = null, travel = null, coordinates = null }: Whereabouts,
): { problem: Problem; place: string } {
  if ([placeKey, travel, coordinates].filter((way) => way !== null).length !== 1) {
    throw refusal('INVALID', 'placeKey', planReasons.PROSPECT_WHEREABOUTS());
  }
  if (placeKey !== null) {
    refuseIfAny([indexOf(problem, placeKey) < 0 && invalid('placeKey', A_KNOWN_PLACE, placeKey)]);
    return { problem, place: placeKey };
  }
  const links = coordinates
    ? linksAround(problem, { lat: coordinates.latitude, lon: coordinates.longitude })
    : readLinks(problem, travel ?? []);
  const place = randomUUID();
  return { problem: withPlace(problem, place, links), place };
}

function readLinks(problem: Problem, travel: KeyedLink[]): Link[] {
  refuseIfAny([
    travel.length > MAX_LINKS &&
      invalid('travel', planReasons.PROSPECT_TOO_MANY_LINKS({ most: MAX_LINKS }), travel.length),
  ]);
  const links = travel.map(({ placeKey, minutesFrom = null, minutesTo = null }) => ({
    index: indexOf(problem, placeKey),
    inward: minutesFrom,
    outward: minutesTo,
  }));
  refuseIfAny([
    ...travel.flatMap((link, at) => [
      links[at].index < 0 && invalid(`travel[${at}].placeKey`, A_KNOWN_PLACE, link.placeKey),
      travel.findIndex(({ placeKey }) => placeKey === link.placeKey) < at &&
        invalid(`travel[${at}].placeKey`, planReasons.PROSPECT_PLACE_TWICE(), link.placeKey),
      ...(['minutesFrom', 'minutesTo'] as const).map((way) =>
        optionalRangeCheck(`travel[${at}].${way}`, link[way] ?? null, 0, MINUTES_A_DAY),
      ),
    ]),
    links.every(({ inward }) => inward === null) &&
      invalid('travel', planReasons.PROSPECT_NO_WAY_IN(), travel),
    links.every(({ outward }) => outward === null) &&
      invalid('travel', planReasons.PROSPECT_NO_WAY_OUT(), travel),
  ]);
  return links;
}

function linksAround(problem: Problem, point: Point): Link[] {
  refuseIfAny([latitudeCheck(point.lat), rangeCheck('longitude', point.lon, -180, 180)]);
  const neighbours = neighboursOf(problem, point);
  if (neighbours.length === 0) {
    throw refusal('INVALID', 'coordinates', planReasons.PROSPECT_NO_NEIGHBOURS());
  }
  const [{ index, km }] = neighbours;
  if (km <= MAX_ESTIMATE_KM) return estimateLinks(problem, neighbours);

  const seemsSwapped = neighboursOf(problem, swapped(point))[0].km <= MAX_ESTIMATE_KM;
  const { id: placeKey, name: placeName = placeKey } = problem.places[index];
  const values = { placeKey, placeName, km: Math.round(km), mostKm: MAX_ESTIMATE_KM, seemsSwapped };
  throw refusal('INVALID', 'coordinates', planReasons.PROSPECT_TOO_FAR(values));
}

const indexOf = ({ places }: Problem, key: string): number =>
  places.findIndex(({ id }) => id === key);
