// What a member may ask of a service's map. Without one, nothing is found.
import type { Database } from '../../db/client.js';
import type { Place } from '../../db/generated/client.js';
import { LIMITS } from '../../limits.js';
import { commonReasons } from '../../reasons.js';
import { locate, medianBy } from '../../travel/geography.js';
import type { MapFolder } from '../../travel/osm/cache.js';
import { askMap } from '../../travel/osm/map-process.js';
import type { FoundPlace, Search } from '../../travel/osm/place-search.js';
import type { RoadSpot } from '../../travel/osm/roads.js';
import type { Actor } from '../actor.js';
import { type Check, latitudeCheck, rangeCheck } from '../checks.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { requireRight, rightsIn } from '../rights.js';
import { positionedPlace } from '../scenarios/implied-travel.js';
import { findService } from '../services.js';
import type { Point } from '../../travel/geography.js';
import { readMaps } from './maps.js';
import { folderOf, refuseAt } from './open.js';

async function askIn<Answer>(
  db: Database,
  serviceId: string,
  kind: MapFolder,
  ask: (folder: string) => Promise<Answer>,
): Promise<Answer | undefined> {
  const { ready } = await readMaps(db, serviceId);
  return ready && folderOf(db, ready, kind).then(ask).catch(refuseAt(null));
}

export async function searchMap(
  db: Database,
  serviceId: string,
  texts: string[],
  search: Search,
): Promise<FoundPlace[][]> {
  refuseIfAny([tooMany('texts', texts), ...pointChecks(search.near)]);
  const found = await askIn(db, serviceId, 'places', (folder) =>
    askMap('findPlaces', [folder, texts.map((text) => text.slice(0, LIMITS.textLength)), search]),
  );
  return found ?? texts.map(() => []);
}

export async function findRoadAt(
  db: Database,
  serviceId: string,
  point: Point,
): Promise<RoadSpot | undefined> {
  refuseIfAny(pointChecks(point));
  return askIn(db, serviceId, 'tiles', (folder) => askMap('roadAt', [folder, point]));
}

export async function findRoadTile(
  db: Database,
  actor: Actor,
  serviceId: string,
  tile: Record<'z' | 'x' | 'y', number>,
): Promise<Uint8Array | undefined> {
  if (!(await findService(db, actor, serviceId))) return undefined;
  return askIn(db, serviceId, 'tiles', (folder) => askMap('roadTile', [folder, tile]));
}

export const tooMany = (field: string, items: unknown[]): Check =>
  items.length > LIMITS.mapQuestions &&
  invalid(field, commonReasons.TOO_GREAT({ most: LIMITS.mapQuestions }), items.length);

export const pointChecks = (point?: Point): Check[] =>
  point ? [latitudeCheck(point.lat), rangeCheck('longitude', point.lon, -180, 180)] : [];

/** What the map would change of a place. */
export interface PlaceGuess {
  place: Place;
  /** For one that has no position. */
  match?: FoundPlace;
  /** Unless it has that already. */
  municipality?: string;
}

/** Guesses from a place's name, and from the address of a lender there. Only planners see those. */
export async function guessPlaces(
  db: Database,
  actor: Actor,
  { id: scenarioId, serviceId }: { id: string; serviceId: string },
): Promise<PlaceGuess[]> {
  requireRight(await rightsIn(db, actor, serviceId), 'plan', 'scenarioId');
  const places = await db.place.findMany({
    where: { scenarioId },
    include: { lenders: { select: { contact: { select: { address: true } } } } },
    orderBy: { position: 'asc' },
  });
  const located = locate(places.map(positionedPlace));
  const unplaced = places.filter(({ latitude }) => latitude === null).slice(0, LIMITS.mapQuestions);
  const texts = unplaced.map(({ key, name, municipality, lenders }) => {
    const address = lenders.find(({ contact }) => contact?.address)?.contact?.address;
    return [address, name ?? key, municipality].filter(Boolean).join(', ');
  });
  const near = located.length > 0 ? medianBy(located, ({ lat }) => lat) : undefined;
  const matches = await searchMap(db, serviceId, texts, { near, most: 1, isTyping: false });
  const names = await askIn(db, serviceId, 'places', (folder) =>
    askMap('municipalitiesAt', [folder, located]),
  );

  return [
    ...unplaced.flatMap((place, at): PlaceGuess[] =>
      matches[at].map((match) => ({ place, match, municipality: match.municipality })),
    ),
    ...located.flatMap(({ index }, at) => {
      const [place, municipality] = [places[index], names?.[at]];
      return municipality && municipality !== place.municipality ? { place, municipality } : [];
    }),
  ];
}
