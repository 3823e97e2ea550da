// The travel times of a workbook, which are those of their source: corrections have a sheet apart.
import type { Entries, ScenarioDocument } from '../../../files/document/document.js';
import { minutesOf } from '../../../files/document/field.js';
import type { FieldChange } from '../../../files/sheets/changes.js';
import type { Draft } from '../../../files/sheets/draft.js';
import { spotOf } from '../../../files/sheets/sites.js';
import { readTravelSheet } from '../../../files/sheets/travel-sheet.js';
import { quote } from '../../../files/table/fault.js';
import type { Sheet } from '../../../files/table/sheet.js';
import { NO_WAY, type Travel } from '../../../travel/travel.js';
import { impliedRowsOf, MOST_PLACES_SPELT_OUT } from '../../scenarios/implied-travel.js';
import { fill, type Job } from '../../travel/jobs.js';
import { IMPLIED, type StoredScenario } from './stored.js';

type Season = Entries['seasons'];

const MOST_LEGS_SHOWN = 20;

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
    rows.every(({ seconds }) => seconds === IMPLIED)
  );
}

export function jobOf(document: ScenarioDocument, { key, source }: Season, only: number[]): Job {
  if (source !== 'ROADS')
    return { kind: source === 'ESTIMATE' ? 'coordinates' : 'neighbours', only };
  const own = document.roads.filter(({ season }) => season === key);
  const roads = own.map(({ from, to, ...road }) => ({ ...road, fromKey: from, toKey: to }));
  return { kind: 'roads', roads, only };
}

/** A season's times after an import: the stored, then the sheet's, then its source's for the rest. */
export function importedTravel(
  { document, before, notes }: Draft,
  season: Season,
  sheet: Sheet | undefined,
  stored: StoredScenario | undefined,
): { travel: Travel; changes: FieldChange[] } {
  const earlier = storedTravel(document, season, stored);
  const travel = {
    ...earlier,
    seconds: earlier.seconds.map((row) => row.slice()),
    estimated: new Set(earlier.estimated),
  };
  const spots = new Map(before.places.map((place) => [place.key, spotOf(place)]));
  const covered = sheet ? readTravelSheet(sheet, travel, (key) => spots.has(key)) : new Set();

  const was = before.seasons.find(({ key }) => key === season.key);
  const roadsOf = (own: ScenarioDocument): string =>
    JSON.stringify(
      own.roads
        .filter((road) => road.season === season.key)
        .map((road) => [road.from, road.to, road.seconds, road.oneWay, road.isClosed]),
    );
  const hasNewRoads =
    was &&
    season.source === 'ROADS' &&
    (was.source !== 'ROADS' || roadsOf(before) !== roadsOf(document));
  const isNewlyEstimated = was && season.source === 'ESTIMATE' && was.source !== 'ESTIMATE';
  // Naming another source does not make a measurement of an estimate.
  const isRelabelled = was?.source === 'ESTIMATE' && season.source !== 'ESTIMATE';
  const open = [...document.places.keys()].filter((index) => {
    const place = document.places[index];
    if (hasNewRoads || isNewlyEstimated || (isRelabelled && !covered.has(index))) return true;
    const hasMoved = spots.has(place.key) && spots.get(place.key) !== spotOf(place);
    if (hasMoved && season.source === 'ESTIMATE') return true;
    if (hasMoved && covered.has(index)) {
      notes.add('A place that has moved keeps the times that its sheet of travel gives.');
    }
    return !covered.has(index) && (!was || !spots.has(place.key) || hasMoved);
  });
  if (open.length > 0) {
    fill(travel, jobOf(document, season, open));
    const how =
      season.source === 'ROADS' ? 'worked out from the roads' : 'estimated from coordinates';
    notes.add(
      `In the season ${quote(season.key)}, the times of ${open.length} of the places are ${how}.`,
    );
  }
  const isOld = document.places.map(({ key }) => spots.has(key));
  return { travel, changes: was ? legChanges(earlier, travel, isOld) : [] };
}

function legChanges(before: Travel, after: Travel, isOld: boolean[]): FieldChange[] {
  const changes: FieldChange[] = [];
  const show = (time: number): string | null => (time === NO_WAY ? null : `${minutesOf(time)} min`);
  let more = 0;
  after.places.forEach(({ id }, from) => {
    if (!isOld[from]) return;
    const [was, is] = [before, after].map(({ estimated }) => (estimated.has(from) ? 'yes' : 'no'));
    if (was !== is) changes.push({ field: `${id} is estimated`, before: was, after: is });
    after.seconds[from].forEach((time, to) => {
      const former = before.seconds[from][to];
      if (time === former || !isOld[to]) return;
      if (changes.length >= MOST_LEGS_SHOWN) more++;
      else
        changes.push({
          field: `${id} → ${after.places[to].id}`,
          before: show(former),
          after: show(time),
        });
    });
  });
  return more > 0
    ? [...changes, { field: 'more legs', before: null, after: String(more) }]
    : changes;
}
