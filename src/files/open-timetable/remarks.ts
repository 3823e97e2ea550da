// How the import took what is no contradiction, but is not carried over as it stands.
import { groupBy, sumBy } from '../../lists.js';
import { cycleNamed, rowsNamed, term } from '../../words.js';
import { type Findings, named } from './reading/findings.js';
import { isStop, type TimetableRow } from './reading/stop-row.js';
import { openTimetableReasons } from './reasons.js';
import type { Service } from './to-problem.js';

export function noteRows(rows: TimetableRow[], isMonthlyCycle: boolean, findings: Findings): void {
  const stops = rows.filter(isStop);
  for (const row of stops.filter(({ isNamedLikeBreak }) => isNamedLikeBreak)) {
    findings.warn('LOOKS_LIKE_BREAK', [row], named(row.name));
  }
  for (const row of stops.filter(({ hasUnreadExceptions }) => hasUnreadExceptions)) {
    findings.warn('EXCEPTIONS', [row], named(row.name));
  }
  const monthly = stops.filter(({ frequency }) => frequency.isMonthly && !isMonthlyCycle);
  for (const own of groupBy(monthly, ({ vehicle }) => vehicle)) {
    findings.warn(
      'MONTHLY',
      own,
      openTimetableReasons.MONTHLY_ROWS({ vehicle: own[0].vehicle, count: own.length }),
    );
  }

  const fates = [
    ['private', openTimetableReasons.PRIVATE_ROWS],
    ['dynamic', openTimetableReasons.DYNAMIC_ROWS],
    ['break', openTimetableReasons.BREAK_ROWS],
    ['errand', openTimetableReasons.ERRAND_ROWS],
  ] as const;
  for (const [type, fate] of fates) {
    const numbers = rows.filter((row) => row.type === type).map(({ number }) => number);
    if (numbers.length > 0) findings.assume(undefined, fate({ rows: rowsNamed(numbers) }));
  }
}

export function noteSeries({ series, days, weeks, isMonthly }: Service, findings: Findings): void {
  findings.assume(
    undefined,
    openTimetableReasons.ASSUMED_CYCLE({
      cycle: isMonthly ? term(['every month', 'hver måned']) : cycleNamed(weeks),
      days: days.length,
    }),
  );
  const shared = groupBy(
    series.filter(({ sharesStop }) => sharesStop),
    ({ visits }) => visits[0].place.id,
  );
  if (shared.length > 0) {
    const lenders = sumBy(shared, ({ length }) => length);
    findings.assume(
      undefined,
      openTimetableReasons.SEPARATE_LENDERS({ lenders, stops: shared.length }),
    );
  }
}
