import { readYesNo } from '../table/cells.js';
import type { Table } from '../table/table.js';

export const JUNCTION_COLUMN = { junction: { names: ['Junction', 'Kryss', 'Veikryss'] } };

/** A network's list of places has its junctions too, which need no times. Returns how many. */
export function dropJunctions({ rows }: Table<string>): number {
  const count = rows.length;
  let kept = 0;
  for (const row of rows) if (!row.get('junction', readYesNo)) rows[kept++] = row;
  rows.length = kept;
  return count - kept;
}
