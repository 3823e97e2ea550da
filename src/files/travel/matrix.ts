import type { Given } from '../../travel/travel.js';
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
import { findSquare, lengthUnitOf, readSquare } from './square.js';

/** The times between the places, and any distances, from a square matrix or from a row for each leg. */
export async function readMatrixFile(
  upload: Upload,
  reading: TravelReading & { holes?: HoleRule },
): Promise<Given & { warnings: TravelWarning[] }> {
  const { places, season, table: options = {}, holes = 'REFUSE' } = reading;
  const sheets = sheetsFor(await readSheets(upload), season, options);
  const [legs, lengths] = [new Legs(places), new Legs(places)];
  const table = findTable(sheets, LEG_COLUMNS, options);
  const hasRows =
    (table.has('from') && table.has('to')) || Object.keys(options.mapping ?? {}).length > 0;
  const { sheet, warnings } = hasRows
    ? readRows(table.sheet, reading, legs, lengths)
    : readSquares(options.sheet === undefined ? sheets : [table.sheet], reading, legs, lengths);

  if (legs.given.includes(0) && !legs.given.some((seconds) => seconds > 0)) {
    const reason = travelFileReasons.FILE_TIMES_ALL_ZERO();
    throw new FileError([{ sheet: sheet.name, ...reason }]);
  }
  // Whatever the rule for holes, a file that gives nothing is a mistake.
  settleHoles(legs, legs.given.some((seconds) => seconds > 0) ? holes : 'REFUSE', sheet.name);
  const strangers = ignored(travelFileReasons.PLACES_LEFT_OUT, [...legs.strangers]);
  const hasLengths = lengths.given.some((metres) => metres > 0);
  if (hasLengths && holes === 'MIRROR') lengths.mirror();
  return {
    given: legs.given,
    metres: hasLengths ? lengths.given : undefined,
    warnings: [...warnings, ...strangers],
  };
}

interface Outcome {
  sheet: Sheet;
  warnings: TravelWarning[];
}

function readRows(sheet: Sheet, reading: TravelReading, legs: Legs, lengths: Legs): Outcome {
  const { read, readSeconds, readMetres, warnings } = findLegTable([sheet], {}, reading);
  read((row) => {
    const [from, to] = [row.need('from', legs.find), row.need('to', legs.find)];
    if (from !== undefined && to !== undefined) {
      row.get('time', (text) => legs.set(from, to, readSeconds(text, sheet)));
      if (readMetres && legs.get(from, to) >= 0)
        row.get('distance', (text) => lengths.set(from, to, readMetres(text, sheet)));
    }
    return true;
  });
  return { sheet, warnings };
}

/** The first square of times, and the first of distances. */
function readSquares(sheets: Sheet[], reading: TravelReading, legs: Legs, lengths: Legs): Outcome {
  const squares = sheets.flatMap((sheet) => findSquare(sheet, reading) ?? []);
  const times = squares.find((square) => !lengthUnitOf(square)) ?? squares.at(0);
  if (times) {
    readSquare(times, reading, legs);
    const distances = squares.find((square) => square !== times && lengthUnitOf(square));
    if (distances) readSquare(distances, reading, lengths, lengthUnitOf(distances));
    return { sheet: times.sheet, warnings: [] };
  }
  const reason = travelFileReasons.NO_TRAVEL_HEADER({
    keys: firstFew(reading.places.map(({ id }) => id)),
  });
  throw fileError(reason, { sheet: sheets[0].name, row: sheets[0].rows.at(0)?.number });
}
