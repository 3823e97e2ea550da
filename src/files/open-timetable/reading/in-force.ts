import { showDay, type Day } from '../../../dates.js';
import type { Reason } from '../../../reasons.js';
import type { Findings } from './findings.js';
import { readingReasons } from './reasons.js';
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
    if (reason) findings.warn('NOT_IN_FORCE', [row], reason);
    return !reason;
  });
  if (asOf === undefined && kept.length < repeating.length) {
    findings.assume('asOf', readingReasons.TAKEN_AS_OF({ date: showDay(date) }));
  }
  return kept;
}

function whyLeftOut(row: TimetableRow, date: Day): Reason | undefined {
  const { name, start = -Infinity, end = Infinity, frequency } = row;
  if (frequency.count === 1) return readingReasons.ROW_DOES_NOT_REPEAT({ name });
  if (end < start) return readingReasons.ROW_ENDS_FIRST({ name, end: showDay(end) });
  if (end < date) return readingReasons.ROW_HAS_ENDED({ name, end: showDay(end) });
  // A row in its first round may not have had its turn yet.
  const lastTurn = date + 7 * (frequency.everyWeeks + 1);
  return start > lastTurn
    ? readingReasons.ROW_NOT_BEGUN({ name, start: showDay(start) })
    : undefined;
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
