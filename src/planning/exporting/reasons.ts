import { defineReasons } from '../../reasons.js';

export const exportReasons = defineReasons({
  CALENDAR_NEEDS_ONE_KEY:
    'A calendar is of one stop, one vehicle or one depot. Give exactly one key.',
  TOO_MANY_CALENDAR_VISITS:
    'That would be {count} visits, and a file holds {most} at most. Choose fewer dates, or one vehicle.',
  NO_SUCH_SOURCE: 'There is no {kind} here.',
  CYCLE_HAS_NO_DATES: 'The cycle was withdrawn or replaced before it began, so it has no dates.',
  TOO_MANY_DAY_SHEETS:
    'That would be {count} day sheets, and a file holds {most} at most. Choose fewer dates, a depot or a vehicle.',
  TOO_MANY_VISITS_FOR_SHEET:
    'That would be {count} visits, and a sheet holds {most} at most. Choose fewer dates.',
  NO_VISIT_IN_MUNICIPALITY: 'must be one with a visit on these dates: {names:list}',
  NOT_A_DATE_OPTION: 'must be a date such as 2027-01-04',
  NOT_ONE_KEY: 'must be one key',
  NOT_A_MONDAY_OPTION: 'must be a Monday such as 2027-01-04',
  NOT_A_LOCALE_OPTION: 'must be a language tag such as en or nb-NO',
  OPTION_DOES_NOT_APPLY: 'does not apply to this file',
  EXPORT_ENDS_FIRST: 'must not be before {from:date}',
  EXPORT_TOO_LONG: 'must be {last:date} at the latest, for {days} days in all',
  NOT_IN_TIMETABLE: 'must be the key of a {option} in the timetable',
  TOO_MANY_PLAN_SHEETS:
    'That would be {count} day sheets, and a file holds {most} at most. Choose a depot or a vehicle.',
  TOO_MANY_POSTERS:
    "That would be {count} posters, and a file holds {most} at most. Ask for one depot's or vehicle's, from a cycle.",
  BEFORE_FIRST_CYCLE: 'must be {first:date} or later, when the first cycle begins',
});
