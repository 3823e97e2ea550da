import type { GivenTimes } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { firstFew } from '../../words.js';
import { FileError, fileError } from '../table/fault.js';
import { readSheets } from '../formats/read.js';
import type { Sheet, Upload } from '../table/sheet.js';
import { findTable } from '../table/table.js';
import { settleHoles, type HoleRule } from './holes.js';
import { findLegTable, ignored, LEG_COLUMNS, sheetsFor, type TravelReading } from './leg-table.js';
import { Legs } from './legs.js';
import { travelFileReasons } from './reasons.js';
import { findSquare, readSquare } from './square.js';

/** The times between the places, from a square matrix or from a row for each leg. */
export async function readMatrixFile(
  upload: Upload,
  reading: TravelReading & { holes?: HoleRule },
): Promise<{ given: GivenTimes; warnings: TravelWarning[] }> {
  const { places, season, table: options = {}, holes = 'REFUSE' } = reading;
  const sheets = sheetsFor(await readSheets(upload), season, options);
  const legs = new Legs(places);
  const table = findTable(sheets, LEG_COLUMNS, options);
  const hasRows =
    (table.has('from') && table.has('to')) || Object.keys(options.mapping ?? {}).length > 0;
  const { sheet, warnings } = hasRows
    ? readRows(table.sheet, reading, legs)
    : readFirstSquare(options.sheet === undefined ? sheets : [table.sheet], reading, legs);

  if (legs.given.includes(0) && !legs.given.some((seconds) => seconds > 0)) {
    const reason = travelFileReasons.FILE_TIMES_ALL_ZERO();
    throw new FileError([{ sheet: sheet.name, ...reason }]);
  }
  // Whatever the rule for holes, a file that gives nothing is a mistake.
  settleHoles(legs, legs.given.some((seconds) => seconds > 0) ? holes : 'REFUSE', sheet.name);
  const strangers = ignored(travelFileReasons.PLACES_LEFT_OUT, [...legs.strangers]);
  return { given: legs.given, warnings: [...warnings, ...strangers] };
}

interface Outcome {
  sheet: Sheet;
  warnings: TravelWarning[];
}

function readRows(sheet: Sheet, reading: TravelReading, legs: Legs): Outcome {
  const { read, readSeconds, warnings } = findLegTable([sheet], {}, reading);
  read((row) => {
    const [from, to] = [row.need('from', legs.find), row.need('to', legs.find)];
    if (from !== undefined && to !== undefined) {
      row.get('time', (text) => legs.set(from, to, readSeconds(text, sheet)));
    }
    return true;
  });
  return { sheet, warnings };
}

function readFirstSquare(sheets: Sheet[], reading: TravelReading, legs: Legs): Outcome {
  for (const sheet of sheets) {
    const square = findSquare(sheet, reading);
    if (!square) continue;
    readSquare(square, reading, legs);
    return { sheet, warnings: [] };
  }
  const reason = travelFileReasons.NO_TRAVEL_HEADER({
    keys: firstFew(reading.places.map(({ id }) => id)),
  });
  throw fileError(reason, { sheet: sheets[0].name, row: sheets[0].rows.at(0)?.number });
}
