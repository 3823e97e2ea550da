// Each entity of a scenario, described once. docs/extending.md says how to add a field.
import { MINUTES_A_DAY } from '../../clock.js';
import { term } from '../../words.js';
import { NO, oneOf, readDecimal, YES } from '../table/cells.js';
import { POSITION_COLUMNS } from '../table/positions.js';
import { hourlyMoney, kilometres, money } from './amount-fields.js';
import type { Entries, Kind } from './document.js';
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
import { members, references, span, weekdays, weekdayWindows, windows } from './list-fields.js';
import { SEASON_FIELDS } from './season-fields.js';

export interface Entity<Entry = Record<string, unknown>> {
  /** The sheet's. */
  names: string[];
  fields: { [Name in keyof Entry]?: Field<Entry[Name]> };
}

export const MAX_PRIZE = 1_000_000;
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
const hours = span('Working hours|Arbeidstid');
const maxDayMinutes = {
  ...orBlank(wholeMinutes('Longest day (min)|Lengste dag (min)', 'down')),
  inProblem: 'maxDay',
};
const count = (names: string): Field<number | null> => orBlank(whole(names, 0, MAX_INTEGER));
const season = reference('Season|Sesong', 'seasons');
const drive = orBlank(field('Minutes|Minutter', readDrive, minutesOf));

const readPublic = oneOf(
  [
    [true, [...YES, 'public', 'offentlig', 'offentleg', 'åpen']],
    [false, [...NO, 'private', 'privat']],
  ],
  term(['public or private', 'offentlig eller privat']),
);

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
      maxDayMinutes,
      maxAverageDayMinutes: {
        ...orBlank(wholeMinutes('Average day (min)|Gjennomsnittsdag (min)', 'down')),
        inProblem: 'maxAverageDay',
      },
      hours,
      maxWeekMinutes: {
        ...orBlank(wholeMinutes('Longest week (min)|Lengste uke (min)', 'down', 7 * MINUTES_A_DAY)),
        inProblem: 'maxWeek',
      },
      maxDistanceMetres: {
        ...kilometres('Most km a day|Maks km per dag|range|rekkevidde'),
        inProblem: 'maxDistance',
      },
      hourCost: {
        ...hourlyMoney('Cost per hour|Kostnad per time|wage|timelønn'),
        inProblem: 'costs.period',
      },
      kilometreCost: { ...money('Cost per km|Kostnad per km'), inProblem: 'costs.kilometre' },
      dayCost: { ...money('Cost per day|Kostnad per dag'), inProblem: 'costs.day' },
      standingCost: {
        ...money('Standing cost per cycle|Fast kostnad per syklus', Number.MAX_SAFE_INTEGER),
        inProblem: null,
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
      cost: money('Cost per night|Kostnad per natt|price per night|pris per natt'),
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
      hours,
      maxDayMinutes,
      travelDays: flag('Days of only driving|Rene kjøredager'),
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
      vehicles: references('Only by vehicles|Bare med kjøretøy', 'vehicles'),
      weekdayWindows: weekdayWindows('Windows by weekday|Starttider per ukedag'),
      visitors: {
        ...orBlank(
          whole('Visitors per visit|Besøkende per besøk|visitors|besøkende', 0, MAX_PRIZE),
        ),
        inProblem: null,
      },
      person: orBlank(text('Contact|Kontaktperson|contact person|contact name|kontakt|person')),
      phone: orBlank(text('Phone|Telefon|telephone|phone number|telefonnummer|tel|tlf|mobil')),
      address: orBlank(text('Address|Adresse')),
      note: orBlank(text('Note for the driver|Beskjed til sjåføren|driver note|sjåførnotat')),
    },
  },
  alternations: {
    names: ['Alternations', 'Vekslinger'],
    fields: {
      first: reference('Lender|Låner', 'lenders'),
      second: reference('Alternates with|Veksler med', 'lenders'),
    },
  },
  separations: {
    names: ['Days apart', 'Dager mellom'],
    fields: {
      first: reference('Lender|Låner', 'lenders'),
      second: reference('Apart from|Holdes fra', 'lenders'),
      days: whole('Least days between|Minst dager mellom|days|dager', 0, MAX_INTEGER),
    },
  },
  groups: {
    names: ['Groups', 'Grupper'],
    fields: {
      key,
      name: name('group|gruppe'),
      lenders: members('Lenders|Lånere', 'lenders'),
      municipality: { ...orBlank(text('Municipality|Kommune')), inProblem: null },
      atLeast: count('At least|Minst'),
      atMost: count('At most|Høyst'),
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
    fields: SEASON_FIELDS,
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
      metres: kilometres('Kilometres|Kilometer|km'),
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
