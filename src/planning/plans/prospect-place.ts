import { randomUUID } from 'node:crypto';
import type { Problem } from '../../../solver/index.js';
import { swapped, type Point } from '../../travel/geography.js';
import { estimateLinks, neighboursOf, withPlace, type Link } from '../../travel/new-place.js';
import { latitudeCheck } from '../checks.js';
import { MINUTES_A_DAY } from '../clock.js';
import { invalid, Refusal, refuseIfAny } from '../refusal.js';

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

const A_KNOWN_PLACE = 'must be the key of a place of the scenario';

/** The prospect's place, in a problem that has it. */
export function placeProspect(
  problem: Problem,
  { placeKey = null, travel = null, coordinates = null }: Whereabouts,
): { problem: Problem; place: string } {
  if ([placeKey, travel, coordinates].filter((way) => way !== null).length !== 1) {
    throw refusal('placeKey', 'Give a prospect one of placeKey, travel and coordinates.');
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
  if (travel.length > MAX_LINKS) {
    throw refusal('travel', `travel may name ${MAX_LINKS} places (found ${travel.length}).`);
  }
  const links = travel.map(({ placeKey, minutesFrom = null, minutesTo = null }) => ({
    index: indexOf(problem, placeKey),
    inward: minutesFrom,
    outward: minutesTo,
  }));
  refuseIfAny([
    ...travel.flatMap((link, at) => [
      links[at].index < 0 && invalid(`travel[${at}].placeKey`, A_KNOWN_PLACE, link.placeKey),
      travel.findIndex(({ placeKey }) => placeKey === link.placeKey) < at &&
        invalid(`travel[${at}].placeKey`, 'must not be named twice', link.placeKey),
      ...(['minutesFrom', 'minutesTo'] as const).map((way) => {
        const minutes = link[way] ?? 0;
        const rule = `must be from 0 to ${MINUTES_A_DAY}`;
        return (
          (minutes < 0 || minutes > MINUTES_A_DAY) && invalid(`travel[${at}].${way}`, rule, minutes)
        );
      }),
    ]),
    links.every(({ inward }) => inward === null) &&
      invalid('travel', 'must have a way in: minutesFrom for at least one place', travel),
    links.every(({ outward }) => outward === null) &&
      invalid('travel', 'must have a way out: minutesTo for at least one place', travel),
  ]);
  return links;
}

function linksAround(problem: Problem, point: Point): Link[] {
  refuseIfAny([
    latitudeCheck(point.lat),
    Math.abs(point.lon) > 180 && invalid('longitude', 'must be from -180 to 180', point.lon),
  ]);
  const neighbours = neighboursOf(problem, point);
  if (neighbours.length === 0) {
    throw refusal('coordinates', 'No place of the scenario has coordinates. Give travel instead.');
  }
  const [{ index, km }] = neighbours;
  if (km <= MAX_ESTIMATE_KM) return estimateLinks(problem, neighbours);

  const seemsSwapped = neighboursOf(problem, swapped(point))[0].km <= MAX_ESTIMATE_KM;
  throw refusal(
    'coordinates',
    `The nearest place, ${JSON.stringify(problem.places[index].id)}, is ${Math.round(km)} km ` +
      `away, and an estimate reaches ${MAX_ESTIMATE_KM} km. ` +
      (seemsSwapped ? 'Latitude and longitude seem swapped.' : 'Give travel instead.'),
  );
}

const indexOf = ({ places }: Problem, key: string): number =>
  places.findIndex(({ id }) => id === key);

const refusal = (field: string, message: string): Refusal =>
  new Refusal([{ code: 'INVALID', message, field: [field] }]);
