// What runs on a thread: a scenario as a workbook, and a workbook as a problem.
import type { Problem } from '../../../../solver/index.js';
import { newSeason } from '../../../files/document/seasons.js';
import { problemOfDocument } from '../../../files/document/to-problem.js';
import { writeDocument } from '../../../files/sheets/write-workbook.js';
import { FileError } from '../../../files/table/fault.js';
import type { Reason } from '../../../reasons.js';
import type { Travel } from '../../../travel/travel.js';
import { impliedRowsOf } from '../../scenarios/implied-travel.js';
import { matricesOf } from '../../scenarios/problem-travel.js';
import { documentOf } from '../../scenarios/rows.js';
import { fill } from '../../travel/jobs.js';
import { matrixOf } from './matrix-rows.js';
import { firstDocument, proposeImport } from './propose.js';
import type { Outcome, SheetRequest } from './request.js';
import { isImplied, jobOf, storedTravel } from './seasons.js';
import { IMPLIED, type StoredScenario } from './stored.js';

/** So many legs make about 40 MB, which can still be imported again. */
const MOST_LEGS = 18_000_000;

export function workbookOf(stored: StoredScenario): Promise<Uint8Array> {
  const document = documentOf(stored);
  const sheets = new Map<string, Travel>();
  const legs = document.places.length ** 2;
  let room = MOST_LEGS;
  const isActive = ({ key }: { key: string }): number =>
    Number(key === document.rules.activeSeason);
  for (const season of document.seasons.toSorted((one, other) => isActive(other) - isActive(one))) {
    if (isImplied(document, season, stored)) continue;
    const travel = storedTravel(document, season, stored);
    // What its source gives again needs no sheet, but a small network's times are worth reading.
    if (season.source === 'ESTIMATE' || (season.source === 'ROADS' && legs > MOST_LEGS / 100)) {
      const again = storedTravel(document, season);
      fill(again, jobOf(document, season, [...document.places.keys()]));
      if (isSame(travel, again)) continue;
    }
    const cells = legs * (travel.metres ? 2 : 1);
    if (cells > room) continue;
    room -= cells;
    sheets.set(season.key, travel);
  }
  return writeDocument(document, sheets, stored.contacts !== undefined);
}

const isSame = (one: Travel, other: Travel): boolean =>
  one.estimated.size === other.estimated.size &&
  (['seconds', 'metres'] as const).every(
    (cells) => JSON.stringify(one[cells]) === JSON.stringify(other[cells]),
  );

/** The problem that a solve would get from a workbook or a sheet of lenders, with no database. */
export async function problemOfSheets(
  request: SheetRequest,
): Promise<{ problem: Problem; notes: Reason[] }> {
  const { report, outcome } = await proposeImport(request);
  if (!outcome) throw new FileError(report.faults);
  return { problem: problemOf(outcome), notes: report.notes };
}

function problemOf(outcome: Outcome): Problem {
  const { change, identities, matrices } = outcome;
  const { rules, places: entries } = change.after;
  const places = [...identities.places.values()].map((place, index) => ({
    ...place,
    latitude: entries[index].lat,
    longitude: entries[index].lon,
  }));
  const active =
    matrices?.find(({ season }) => season === rules.activeSeason) ??
    matrixOf(change.after, change.after.seasons[0], undefined, outcome);
  const times = active.rows;
  const impliedRow = impliedRowsOf(places);
  const travel = new Map(
    times.map(({ originId, seconds, metres }) => [
      originId,
      {
        seconds: seconds === IMPLIED ? impliedRow(originId) : (JSON.parse(seconds) as number[]),
        metres: JSON.parse(metres) as number[],
      },
    ]),
  );
  return problemOfDocument(change.after, {
    ...matricesOf(places, rules.periodMinutes, active, travel),
    travelIsEstimated: active.source === 'ESTIMATE',
    estimatedKeys: new Set(
      entries.filter((_, index) => times[index]?.isEstimated).map(({ key }) => key),
    ),
  });
}

export function templateOf(locale: string): Promise<Uint8Array> {
  const document = firstDocument('Bokbuss', { locale });
  document.seasons = [newSeason(document.rules.activeSeason, 'ESTIMATE', true)];
  return writeDocument(document, new Map(), true);
}
