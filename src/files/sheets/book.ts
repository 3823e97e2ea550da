// A scenario as its sheets show it: flat entries that name each other by key, with times in minutes.
import type { PinKind, TravelSource } from '../../db/generated/client.js';

export interface Rules {
  name: string;
  weeks: number;
  monthly: boolean;
  dayStart: number;
  dayEnd: number;
  periodMinutes: number;
  breakMinutes: number | null;
  breakToleranceMinutes: number | null;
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

export interface PinnedDay {
  start: number;
  end: number;
  hotel: string | null;
  stops: { lender: string; start: number; breakAfter: boolean }[];
}

/** A list that is null sets no limit. The kinds with no name have a key made from their content. */
export interface Entries {
  places: Named & { lat: number | null; lon: number | null; municipality: string | null };
  depots: Sited;
  vehicles: Named & {
    depot: string;
    maxDayMinutes: number | null;
    maxAverageDayMinutes: number | null;
  };
  hotels: Sited & { maxStays: number | null };
  runs: Named & {
    vehicle: string;
    week: number;
    weekday: number;
    days: number;
    optional: boolean;
    hotels: string[] | null;
  };
  lenders: Sited & {
    durationMinutes: number;
    everyWeeks: number | null;
    windows: Window[] | null;
    weekdays: number[] | null;
    optional: boolean;
    prize: number;
    public: boolean;
    depots: string[] | null;
    runs: string[] | null;
    person: string | null;
    phone: string | null;
    address: string | null;
  };
  alternations: Keyed & { first: string; second: string };
  pins: Keyed & {
    kind: PinKind;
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
  seasons: Keyed & { source: TravelSource };
  roads: Leg & { oneWay: boolean; isClosed: boolean };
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
  'pins',
] as const;

export const KINDS = [...ROW_KINDS, 'seasons', 'roads', 'corrections'] as const satisfies Kind[];

export type Lists = { [Each in Kind]: Entries[Each][] };
export type Book = Lists & { rules: Rules };

/** An entry of any kind, for the code that treats all fields alike. */
export type AnyEntry = Keyed & { name?: string | null } & Record<string, unknown>;
export const entriesOf = (book: Lists, kind: Kind): AnyEntry[] =>
  book[kind] as Keyed[] as AnyEntry[];

export const byKey = <Entry extends Keyed>(entries: Entry[]): Map<string, Entry> =>
  new Map(entries.map((entry) => [entry.key, entry]));

export const nounOf = (kind: Kind): string => kind.slice(0, -1);

export const CONTACT_FIELDS: readonly string[] = ['person', 'phone', 'address'];

export function emptyBook(rules: Rules): Book {
  return { ...(Object.fromEntries(KINDS.map((kind) => [kind, []])) as unknown as Lists), rules };
}
