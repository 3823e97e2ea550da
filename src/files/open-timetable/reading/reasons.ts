import { defineReasons } from '../../../reasons.js';

export const readingReasons = defineReasons({
  TIMETABLE_TOO_MUCH_SERVICE:
    'A vehicle has more service than time ({rows?# row|# rows}). No plan may fit. Check these times. If one name stands for several vehicles, name each, or allow extra vehicles.',
  TIMETABLE_NOT_READ:
    'Part of the file is not read ({rows?# row|# rows}). Check that no stop is missing.',
  TIMETABLE_NO_TIMES: 'A row has no times ({rows?# row|# rows}). It was left out.',
  TIMETABLE_DEPARTURE_BEFORE_ARRIVAL:
    "The departure is not after the arrival ({rows?# row|# rows}). These stops were given the timetable's usual stay. Correct the times.",
  TIMETABLE_OVERLAP:
    'A vehicle is at two stops at once ({rows?# row|# rows}). Both were kept. Check the times, dates and vehicle.',
  TIMETABLE_DAY_MISMATCH:
    'The day disagrees with the date or the frequency ({rows?# row|# rows}). A day that the frequency names counts first, then the named day, from its first date on or after the start. Correct one of them.',
  TIMETABLE_DUPLICATE: 'A visit is listed twice ({rows?# row|# rows}). It was counted once.',
  TIMETABLE_FAR_AWAY:
    'A stop is far from most others ({rows?# row|# rows}). It was kept. Check its position.',
  TIMETABLE_DRIVE_TOO_LONG:
    'The estimated drive is longer than the time left for it ({rows?# row|# rows}). The estimate, a position or a time is wrong. Travel times from a routing service would tell.',
  TIMETABLE_MONTHLY:
    'A monthly stop is planned as four-weekly ({rows?# row|# rows}). That makes 13 visits a year for 12, on dates that drift through the month.',
  TIMETABLE_END_OF_MONTH:
    'The last or fifth weekday of the month becomes the fourth ({rows?# row|# rows}). A cycle has four weeks a month, and a fifth comes only four or five times a year. Check the dates of these stops.',
  TIMETABLE_WEEK_53:
    'A stop keeps to odd or even weeks ({rows?# row|# rows}). It is planned every other week. After a year with a week 53, odd and even weeks change places, so publish the cycle anew then.',
  TIMETABLE_NOT_IN_FORCE:
    'A row has ended, has not begun or does not repeat ({rows?# row|# rows}). It was left out.',
  TIMETABLE_EXCEPTIONS:
    'An exception is not a date ({rows?# row|# rows}). It was left out. Write dates such as 2026-12-21, or add a closure when you publish.',
  TIMETABLE_LOOKS_LIKE_BREAK:
    'A stop is named like a break ({rows?# row|# rows}). It was kept as a stop, as its type says. If it serves nobody, make its type Other.',
  STOP_NAMED: '{stop}.',
  TAKEN_AS_OF: 'The timetable is taken as it stands on {date:date}.',
  ROW_DOES_NOT_REPEAT: '{name} is visited only once.',
  ROW_ENDS_FIRST: '{name} ends on {end:date}, before it starts.',
  ROW_HAS_ENDED: '{name} ended on {end:date}.',
  ROW_NOT_BEGUN: '{name} does not start until {start:date}.',
  OPTION_RANGE: 'must be from {least} to {most}, not {value}',
  OPTION_PERIOD: 'must be 1, 2, 3, 5, 6, 10, 15 or 30, not {value}',
  OPTION_SHORT_DAY: 'must leave a day of an hour or more',
  OPTION_POINT: 'must give {name:q} a latitude within ±90 and a longitude within ±180',
  NO_FREQUENCY_COLUMN:
    'No column holds the frequency. Head one "frequency", or say how many weeks there are between visits.',
  CYCLE_FROM_WEEKS: 'The file gives no frequency. Going by its weeks, it repeats {cycle}.',
  CYCLE_FROM_DATES:
    'The file gives no frequency. Going by its dates, each stop is visited {cycle}.',
  CYCLE_OF_ONE_WEEK:
    'The file gives no frequency, week or date, so each stop is visited every week.',
  NO_FREQUENCY: 'The cell is empty. Fill it in, or say how many weeks there are between visits.',
  NO_WEEKDAY: 'The row names no weekday. Give one, or the date of a visit as the start.',
  NO_WEEK: 'Give the date of a visit as the start, to tell which week it is in.',
  WEEKS_FROM_ROUTES:
    "The file gives no dates or weeks. A vehicle's routes on one weekday take the weeks in turn, in the order of their names.",
  TIMES_ARE_AFTERNOON: 'A time such as 1:30 is taken as in the afternoon: {rows}.',
  COLUMN_AS: '{column} as {heading:lower}',
  COLUMNS_BY_CONTENTS: 'Going by its contents, the file has column {columns:list}.',
  OWN_EXPORT: 'The file looks like an export from Bokbuss, so no community is added to a name.',
  ALL_PUBLIC: 'Every stop is public. To hide households, add a column "type" that says Private.',
  STOP_HAS_NO_POSITION:
    'The stop has no position. Fill it in or place it yourself, or make the type Other if it is a break.',
  NOT_A_WEEK:
    '{text:q} is not a week of a cycle or a month. Write one such as 1, B or "2nd & 4th".',
});
