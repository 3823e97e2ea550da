import type { ConvertedTimetable } from '../../files/open-timetable/convert.js';
import type { Saving } from '../../files/open-timetable/saving.js';
import { count, rowsNamed, showCycle, showMinutes } from '../../words.js';
import { flagOf } from '../common/refusals.js';
import { columns } from '../common/terminal.js';

/** What was read, assumed and found. @param mostCases Of each kind of warning. */
export function noteLines(timetable: ConvertedTimetable, mostCases = Infinity): string[] {
  const { problem, assumptions, warnings } = timetable;
  const size = [count(problem.lenders.length, 'lender'), count(problem.vehicles.length, 'vehicle')];
  return [
    `${problem.name}: ${size.join(' and ')}, ${showCycle(problem.weeks)}`,
    '',
    'Assumed',
    ...assumptions.map(
      ({ option, message }) => `  ${message}${option ? ` (${flagOf(option)})` : ''}`,
    ),
    '',
    ...warnings.flatMap(({ message, cases }) => [
      `Warning: ${message}`,
      ...cases
        .slice(0, mostCases)
        .map(
          (each) =>
            `  ${each.rows.length > 0 ? `${rowsNamed(each.rows).message}: ` : ''}${each.message}`,
        ),
      ...(cases.length > mostCases
        ? [`  and ${cases.length - mostCases} more, which "bokbuss convert" lists`]
        : []),
      '',
    ]),
  ];
}

type Today = Pick<
  Saving,
  'timetableMinutes' | 'retimedMinutes' | 'baselineDays' | 'baselineIsValid'
>;

function todayRows(today: Today): string[][] {
  const days = `in ${count(today.baselineDays, 'day')}, depot to depot`;
  return [
    [
      "Today's timetable",
      showMinutes(today.timetableMinutes),
      'by its own times, first stop to last',
    ],
    [
      'Today, timed again',
      showMinutes(today.retimedMinutes),
      today.baselineIsValid ? days : `${days}; invalid`,
    ],
  ];
}

export const todayLines = (today: Today): string[] => columns(todayRows(today));

export function savingLines(saving: Saving): string[] {
  const days = `in ${count(saving.planDays, 'day')}, depot to depot`;
  return [
    '',
    ...columns([...todayRows(saving), ['This plan', showMinutes(saving.planMinutes), days]]),
    '',
    saving.message,
    saving.details.message,
  ];
}

/** Said again at the end, since the warnings have long scrolled past. */
export function remedyLines({ warnings }: ConvertedTimetable): string[] {
  const overloads = warnings.find(({ kind }) => kind === 'TOO_MUCH_SERVICE')?.cases ?? [];
  return [
    ...overloads.map(({ rows, message }) => `See ${rowsNamed(rows).message}: ${message}`),
    'Correct what the warnings name, or allow more with --extra-vehicles, --max-day or --window.',
  ];
}
