// The travel times of a workbook, which are those of their source: corrections have a sheet apart.
import type { Entries, Keyed, ScenarioDocument } from '../../../files/document/document.js';
import type { Road } from '../../../travel/roads.js';
import { NO_WAY, type Travel } from '../../../travel/travel.js';
import { impliedRowsOf, MOST_PLACES_SPELT_OUT } from '../../scenarios/implied-travel.js';
import { metresByIndex } from '../../scenarios/travel.js';
import type { Job } from '../../travel/jobs.js';
import { IMPLIED, type StoredScenario } from './stored.js';

export type Season = Entries['seasons'];

/** A season's stored times between the places of a document. A new place has no way. */
export function storedTravel(
  document: ScenarioDocument,
  { key }: Season,
  stored?: StoredScenario,
): Travel {
  const matrix = stored?.matrices.find(({ season }) => season === key);
  const byKey = new Map(stored?.rows.places.map((place) => [place.key, place]));
  const rows = new Map(matrix?.rows.map((row) => [row.originId, row]));
  const places = document.places.map((place) => byKey.get(place.key));
  const indices = new Map(places.map((place, index) => [place?.id, index]));

  const travel: Travel = {
    places: document.places.map(({ key: id, lat, lon }) => ({
      id,
      lat: lat ?? undefined,
      lon: lon ?? undefined,
    })),
    seconds: [],
    estimated: new Set(),
  };
  const impliedRow = impliedRowsOf(stored?.rows.places ?? []);
  const positions = places.map((place) => place?.position ?? Number.MAX_SAFE_INTEGER);
  travel.metres = metresByIndex(
    places.map((place) => rows.get(place?.id ?? '')?.metres ?? '[]'),
    positions,
  );
  places.forEach((place, from) => {
    const row = rows.get(place?.id ?? '');
    const times =
      row?.seconds === IMPLIED
        ? impliedRow(row.originId)
        : (JSON.parse(row?.seconds ?? '[]') as number[]);
    travel.seconds[from] = positions.map((position) =>
      position < times.length ? times[position] : NO_WAY,
    );
    travel.seconds[from][from] = 0;
    if (row?.isEstimated) travel.estimated.add(from);
  });
  for (const { fromId, toId, sourceSeconds } of matrix?.corrections ?? []) {
    const [from, to] = [indices.get(fromId), indices.get(toId)];
    if (from !== undefined && to !== undefined) travel.seconds[from][to] = sourceSeconds ?? NO_WAY;
  }
  return travel;
}

/** Whether a season of many places is the estimates from coordinates and nothing else. */
export function isImplied(
  document: ScenarioDocument,
  { key, source }: Season,
  stored?: StoredScenario,
): boolean {
  const rows = stored?.matrices.find(({ season }) => season === key)?.rows ?? [];
  return (
    source === 'ESTIMATE' &&
    document.places.length > MOST_PLACES_SPELT_OUT &&
    !document.corrections.some(({ season }) => season === key) &&
    rows.every(({ seconds, metres }) => seconds === IMPLIED && metres === IMPLIED)
  );
}

export function jobOf(document: ScenarioDocument, season: Season, only: number[]): Job {
  if (season.source === 'ROADS')
    return { kind: 'roads', roads: roadsIn(document.roads, season), only };
  return { kind: season.source === 'ESTIMATE' ? 'coordinates' : 'neighbours', only };
}

export const copyOf = (travel: Travel): Travel => ({
  ...travel,
  seconds: travel.seconds.map((row) => row.slice()),
  metres: travel.metres?.map((row) => row.slice()),
  estimated: new Set(travel.estimated),
});

/** A season's corrections between the places that there are, by their indices. */
export function correctionsIn(
  { places, corrections }: { places: Keyed[]; corrections: Entries['corrections'][] },
  { key }: Season,
): { from: number; to: number; seconds: number; entry: Entries['corrections'] }[] {
  const indices = new Map(places.map((place, index) => [place.key, index]));
  return corrections.flatMap((entry) => {
    const [from, to] = [indices.get(entry.from), indices.get(entry.to)];
    if (entry.season !== key || from === undefined || to === undefined) return [];
    return { from, to, seconds: entry.seconds ?? NO_WAY, entry };
  });
}

export const roadsIn = (roads: Entries['roads'][], { key }: Season): Road[] =>
  roads
    .filter(({ season }) => season === key)
    .map(({ from, to, seconds, oneWay, isClosed, metres }) => ({
      fromKey: from,
      toKey: to,
      seconds,
      oneWay,
      isClosed,
      metres,
    }));
