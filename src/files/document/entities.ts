// Each entity of a scenario, described once. docs/extending.md says how to add a field.
import { MINUTES_A_DAY } from '../../clock.js';
import { term } from '../../words.js';
import { NO, oneOf, readDecimal, YES } from '../table/cells.js';
import { POSITION_COLUMNS } from '../table/positions.js';
import type { Entries, Kind, Rules } from './document.js';
import { MAX_WEEKS, readEveryWeeks, showFrequency } from './every-weeks.js';
import {
  choice,
  clockTime,
  field,
  flag,
  latitudeFault,
  MAX_INTEGER,
  minutesOf,
  orBlank,
  rangeFault,
  readDrive,
  reference,
  text,
  weekday,
  whole,
  wholeMinutes,
  type Field,
} from './field.js';
import { references, weekdays, windows } from './list-fields.js';

export interface Entity<Entry = Record<string, unknown>> {
  /** The sheet's. */
  names: string[];
  fields: { [Name in keyof Entry]?: Field<Entry[Name]> };
}

const MAX_PRIZE = 1_000_000;
const MOST_STAYS_TYPED = 1_000_000;

const ignored = <Value>(own: Field<Value>): Field<Value> => ({ ...own, isIgnoredBySolver: true });

const key = ignored({ ...text('Key|Nøkkel|id|code|kode'), inProblem: 'id' });
const name = (synonyms: string): Field<string | null> =>
  ignored(orBlank(text(`Name|Navn|namn|${synonyms}`)));
const place = reference('Place|Sted|place key|place id|stad', 'places');
const optional = flag('Optional|Valgfri|valfri|frivillig');
const week = whole('Week|Uke', 1, MAX_WEEKS);
const angle = (axis: 'lat' | 'lon', column: string, fault: Field['fault']): Field<number | null> =>
  ignored(
    orBlank({
      ...field(POSITION_COLUMNS[axis].names.join('|'), readDecimal),
      column,
      input: column,
      fault,
    }),
  );
const season = reference('Season|Sesong', 'seasons');
const drive = orBlank(field('Minutes|Minutter', readDrive, minutesOf));

const readPublic = oneOf(
  [
    [true, [...YES, 'public', 'offentlig', 'offentleg', 'åpen']],
    [false, [...NO, 'private', 'privat']],
  ],
  term(['public or private', 'offentlig eller privat']),
);

/** The sheet of rules has a row for each. */
export const RULE_FIELDS = {
  name: text('Name|Navn'),
  weeks: whole('Weeks in the cycle|Uker i syklusen', 1, MAX_WEEKS),
  dayStart: { ...clockTime('Day starts|Dagen starter'), column: 'dayStartMinute' },
  dayEnd: { ...clockTime('Day ends|Dagen slutter'), column: 'dayEndMinute' },
  periodMinutes: whole('Time step (min)|Tidssteg (min)', 1, MINUTES_A_DAY),
  breakMinutes: orBlank(wholeMinutes('Break (min)|Pause (min)', 'up')),
  breakToleranceMinutes: orBlank(wholeMinutes('Break tolerance (min)|Pauseslakk (min)', 'down')),
  activeSeason: text('Active season|Aktiv sesong'),
  timeZone: text('Time zone|Tidssone'),
  locale: text('Language|Språk'),
  monthly: flag('Monthly|Månedlig'),
} satisfies Entity<Rules>['fields'];

/** The service keeps these two. A workbook has them, for an import that makes the service. */
export const SERVICE_RULES: readonly string[] = ['timeZone', 'locale'];

export const ENTITIES: { [Each in Kind]: Entity<Entries[Each]> } = {
  places: {
    names: ['Places', 'Steder'],
    fields: {
      key,
      name: name('place|sted|stad|location|stop|holdeplass'),
      lat: angle('lat', 'latitude', latitudeFault),
      lon: angle('lon', 'longitude', (value) => rangeFault(value, -180, 180)),
      municipality: ignored(orBlank(text('Municipality|Kommune|district'))),
    },
  },
  depots: { names: ['Depots', 'Depoter'], fields: { key, name: name('depot'), place } },
  vehicles: {
    names: ['Vehicles', 'Kjøretøy'],
    fields: {
      key,
      name: name('vehicle|kjøretøy'),
      depot: reference('Depot|Depot', 'depots'),
      maxDayMinutes: {
        ...orBlank(wholeMinutes('Longest day (min)|Lengste dag (min)', 'down')),
        inProblem: 'maxDay',
      },
      maxAverageDayMinutes: {
        ...orBlank(wholeMinutes('Average day (min)|Gjennomsnittsdag (min)', 'down')),
        inProblem: 'maxAverageDay',
      },
    },
  },
  hotels: {
    names: ['Hotels', 'Hoteller'],
    fields: {
      key,
      name: name('hotel|hotell|hotel name|hotellnavn|overnatting'),
      place,
      maxStays: orBlank(
        whole(
          'Most stays|Maks overnattinger|max stays|stays|overnattinger|netter',
          0,
          MAX_INTEGER,
          MOST_STAYS_TYPED,
        ),
      ),
    },
  },
  runs: {
    names: ['Runs', 'Turer'],
    fields: {
      key,
      name: name('run|tur'),
      vehicle: reference('Vehicle|Kjøretøy', 'vehicles'),
      week,
      weekday: weekday('Weekday|Ukedag'),
      days: orBlank(whole('Days|Dager', 1, 7), 1),
      optional,
      hotels: references('Hotels|Hoteller', 'hotels'),
    },
  },
  lenders: {
    names: ['Lenders', 'Lånere'],
    fields: {
      key,
      name: name(
        'lender|låner|lånar|stop|stop name|stopp|holdeplass|haldeplass|stoppested|stoppestad|' +
          'utlånssted|location|site|school|skole',
      ),
      place,
      durationMinutes: {
        ...wholeMinutes(
          'Duration (min)|Varighet (min)|duration|varighet|duration minutes|minutes|minutter|stay|' +
            'service time|stopptid|oppholdstid|min',
          'up',
        ),
        inProblem: 'duration',
      },
      everyWeeks: orBlank(
        field(
          'Frequency|Hyppighet|every weeks|frekvens|how often|hvor ofte|interval|intervall',
          readEveryWeeks,
          showFrequency,
        ),
      ),
      windows: windows('Start windows|Starttider|windows|window|time window|tidsvindu|tidsvinduer'),
      weekdays: weekdays('Weekdays|Ukedager|weekday|ukedag|days|dager|day|dag|vekedag'),
      optional,
      prize: orBlank(whole('Prize|Poeng|points|premie', 0, MAX_PRIZE), 1),
      public: ignored({
        ...flag('Public|Offentlig|offentleg|public/private|offentlig/privat', readPublic),
        column: 'isPublic',
      }),
      depots: references('Depots|Depoter|depot', 'depots'),
      runs: references('Runs|Turer', 'runs'),
      person: orBlank(text('Contact|Kontaktperson|contact person|contact name|kontakt|person')),
      phone: orBlank(text('Phone|Telefon|telephone|phone number|telefonnummer|tel|tlf|mobil')),
      address: orBlank(text('Address|Adresse')),
    },
  },
  alternations: {
    names: ['Alternations', 'Vekslinger'],
    fields: {
      first: reference('Lender|Låner', 'lenders'),
      second: reference('Alternates with|Veksler med', 'lenders'),
    },
  },
  pins: {
    names: ['Pins', 'Låsinger'],
    fields: {
      kind: choice('Pinned|Låst', {
        DEPOT: 'depot|depot',
        DAY: 'day|dag',
        TIME: 'time|tid',
        HOTEL: 'hotel|hotell',
        RUN: 'run|tur',
      }),
      lender: orBlank(reference('Lender|Låner', 'lenders')),
      depot: orBlank(reference('Depot|Depot', 'depots')),
      week: orBlank(week),
      weekday: orBlank(weekday('Weekday|Ukedag')),
      start: { ...orBlank(clockTime('Start|Start')), column: 'startMinute' },
      run: orBlank(reference('Run|Tur', 'runs')),
      night: orBlank(whole('Night|Natt', 1, 6)),
      hotel: orBlank(reference('Hotel|Hotell', 'hotels')),
    },
  },
  seasons: {
    names: ['Seasons', 'Sesonger'],
    fields: {
      key: text('Season|Sesong'),
      source: choice('Source|Kilde', {
        MATRIX: 'matrix|matrise',
        ROADS: 'roads|veier',
        OSRM: 'OSRM|OSRM',
        VALHALLA: 'Valhalla|Valhalla',
        ESTIMATE: 'estimate|anslag',
      }),
    },
  },
  roads: {
    names: ['Roads', 'Veier'],
    fields: {
      season,
      from: text('From|Fra'),
      to: text('To|Til'),
      seconds: drive,
      oneWay: flag('One-way|Enveis'),
      isClosed: flag('Closed|Stengt'),
    },
  },
  corrections: {
    names: ['Corrections', 'Rettelser'],
    fields: {
      season,
      from: reference('From|Fra', 'places'),
      to: reference('To|Til', 'places'),
      seconds: drive,
    },
  },
};

export const fieldsOf = (kind: Kind): Record<string, Field> => ENTITIES[kind].fields;

/** An entry with each field at its default, and null where there is none. */
export const blankEntry = (kind: Kind): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(fieldsOf(kind)).map(([name, { blank = null }]) => [name, blank]),
  );
