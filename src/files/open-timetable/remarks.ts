// How the import took what is no contradiction, but is not carried over as it stands.
import { groupBy, sumBy } from '../../lists.js';
import { count, showCycle, showRows } from '../../words.js';
import type { Findings } from './findings.js';
import { isStop, type TimetableRow } from './stop-row.js';
import type { Service } from './to-problem.js';

export function noteRows(rows: TimetableRow[], isMonthlyCycle: boolean, findings: Findings): void {
  const stops = rows.filter(isStop);
  for (const row of stops.filter(({ isNamedLikeBreak }) => isNamedLikeBreak)) {
    findings.warn('LOOKS_LIKE_BREAK', [row], `${row.name}.`);
  }
  for (const row of stops.filter(({ hasUnreadExceptions }) => hasUnreadExceptions)) {
    findings.warn('EXCEPTIONS', [row], `${row.name}.`);
  }
  const monthly = stops.filter(({ frequency }) => frequency.isMonthly && !isMonthlyCycle);
  for (const own of groupBy(monthly, ({ vehicle }) => vehicle)) {
    findings.warn('MONTHLY', own, `${own[0].vehicle} has ${count(own.length, 'monthly row')}.`);
  }

  const fates: [TimetableRow['type'], string][] = [
    ['private', 'Private stops are served, and hidden from the public'],
    ['dynamic', 'Dynamic stops are served like any other, and hidden from the public'],
    ['break', "Breaks are not stops. The day's break stands for them"],
    ['errand', "Fuel and other errands are left out of today's plan and of new ones"],
  ];
  for (const [type, fate] of fates) {
    const numbers = rows.filter((row) => row.type === type).map(({ number }) => number);
    if (numbers.length > 0) findings.assume(undefined, `${fate}: ${showRows(numbers)}.`);
  }
}

export function noteSeries({ series, days, weeks, isMonthly }: Service, findings: Findings): void {
  findings.assume(
    undefined,
    `The cycle repeats ${isMonthly ? 'every month' : showCycle(weeks)}. A plan may use today's ${count(days.length, 'day')} ` +
      'on the road, and leave out any that it does not need.',
  );
  const shared = groupBy(
    series.filter(({ sharesStop }) => sharesStop),
    ({ visits }) => visits[0].place.id,
  );
  if (shared.length > 0) {
    const lenders = sumBy(shared, ({ length }) => length);
    findings.assume(
      undefined,
      `Visits to one stop on different days or at different times are separate lenders, which ` +
        `keep their days: ${lenders} at ${count(shared.length, 'stop')}.`,
    );
  }
  findings.assume(undefined, 'Travel times are estimated from coordinates, not measured on roads.');
}
