import { term } from '../../../words.js';
import { oneOf } from '../../table/cells.js';
import type { ColumnSpecs } from '../../table/header.js';
import { POSITION_COLUMNS } from '../../table/positions.js';
import type { TimetableColumn } from './columns.js';

/** Those that the open format lacks, and that councils' own files have. */
type OtherField = 'municipality' | 'position' | 'when' | 'week' | 'folder' | 'private' | 'public';

/** A position is `lat` and `lon`, as in every other table. */
export type Field =
  | Exclude<TimetableColumn, 'geox' | 'geoy' | 'timetable'>
  | keyof typeof POSITION_COLUMNS
  | OtherField;

const names = (list: string): { names: string[] } => ({ names: list.split(', ') });

export const SPECS: ColumnSpecs<Field> = {
  organisation: names('organisation, organisasjon, organization, bibliotek'),
  mobile: names('mobile, bokbuss, vehicle, van, bus, buss, kjøretøy, mobile library'),
  route: names('route, rute, tur, route name, route number, route no'),
  community: names('community, tettsted, village, town, sted, bygd, locality, settlement'),
  municipality: names('municipality, kommune, borough, district, local authority'),
  stop: names(
    'stop, stoppested, holdeplass, stopp, stop name, stopping place, location, name, navn, place, site, venue',
  ),
  address: names('address, adresse'),
  postcode: names('postcode, postnummer, postnr'),
  ...POSITION_COLUMNS,
  position: names('position, posisjon, coordinates, koordinater, wkt, geometry'),
  day: names('day, ukedag, weekday, dag, day of week'),
  week: names('week, uke, weeks, week of month, week number, week no, veke, uke i måneden'),
  when: names('day and time, dag og tid'),
  folder: names('folder, mappe'),
  type: names('type, type stopp, stop type'),
  private: names('private, privat, household, husstand'),
  public: names('public, offentlig'),
  arrival: names('arrival, ankomst, arrive, start time, from, fra, arrives, arrival time, arr'),
  departure: names('departure, avgang, depart, end time, to, til, departs, departure time, dep'),
  frequency: names('frequency, hyppighet, frekvens, rrule, intervall, freq'),
  start: names('start, startdato, start date, first date, første dato, date, dato'),
  end: names('end, sluttdato, end date, slutt'),
  exceptions: names('exceptions, unntak'),
};

export const FIELDS = Object.keys(SPECS) as Field[];

export const readType = oneOf(
  [
    ['public', ['Public', 'offentlig']],
    ['private', ['Private', 'privat']],
    ['dynamic', ['Dynamic', 'dynamisk']],
    ['other', ['Other', 'annet', 'anna']],
  ],
  term(['a type of stop', 'en type stopp']),
);
