// What runs on a thread: a scenario as a workbook, and a workbook as a problem.
import type { Problem } from '../../../../solver/index.js';
import { writeBook } from '../../../files/sheets/write-workbook.js';
import { FileError } from '../../../files/table/fault.js';
import type { Travel } from '../../../travel/travel.js';
import { impliedRowsOf } from '../../scenarios/implied-travel.js';
import { problemOf, travelOf } from '../../scenarios/to-problem.js';
import { fill } from '../../travel/jobs.js';
import { bookOf } from './book-of-rows.js';
import { firstBook, proposeImport, type SheetRequest } from './propose.js';
import { isImplied, jobOf, storedTravel } from './seasons.js';
import { IMPLIED, type StoredScenario } from './stored.js';

/** So many legs make about 40 MB, which can still be imported again. */
const MOST_LEGS = 18_000_000;

export function workbookOf(stored: StoredScenario): Promise<Uint8Array> {
  const book = bookOf(stored);
  const sheets = new Map<string, Travel>();
  const legs = book.places.length ** 2;
  const isActive = ({ key }: { key: string }): number => Number(key === book.rules.activeSeason);
  for (const season of book.seasons.toSorted((one, other) => isActive(other) - isActive(one))) {
    if (isImplied(book, season, stored)) continue;
    const travel = storedTravel(book, season, stored);
    // What its source gives again needs no sheet, but a small network's times are worth reading.
    if (season.source === 'ESTIMATE' || (season.source === 'ROADS' && legs > MOST_LEGS / 100)) {
      const again = storedTravel(book, season);
      fill(again, jobOf(book, season, [...book.places.keys()]));
      if (isSame(travel, again)) continue;
    }
    if ((sheets.size + 1) * legs <= MOST_LEGS) sheets.set(season.key, travel);
  }
  return writeBook(book, sheets, stored.contacts !== undefined);
}

const isSame = (one: Travel, other: Travel): boolean =>
  one.estimated.size === other.estimated.size &&
  one.seconds.every((row, from) => row.every((time, to) => time === other.seconds[from][to]));

/** The problem that a solve would get from a workbook, with no database. */
export async function problemOfWorkbook(upload: SheetRequest['upload']): Promise<Problem> {
  const { report, outcome } = await proposeImport({ upload, kind: 'WORKBOOK' });
  if (!outcome) throw new FileError(report.faults);
  const { rows, matrices } = outcome;
  const active = matrices?.find(({ season }) => season === rows.activeSeason);
  const times = active?.rows ?? [];
  const estimated = times.filter(({ isEstimated }) => isEstimated).map(({ originId }) => originId);
  const impliedRow = impliedRowsOf(rows.places);
  const travel = new Map(
    times.map(({ originId, seconds }) => [
      originId,
      seconds === IMPLIED ? impliedRow(originId) : (JSON.parse(seconds) as number[]),
    ]),
  );
  return problemOf({
    ...rows,
    travel: travelOf(rows, travel),
    estimatedIds: new Set(active?.source === 'ESTIMATE' ? [rows.id, ...estimated] : estimated),
  });
}

export function templateOf(locale: string): Promise<Uint8Array> {
  const book = firstBook('Bokbuss', { locale });
  book.seasons = [{ key: book.rules.activeSeason, source: 'ESTIMATE' }];
  return writeBook(book, new Map(), true);
}
