import type { ColumnSpecs } from '../table/header.js';
import { POSITION_COLUMNS } from '../table/positions.js';
import type { Sheet } from '../table/sheet.js';
import { findTable, type Table, type TableOptions } from '../table/table.js';
import type { TimetableColumn } from './columns.js';

/** A position is `lat` and `lon`, as in every other table. */
export type Field =
  Exclude<TimetableColumn, 'geox' | 'geoy' | 'timetable'> | keyof typeof POSITION_COLUMNS;

const SPECS: ColumnSpecs<Field> = {
  organisation: { names: ['organisation', 'organization', 'organisasjon', 'bibliotek'] },
  mobile: { names: ['mobile', 'vehicle', 'van', 'bokbuss', 'buss', 'kjøretøy'] },
  route: { names: ['route', 'rute', 'tur'] },
  community: { names: ['community', 'village', 'town', 'sted', 'bygd', 'tettsted'] },
  stop: {
    names: ['stop', 'stoppested', 'holdeplass', 'stopp', 'stop name', 'location', 'name', 'navn'],
    required: true,
  },
  address: { names: ['address', 'adresse'] },
  postcode: { names: ['postcode', 'postnummer', 'postnr'] },
  lat: { ...POSITION_COLUMNS.lat, required: true },
  lon: { ...POSITION_COLUMNS.lon, required: true },
  day: { names: ['day', 'weekday', 'dag', 'ukedag'] },
  type: { names: ['type', 'stop type'] },
  arrival: { names: ['arrival', 'ankomst', 'arrive', 'start time', 'from', 'fra'], required: true },
  departure: { names: ['departure', 'avgang', 'depart', 'end time', 'to', 'til'], required: true },
  frequency: { names: ['frequency', 'frekvens', 'hyppighet', 'rrule', 'intervall'] },
  start: {
    names: ['start', 'start date', 'startdato', 'first date', 'første dato', 'date', 'dato'],
  },
  end: { names: ['end', 'end date', 'sluttdato', 'slutt'] },
  exceptions: { names: ['exceptions', 'unntak'] },
};

export const FIELDS = Object.keys(SPECS) as Field[];

/** For a sheet whose "Start" and "End" are times of day. */
const SPECS_WITH_START_TIME: ColumnSpecs<Field> = {
  ...SPECS,
  arrival: { ...SPECS.arrival, names: ['start'] },
  departure: { ...SPECS.departure, names: ['end', 'slutt', ...SPECS.departure.names] },
  start: { names: SPECS.start.names.slice(1) },
  end: { names: SPECS.end.names.slice(1) },
};

export function findTimetable(sheets: Sheet[], options?: TableOptions): Table<Field> {
  const table = findTable(sheets, SPECS, options);
  const startsAtTime = /^\d\d?[:.]\d\d(:\d\d)?$/.test(table.rows.at(0)?.text('start') ?? '');
  return startsAtTime && !table.has('arrival')
    ? findTable(sheets, SPECS_WITH_START_TIME, options)
    : table;
}
