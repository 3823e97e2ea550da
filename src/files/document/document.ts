// A scenario as one value: flat entries that name each other by key, with times in minutes and
// money in hundredths. Every change to a scenario, from the API or from a file, is made to this.
import type { Reason } from '../../reasons.js';
import { term } from '../../words.js';
import type { Season } from './seasons.js';

export interface Rules {
  name: string;
  weeks: number;
  monthly: boolean;
  dayStart: number;
  dayEnd: number;
  periodMinutes: number;
  breakMinutes: number | null;
  breakToleranceMinutes: number | null;
  /** When the break may start. It takes the place of the tolerance. */
  breakWindow: Window | null;
  breakIfLongerThanMinutes: number | null;
  breakPlaceKeys: string[] | null;
  currency: string | null;
  maxCost: number | null;
  activeSeason: string;
  /** The service's. They count only where an import makes the service. */
  timeZone: string;
  locale: string;
}

export interface Keyed {
  key: string;
}

export interface Named extends Keyed {
  name: string | null;
}

export interface Sited extends Named {
  place: string;
}

export type Window = [earliest: number, latest: number];

export type WeekdayWindow = [weekday: number, ...Window];

export interface PinnedDay {
  start: number;
  end: number;
  hotel: string | null;
  stops: { lender: string; start: number; breakAfter: boolean; breakStart: number | null }[];
}

/** A list that is null sets no limit. The kinds with no name have a key made from their content. */
export interface Entries {
  places: Named & { lat: number | null; lon: number | null; municipality: string | null };
  depots: Sited;
  vehicles: Named & {
    depot: string;
    maxDayMinutes: number | null;
    maxAverageDayMinutes: number | null;
    hours: Window | null;
    maxWeekMinutes: number | null;
    maxDistanceMetres: number | null;
    hourCost: number | null;
    kilometreCost: number | null;
    dayCost: number | null;
    standingCost: number | null;
  };
  hotels: Sited & { maxStays: number | null; cost: number | null };
  runs: Named & {
    vehicle: string;
    week: number;
    weekday: number;
    days: number;
    optional: boolean;
    hotels: string[] | null;
    hours: Window | null;
    maxDayMinutes: number | null;
    travelDays: boolean;
  };
  lenders: Sited & {
    durationMinutes: number;
    everyWeeks: number | null;
    windows: Window[] | null;
    weekdays: number[] | null;
    weekdayWindows: WeekdayWindow[] | null;
    optional: boolean;
    prize: number;
    visitors: number | null;
    public: boolean;
    depots: string[] | null;
    vehicles: string[] | null;
    runs: string[] | null;
    person: string | null;
    phone: string | null;
    address: string | null;
    note: string | null;
  };
  alternations: Keyed & { first: string; second: string };
  separations: Keyed & { first: string; second: string; days: number };
  groups: Named & {
    lenders: string[];
    municipality: string | null;
    atLeast: number | null;
    atMost: number | null;
  };
  pins: Keyed & {
    kind: 'DEPOT' | 'DAY' | 'TIME' | 'HOTEL' | 'RUN';
    lender: string | null;
    depot: string | null;
    week: number | null;
    weekday: number | null;
    start: number | null;
    run: string | null;
    night: number | null;
    hotel: string | null;
    days: PinnedDay[];
  };
  seasons: Season;
  roads: Leg & { oneWay: boolean; isClosed: boolean; metres: number | null };
  corrections: Leg;
}

export interface Leg extends Keyed {
  season: string;
  from: string;
  to: string;
  seconds: number | null;
}

export type Kind = keyof Entries;

/** All but travel. Each kind names only those before it. */
export const ROW_KINDS = [
  'places',
  'depots',
  'vehicles',
  'hotels',
  'runs',
  'lenders',
  'alternations',
  'separations',
  'groups',
  'pins',
] as const;

export type RowKind = (typeof ROW_KINDS)[number];

export const KINDS = [...ROW_KINDS, 'seasons', 'roads', 'corrections'] as const satisfies Kind[];

export type Lists = { [Each in Kind]: Entries[Each][] };
export type ScenarioDocument = Lists & { rules: Rules };

/** An entry of any kind, for the code that treats all fields alike. */
export type AnyEntry = Keyed & { name?: string | null } & Record<string, unknown>;
export const entriesOf = (document: Lists, kind: Kind): AnyEntry[] =>
  document[kind] as Keyed[] as AnyEntry[];

export const byKey = <Entry extends Keyed>(entries: Entry[]): Map<string, Entry> =>
  new Map(entries.map((entry) => [entry.key, entry]));

export const labelOf = ({ name, key }: AnyEntry): string => name ?? key;

export const nounOf = (kind: Kind): string => kind.slice(0, -1);

const BOKMAL_NOUNS: Record<Kind, [indefinite: string, definite: string]> = {
  places: ['sted', 'stedet'],
  depots: ['base', 'basen'],
  vehicles: ['buss', 'bussen'],
  hotels: ['hotell', 'hotellet'],
  runs: ['tur', 'turen'],
  lenders: ['låner', 'låneren'],
  alternations: ['veksling', 'vekslingen'],
  separations: ['avstand', 'avstanden'],
  groups: ['gruppe', 'gruppen'],
  pins: ['lås', 'låsen'],
  seasons: ['sesong', 'sesongen'],
  roads: ['vei', 'veien'],
  corrections: ['rettelse', 'rettelsen'],
};

/** For a message: "lender". */
export const aKind = (kind: Kind): Reason => term([nounOf(kind), BOKMAL_NOUNS[kind][0]]);

/** For a message: "the lender". */
export const theKind = (kind: Kind): Reason => term([`the ${nounOf(kind)}`, BOKMAL_NOUNS[kind][1]]);

export const CONTACT_FIELDS: readonly string[] = ['person', 'phone', 'address', 'note'];

export function emptyDocument(rules: Rules): ScenarioDocument {
  return { ...(Object.fromEntries(KINDS.map((kind) => [kind, []])) as unknown as Lists), rules };
}

export const FIRST_SEASON = 'default';

/** Those of a new scenario, where nothing else is said. */
export const FIRST_RULES: Rules = {
  name: '',
  weeks: 4,
  monthly: false,
  dayStart: 8 * 60,
  dayEnd: 21 * 60,
  periodMinutes: 5,
  breakMinutes: null,
  breakToleranceMinutes: null,
  breakWindow: null,
  breakIfLongerThanMinutes: null,
  breakPlaceKeys: null,
  currency: null,
  maxCost: null,
  activeSeason: FIRST_SEASON,
  timeZone: 'Europe/Oslo',
  locale: 'nb-NO',
};

/** With these entries in the place of those that have their keys, or else at the end. */
export function withEntries(
  document: ScenarioDocument,
  kind: Kind,
  entries: Keyed[],
): ScenarioDocument {
  const merged = byKey([...document[kind], ...entries]);
  return { ...document, [kind]: [...merged.values()] };
}

export const withoutEntries = (
  document: ScenarioDocument,
  kind: Kind,
  keys: Set<string>,
): ScenarioDocument => ({
  ...document,
  [kind]: document[kind].filter(({ key }) => !keys.has(key)),
});
