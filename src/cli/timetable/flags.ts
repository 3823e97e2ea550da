// Every command that takes a problem file loads this, so it must load no reader.

const TEXT = { type: 'string' } as const;
const TEXTS = { type: 'string', multiple: true } as const;

export const TIMETABLE_FLAGS = {
  name: TEXT,
  depot: TEXTS,
  'extra-vehicles': TEXT,
  'day-start': TEXT,
  'day-end': TEXT,
  'max-day': TEXT,
  'max-average-day': TEXT,
  window: TEXT,
  'keep-weekdays': { type: 'boolean' },
  period: TEXT,
  break: TEXT,
  'break-tolerance': TEXT,
  'every-weeks': TEXT,
  'as-of': TEXT,
  coordinates: TEXT,
  positions: TEXT,
  sheet: TEXT,
  'header-row': TEXT,
  map: TEXTS,
  'date-order': TEXT,
} as const;

export const BUS_FLAGS = {
  height: TEXT,
  width: TEXT,
  length: TEXT,
  weight: TEXT,
  'speed-factor': TEXT,
} as const;

export const MAP_FLAGS = { osm: TEXT, ...BUS_FLAGS } as const;

export const MAP_HELP = `  --osm EXTRACT        Takes travel times and distances from an OpenStreetMap file (.osm.pbf)
  --height M, --width M, --length M, --weight TONNES
                       Of the bus, for --osm (default: 3.5, 2.55, 10 and 12)
  --speed-factor N     For --osm: 0.9 drives a tenth slower than the map's speeds (default: 1)`;

/** With no database, a file stands in for the last import. */
export const PROBLEM_FILE_FLAGS = { ...TIMETABLE_FLAGS, ...MAP_FLAGS, 'keys-from': TEXT } as const;

type ValueOf<Flag> = Flag extends typeof TEXTS
  ? string[]
  : Flag extends typeof TEXT
    ? string
    : boolean;

export type TimetableFlags = {
  [Name in keyof typeof PROBLEM_FILE_FLAGS]?: ValueOf<(typeof PROBLEM_FILE_FLAGS)[Name]>;
};

export const TIMETABLE_NOTE =
  'A workbook or a timetable may stand for the problem file: see "bokbuss convert --help".';

export const TIMETABLE_HELP = `  --name NAME          Default: the timetable's organisation, or the file's name
  --depot LAT,LON[,NAME[,VEHICLE...]]
                       May be repeated. A vehicle that no depot names goes to the nearest.
                       Default: each vehicle's most central stop
  --extra-vehicles N   How many a plan may add, each like today's busiest. Default: none
  --day-start TIME     When a vehicle may leave. Default: as today's earliest day
  --day-end TIME       When it must be back. Default: as today's latest day
  --max-day MINUTES    Default: each vehicle's longest day today, up to 12 hours
  --max-average-day MINUTES
                       Default: no limit
  --window MINUTES     How much earlier or later than today a visit may start (default: 90)
  --keep-weekdays      Each stop keeps its weekday
  --period MINUTES     Plans keep to steps of this length (default: 5)
  --break MINUTES      0 for none. Default: as the lunch rows, or 30 if most days leave room
  --break-tolerance MINUTES
                       How far it may lie from the middle of its day (default: 90 or more)
  --every-weeks N      For rows that give no frequency
  --as-of DATE         Leave out the rows that are not in force then (default: today, as a rule)
  --coordinates SYSTEM degrees, utm32 to utm35, or british-grid
  --positions FILE     A sheet of names, latitudes and longitudes, for stops that have none`;
