import { isDeepStrictEqual } from 'node:util';
import type { ScenarioDocument } from '../../../files/document/document.js';
import { minutesOf } from '../../../files/document/field.js';
import type { FieldChange } from '../../../files/sheets/changes.js';
import type { Draft } from '../../../files/sheets/draft.js';
import type { WorkbookTravel } from '../../../files/sheets/read-workbook.js';
import { spotOf } from '../../../files/sheets/sites.js';
import { DISTANCES, readTravelSheet } from '../../../files/sheets/travel-sheet.js';
import { correctionsStand } from '../../../travel/corrections.js';
import { drivingOf } from '../../../travel/osm/driving.js';
import { NO_WAY, type Travel, UNMEASURED } from '../../../travel/travel.js';
import { fill } from '../../travel/jobs.js';
import { importReasons } from '../reasons.js';
import { followRoads } from './follow-roads.js';
import {
  copyOf,
  correctionsIn,
  isImplied,
  jobOf,
  roadsIn,
  type Season,
  storedTravel,
} from './seasons.js';
import type { StoredScenario } from './stored.js';

export interface ImportedSeason {
  /** Without its corrections. */
  travel: Travel;
  changes: FieldChange[];
}

const MOST_LEGS_SHOWN = 20;

/** The times of each season after an import, unless they are the estimates and nothing else. */
export function importedSeasons(
  draft: Draft,
  workbook: WorkbookTravel,
  stored?: StoredScenario,
): Map<string, ImportedSeason> {
  const { document } = draft;
  const seasons = document.seasons.filter(
    (season) => workbook.sheets.has(season.key) || !isImplied(document, season, stored),
  );
  return new Map(
    seasons.map((season) => [season.key, importedSeason(draft, season, workbook, stored)]),
  );
}

/** The stored times, then the sheet's, then those of the season's source for the rest. */
function importedSeason(
  draft: Draft,
  season: Season,
  workbook: WorkbookTravel,
  stored?: StoredScenario,
): ImportedSeason {
  const { document, before } = draft;
  const earlier = storedTravel(document, season, stored);
  const travel = copyOf(earlier);
  const known = new Set(before.places.map(({ key }) => key));
  const sheet = workbook.sheets.get(season.key);
  const covered = sheet
    ? readTravelSheet(sheet, travel, (key) => known.has(key))
    : new Set<number>();
  const distances = workbook.distanceSheets.get(season.key);
  if (distances) readTravelSheet(distances, travel, (key) => known.has(key), DISTANCES);
  const was = before.seasons.find(({ key }) => key === season.key);
  if (was && season.source === 'OSM' && !isDeepStrictEqual(drivingOf(was), drivingOf(season)))
    draft.note(importReasons.REFRESH_FOR_NEW_BUS({ season: season.key }));

  const roads = roadsIn(document.roads, season);
  const { exportedRoads = document.roads } = workbook;
  // A copy keeps its times as they are, also those that 0.1.0 let differ from the roads.
  const isCopy = !was && sheet && isDeepStrictEqual(roads, roadsIn(exportedRoads, season));
  const isByRoads = season.source === 'ROADS' && roads.length > 0 && !isCopy;
  if (isByRoads) followRoads(draft, season, { earlier, travel, covered }, workbook.exportedRoads);
  else fillOpen(draft, season, travel, covered);
  if (!was) return { travel, changes: [] };

  noteStandingCorrections(draft, season, earlier, travel);
  const isOld = document.places.map(({ key }) => known.has(key));
  return {
    travel,
    changes: legChanges(
      corrected(earlier, before, season),
      corrected(travel, document, season),
      isOld,
    ),
  };
}

function fillOpen(draft: Draft, season: Season, travel: Travel, covered: Set<number>): void {
  const { document, before } = draft;
  const spots = new Map(before.places.map((place) => [place.key, spotOf(place)]));
  const was = before.seasons.find(({ key }) => key === season.key);
  const isNewlyEstimated = was && season.source === 'ESTIMATE' && was.source !== 'ESTIMATE';
  // Naming another source does not make a measurement of an estimate.
  const isRelabelled = was?.source === 'ESTIMATE' && season.source !== 'ESTIMATE';
  const open = [...document.places.keys()].filter((index) => {
    const place = document.places[index];
    if (isNewlyEstimated || (isRelabelled && !covered.has(index))) return true;
    const hasMoved = spots.has(place.key) && spots.get(place.key) !== spotOf(place);
    if (hasMoved && season.source === 'ESTIMATE') return true;
    if (hasMoved && covered.has(index)) {
      draft.note(importReasons.MOVED_KEEPS_TIMES());
    }
    return !covered.has(index) && (!was || !spots.has(place.key) || hasMoved);
  });
  if (open.length === 0) return;
  fill(travel, jobOf(document, season, open));
  const { TIMES_FROM_ROADS, TIMES_ESTIMATED } = importReasons;
  draft.note(
    (season.source === 'ROADS' ? TIMES_FROM_ROADS : TIMES_ESTIMATED)({
      season: season.key,
      count: open.length,
    }),
  );
}

function noteStandingCorrections(
  draft: Draft,
  season: Season,
  earlier: Travel,
  travel: Travel,
): void {
  const legs = correctionsIn(draft.document, season).filter(
    ({ from, to, seconds }) =>
      ![earlier.seconds[from][to], seconds].includes(travel.seconds[from][to]),
  );
  if (legs.length === 0) return;
  draft.note(
    correctionsStand(
      legs.map((leg) => ({ ...leg, sourceSeconds: travel.seconds[leg.from][leg.to] })),
      travel.places,
    ),
  );
}

function corrected(travel: Travel, document: ScenarioDocument, season: Season): Travel {
  const legs = correctionsIn(
    { ...document, places: travel.places.map(({ id: key }) => ({ key })) },
    season,
  );
  const whole = legs.length > 0 ? copyOf(travel) : travel;
  for (const { from, to, seconds } of legs) whole.seconds[from][to] = seconds;
  return whole;
}

function legChanges(before: Travel, after: Travel, isOld: boolean[]): FieldChange[] {
  const changes: FieldChange[] = [];
  const metresOf = ({ metres }: Travel, from: number, to: number): number =>
    from === to ? UNMEASURED : (metres?.[from][to] ?? UNMEASURED);
  const show = (travel: Travel, from: number, to: number): string | null => {
    const [time, metres] = [travel.seconds[from][to], metresOf(travel, from, to)];
    if (time === NO_WAY) return null;
    return `${minutesOf(time)} min${metres === UNMEASURED ? '' : `, ${metres / 1000} km`}`;
  };
  let more = 0;
  after.places.forEach(({ id }, from) => {
    if (!isOld[from]) return;
    const [was, is] = [before, after].map(({ estimated }) => (estimated.has(from) ? 'yes' : 'no'));
    if (was !== is) changes.push({ field: `${id} is estimated`, before: was, after: is });
    after.seconds[from].forEach((time, to) => {
      const isAsLong = time === NO_WAY || metresOf(before, from, to) === metresOf(after, from, to);
      if ((time === before.seconds[from][to] && isAsLong) || !isOld[to]) return;
      if (changes.length >= MOST_LEGS_SHOWN) more++;
      else
        changes.push({
          field: `${id} → ${after.places[to].id}`,
          before: show(before, from, to),
          after: show(after, from, to),
        });
    });
  });
  return more > 0
    ? [...changes, { field: 'more legs', before: null, after: String(more) }]
    : changes;
}
