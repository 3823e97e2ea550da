import { defineReasons } from '../../reasons.js';

type Range = { least: number; most: number };

/** The rules that a scenario keeps. Each goes on from the name of a field. */
export const documentReasons = defineReasons({
  NOT_A_CLOSED_ROAD:
    'must give each one point on a road, or 3 to {most} corners of an area, in degrees',
  TOO_MANY_CLOSED_ROADS: 'may close {most} roads or areas at most',
  CLOSED_ROAD_UNREAD: '{text:q} is not a name and a position, such as "Fjordvegen: 60.5 7.03".',
  OUT_OF_RANGE: ({ least, most }: Range) => `must be from ${least} to ${most}`,
  LATITUDE_MAY_BE_LONGITUDE: () => 'must be from -90 to 90; it may be swapped with the longitude',
  NOT_A_FLAG: () => 'must be true or false',
  NOT_A_TIME: () => 'must be a time',
  NOT_IN_SCENARIO: () => 'must name something of its kind in this scenario',
  LISTED_TWICE: () => 'has this twice',
  KEY_TAKEN: ({ kind }: { kind: string }) => `is taken by another ${kind}`,

  DAY_TOO_SHORT: ({ dayStart }: { dayStart: string }) =>
    `must be a period or more after ${dayStart}`,
  DAY_PAST_MIDNIGHT: ({ most }: { most: number }) =>
    `must be at most ${most}, because a stored scenario's day may not pass midnight`,
  MONTHLY_NEEDS_FOUR_WEEKS: () => 'must be 4 in a monthly cycle',
  NOT_A_SEASON: ({ seasons }: { seasons: string[] }) =>
    `must be one of the seasons: ${seasons.join(', ')}`,
  TOO_MANY_PLACES: ({ most, count }: { most: number; count: number }) =>
    `A scenario may have ${most} places, and this would have ${count}. Split it by depot.`,
  PRIZES_TOO_LARGE: ({ most }: { most: number }) => `must keep the sum of all prizes to ${most}`,

  HALF_A_POSITION: () => 'must be given if latitude is, and only then',
  MONTHLY_NEEDS_ONE_DAY: () => 'must be 1 in a monthly cycle',
  RUN_PAST_SUNDAY: () => 'must end the run by Sunday',
  SECOND_RUN_OF_DAY: ({ run }: { run: string }) =>
    `gives the vehicle a second run on a day of run ${JSON.stringify(run)}`,
  NOT_A_DIVISOR: ({ weeks }: { weeks: number }) => `must divide the cycle's ${weeks} weeks`,
  WINDOW_BACKWARDS: () => 'must not end before they start',
  WINDOW_TOO_LATE: ({ most }: { most: number }) =>
    `must end at most ${most} minutes after midnight`,
  NOT_TWO_LENDERS: () => 'must be two lenders',
  ALTERNATE_ALREADY: () => 'alternate already',
  NOT_FOR_PIN: ({ kind, fields }: { kind: string; fields: string[] }) =>
    `does not suit a ${kind} pin, which has its ${fields.join(', ')} and nothing else`,
  OPEN_ROAD_NEEDS_TIME: () => 'must be given for a road that is open',
  LEG_CORRECTED_TWICE: () => 'makes a leg that is corrected twice',
  LEG_NEEDS_TWO_PLACES: () => 'must differ from where the leg starts',
  SEVERAL_DAYS: '{text:q} names several days. Give each a row of its own.',
  FREQUENCY_ENDS: '{text:q} comes to an end, and a cycle does not. Leave out COUNT and UNTIL.',
  NOT_WHOLE_MINUTES:
    '{text:q} is not a whole number of minutes. Write 90 or 1:30 for an hour and a half.',
  DRIVE_CELL_TOO_LONG: '{text:q} is too long for a drive. Leave the cell empty if there is no way.',
  WEEKDAYS_UNCLEAR: '{text:q} is unclear. Part the weekdays with commas.',
  NOT_A_WINDOW: '{text:q} is not a window. Write the earliest and latest start: 09:00–14:00.',
  NOT_WEEKDAY_WINDOWS:
    '{text:q} is unclear. Write each weekday with its times: Monday 09:00–11:00, Friday 13:00–14:00.',
  NOT_A_SPAN: '{text:q} is more than one span of time. Write one, such as 08:00–16:00.',
  NOT_AN_AMOUNT: 'must be whole hundredths of the currency, and from 0 to {most} in whole units',
  NOT_A_DISTANCE: 'must be from 0 to {most} km',
  NOT_A_CURRENCY: 'must be three capital letters, such as NOK or GBP',
  NEEDS_A_BREAK: 'needs a break: give its length too, or leave this empty',
  BREAK_HAS_WINDOW: 'must be empty, since the break starts by the clock',
  SPAN_HOLDS_NO_STEP:
    'must hold a step of the day, which has one every {periodMinutes} minutes within {day}',
  WORTH_FROM_VISITORS: 'follows from the visitors. Empty those to set it by hand',
  TOO_MANY_VISITORS: 'must come to at most {most} in a cycle',
  APART_ALREADY: 'are kept apart already',
  GROUP_HAS_NO_LIMIT: 'must be given, or else the most that are served',
  GROUP_TOO_SMALL:
    'must be at most {size}, since the group has {size?one lender|# lenders}. Lower it, or add lenders',
  GROUP_LIMITS_CROSS: 'must not be above the most that are served, {most}',
  NO_LENDER_THERE: 'must be a municipality in which a lender has its place',
  WINDOW_HOLDS_NO_START:
    'No visit to {name} can start in the window {window}: visits start on steps of {periodMinutes} minutes within {day}. Widen the window.',
});
