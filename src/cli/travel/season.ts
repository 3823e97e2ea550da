import type { Database } from '../../db/client.js';
import type { TravelSource } from '../../db/generated/client.js';
import { readEstimatedRows } from '../../planning/scenarios/travel.js';
import type { FilledMatrix } from '../../planning/travel/change-matrix.js';
import { placeOf } from '../../planning/travel/stored.js';
import { listedPlaces } from '../../travel/warnings.js';
import { count } from '../../words.js';
import { scenarioNamed } from '../common/stored-data.js';

export const SEASON_FLAGS = { scenario: { type: 'string' }, season: { type: 'string' } } as const;

export const SEASON_HELP = `  --scenario NAME      Its name or id. Default: the only one
  --season NAME        Default: the active one`;

/** The season that the flags name. It need not exist yet. */
export async function seasonNamed(
  db: Database,
  flags: { scenario?: string; season?: string },
): Promise<{ scenarioId: string; season: string }> {
  const { id } = await scenarioNamed(db, flags.scenario);
  const { activeSeason } = await db.scenario.findUniqueOrThrow({ where: { id } });
  return { scenarioId: id, season: flags.season ?? activeSeason };
}

const SOURCE_NAMES: Record<TravelSource, string> = {
  MATRIX: 'from a matrix',
  ROADS: 'from roads',
  OSRM: 'from OSRM',
  VALHALLA: 'from Valhalla',
  OSM: 'from the map',
  ESTIMATE: 'estimated from coordinates',
};

/** Where a season's times come from, and what was found when they were filled in. */
export async function seasonLines(db: Database, matrix: FilledMatrix): Promise<string[]> {
  const { id, scenarioId, season, source, warnings = [] } = matrix;
  const { activeSeason, places } = await db.scenario.findUniqueOrThrow({
    where: { id: scenarioId },
    include: { places: { orderBy: { position: 'asc' } } },
  });
  const ids = new Set((await readEstimatedRows(db, [id])).map(({ originId }) => originId));
  const estimated = places.filter((place) => ids.has(place.id)).map(placeOf);
  const corrections = await db.travelCorrection.count({ where: { matrixId: id } });
  const facts = [
    `times${matrix.hasDistances ? ' and distances' : ''} between ${count(places.length, 'place')}, ${SOURCE_NAMES[source]}`,
    ...(corrections > 0 ? [`with ${count(corrections, 'correction')}`] : []),
  ];
  return [
    `Season "${season}"${season === activeSeason ? ' (active)' : ''}: ${facts.join(', ')}.`,
    ...(estimated.length > 0
      ? [`Estimated from coordinates: to and from ${listedPlaces(estimated).message}.`]
      : []),
    ...warnings.map(({ message }) => `Warning: ${message}`),
  ];
}
