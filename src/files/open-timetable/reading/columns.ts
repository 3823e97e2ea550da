/** The columns of the open timetable format (Libraries Hacked), in its order. */
export const TIMETABLE_COLUMNS = [
  'organisation',
  'mobile',
  'route',
  'community',
  'stop',
  'address',
  'postcode',
  'geox',
  'geoy',
  'day',
  'type',
  'arrival',
  'departure',
  'frequency',
  'start',
  'end',
  'exceptions',
  'timetable',
] as const;

export type TimetableColumn = (typeof TIMETABLE_COLUMNS)[number];
