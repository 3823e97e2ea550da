import type { Problem } from '../../../solver/index.js';
import type { Upload } from '../../files/table/sheet.js';
import { problemOfSheets } from '../../planning/importing/sheets/workbook.js';
import { count } from '../../words.js';
import { UsageError } from '../common/command.js';
import { failureIn } from '../io/upload.js';
import type { TimetableFlags } from '../timetable/flags.js';
import { timetableOptionsOf } from '../timetable/options.js';

/** A list of stops with no times, as a problem with a fleet that is large enough. */
export async function readLenderFile(
  path: string,
  upload: Upload,
  flags: TimetableFlags,
): Promise<{ problem: Problem; notes: string[] }> {
  const { name, depots = [], coordinates, positions, table } = await timetableOptionsOf(flags);
  if (depots.length > 1) throw new UsageError('A list of stops with no times takes one --depot.');
  const request = { upload, name, coordinates, positions, table, fleet: { depot: depots.at(0) } };
  const { problem, notes } = await problemOfSheets({ ...request, kind: 'LENDERS' }).catch(
    failureIn(path),
  );
  const holding = notes.filter(({ reason }) => !(flags.osm && reason === 'TRAVEL_ESTIMATED'));
  const heading = `${problem.name}: ${count(problem.lenders.length, 'lender')}, from a list of stops with no times`;
  return {
    problem,
    notes: [heading, '', 'Assumed', ...holding.map(({ message }) => `  ${message}`), ''],
  };
}
