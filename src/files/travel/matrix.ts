import type { GivenTimes } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { FileError } from '../table/fault.js';
import { readSheets } from '../table/read.js';
import type { Sheet, Upload } from '../table/sheet.js';
import { findTable } from '../table/table.js';
import { settleHoles, type HoleRule } from './holes.js';
import {
  findLegTable,
  ignored,
  LEG_COLUMNS,
  sampleOf,
  sheetsFor,
  type TravelReading,
} from './leg-table.js';
import { Legs } from './legs.js';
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
    const message =
      'Every travel time is 0, so plans would leave no time for driving. Fill in the times, and check that they were not rounded down from a larger unit.';
    throw new FileError([{ sheet: sheet.name, message }]);
  }
  // Whatever the rule for holes, a file that gives nothing is a mistake.
  settleHoles(legs, legs.given.some((seconds) => seconds > 0) ? holes : 'REFUSE', sheet.name);
  const strangers = ignored('These are no places of the scenario, and were left out', [
    ...legs.strangers,
  ]);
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
  const keys = sampleOf(reading.places.map(({ id }) => id));
  const message =
    'The file has no header that can be read. Head its columns "From", "To" and "Minutes", or map from, to and time to their letters. ' +
    `For a square matrix, put the places' keys or names along the top and down the side: ${keys || 'the scenario has none yet'}.`;
  throw new FileError([{ sheet: sheets[0].name, row: sheets[0].rows.at(0)?.number, message }]);
}
