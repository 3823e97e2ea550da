import { minutesOf, weekdayName } from '../../../solver/files/clock.js';
import { Lookup } from '../../../solver/files/lookup.js';
import {
  clockTime,
  type Problem,
  type Timetable,
  type TimetableDay,
  type TimetableRun,
  type TimeTotals,
} from '../../../solver/index.js';
import { showMinutes } from '../../words.js';
import { columns } from '../common/terminal.js';

/** Each day as a block of lines in clock times, with a blank line after it. */
export function timetableLines(problem: Problem, { runs }: Timetable): string[] {
  const lookup = new Lookup(problem);
  return runs.flatMap((run) => run.days.flatMap((day) => dayLines(lookup, run, day)));
}

function dayLines(lookup: Lookup, run: TimetableRun, day: TimetableDay): string[] {
  const { problem } = lookup;
  const time = (period: number): string => clockTime(problem.clock, period);
  const span = ({ start, end }: { start: number; end: number }): string =>
    `${time(start)}–${time(end)}`;
  const base = (hotel: string | null | undefined): string =>
    hotel ? `hotel ${label(lookup.hotels, hotel)}` : `depot ${label(lookup.depots, run.depot)}`;

  const rows = [[time(day.start), `Leave ${base(run.days[day.day - 2]?.hotel)}`]];
  for (const visit of day.visits) {
    const wait = visit.start - visit.arrival;
    const note = wait > 0 ? `, after a wait of ${duration(problem, wait)}` : '';
    rows.push([span(visit), label(lookup.lenders, visit.lender) + note]);
    if (visit.breakAfter && day.break) rows.push([span(day.break), 'Break']);
  }
  rows.push([time(day.end), `${day.hotel ? 'Stay at' : 'Back at'} ${base(day.hotel)}`]);

  const ofRun = run.days.length > 1 ? `, day ${day.day} of ${run.days.length}` : '';
  return [
    `Week ${day.week}, ${weekdayName(day.weekday ?? 0)}: run ${label(lookup.runs, run.run)}` +
      `${ofRun}, vehicle ${label(lookup.vehicles, run.vehicle)}`,
    ...columns(rows).map((line) => `  ${line}`),
    `  ${duration(problem, day.totals.elapsed)}: ${breakdown(problem, day.totals)}`,
    '',
  ];
}

/** Such as `Konnerud school [14]`, or the id alone where there is no name. */
export function label(items: Map<string, { name?: string }>, id: string | null): string {
  const name = items.get(id ?? '')?.name;
  return name && name !== id ? `${name} [${id}]` : (id ?? '');
}

export const duration = ({ clock }: Problem, periods: number): string =>
  showMinutes(minutesOf(clock, periods));

export function breakdown(problem: Problem, totals: TimeTotals): string {
  return (['driving', 'service', 'break', 'idle'] as const)
    .filter((part) => totals[part] > 0 || part === 'driving')
    .map((part) => `${duration(problem, totals[part])} ${part}`)
    .join(', ');
}
