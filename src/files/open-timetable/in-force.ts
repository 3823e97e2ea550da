import { showDay, type Day } from '../../dates.js';
import type { Findings } from './findings.js';
import type { TimetableRow } from './stop-row.js';

/** The rows that make up the timetable on one date. */
export function rowsInForce(
  rows: TimetableRow[],
  { asOf, today }: { asOf?: Day; today: Day },
  findings: Findings,
): TimetableRow[] {
  const repeating = rows.filter(({ frequency }) => frequency.count !== 1);
  const date = asOf ?? usualDate(repeating, today);
  const kept = rows.filter((row) => {
    const reason = whyLeftOut(row, date);
    if (reason) findings.warn('NOT_IN_FORCE', [row], `${row.name} ${reason}.`);
    return !reason;
  });
  if (asOf === undefined && kept.length < repeating.length) {
    findings.assume('asOf', `The timetable is taken as it stands on ${showDay(date)}.`);
  }
  return kept;
}

function whyLeftOut(row: TimetableRow, date: Day): string | undefined {
  const { start = -Infinity, end = Infinity, frequency } = row;
  if (frequency.count === 1) return 'is visited only once';
  if (end < start) return `ends on ${showDay(end)}, before it starts`;
  if (end < date) return `ended on ${showDay(end)}`;
  // A row in its first round may not have had its turn yet.
  const lastTurn = date + 7 * (frequency.everyWeeks + 1);
  return start > lastTurn ? `does not start until ${showDay(start)}` : undefined;
}

/** Today; but a timetable that is yet to come, or is mostly over, once all its rows have begun. */
function usualDate(rows: TimetableRow[], today: Day): Day {
  const latestOf = (days: Day[]): Day =>
    days.reduce((latest, day) => Math.max(latest, day), -Infinity);
  const starts = rows.flatMap(({ start }) => start ?? []);
  const pastEnds = rows.flatMap(({ end }) => (end !== undefined && end < today ? end : []));
  if (2 * pastEnds.length <= rows.length) return Math.max(today, latestOf(starts));
  return latestOf(starts.length > 0 ? starts : pastEnds);
}
