import { readText } from '../table/cells.js';
import { type GivenPosition, POSITION_COLUMNS, readPosition } from '../table/positions.js';
import { readSheets } from './read.js';
import type { Upload } from '../table/sheet.js';
import { findTable } from '../table/table.js';

const COLUMNS = {
  stop: { names: ['Stop', 'Stoppested', 'name', 'navn'], required: true },
  lat: { ...POSITION_COLUMNS.lat, required: true },
  lon: { ...POSITION_COLUMNS.lon, required: true },
};

/** From a sheet with a row for each stop. */
export async function readGivenPositions(upload: Upload): Promise<GivenPosition[]> {
  return findTable(await readSheets(upload), COLUMNS).read((row) => {
    const [stop, point] = [row.need('stop', readText), readPosition(row)];
    return stop && point ? { stop, latitude: point.lat, longitude: point.lon } : undefined;
  });
}
