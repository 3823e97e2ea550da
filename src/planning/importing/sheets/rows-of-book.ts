import { randomUUID } from 'node:crypto';
import { ROW_KINDS, type Book, type Entries, type Keyed } from '../../../files/sheets/book.js';
import type { ScenarioRows, WholeLender, WholePin } from '../../scenarios/contents.js';

export type RowKind = (typeof ROW_KINDS)[number];

interface Identity {
  id: string;
  scenarioId: string;
  position: number;
  version: number;
}

interface IdOf {
  (kind: RowKind, key: string): string;
  (kind: RowKind, key: string | null): string | null;
}

/**
 * The rows that a book is stored as, in its order. An entry that `before` has keeps its id,
 * position and version.
 */
export function rowsOf(book: Book, before: Book, stored: ScenarioRows): ScenarioRows {
  const scenarioId = stored.id;
  const identities = new Map(
    ROW_KINDS.map((kind) => [
      kind,
      identitiesOf(book[kind], before[kind], stored[kind], scenarioId),
    ]),
  );
  const identity = (kind: RowKind, key: string): Identity =>
    identities.get(kind)?.get(key) as Identity;
  const idOf = ((kind, key) => (key === null ? null : identity(kind, key).id)) as IdOf;
  const entity = (
    kind: RowKind,
    { key, name }: Entries['depots' | 'places' | 'vehicles' | 'runs'],
  ): Identity & Keyed & { name: string | null } => ({ ...identity(kind, key), key, name });

  const { name, weeks, periodMinutes, breakMinutes, breakToleranceMinutes, activeSeason } =
    book.rules;
  return {
    ...stored,
    ...{ name, weeks, periodMinutes, breakMinutes, breakToleranceMinutes, activeSeason },
    monthly: book.rules.monthly,
    dayStartMinute: book.rules.dayStart,
    dayEndMinute: book.rules.dayEnd,
    places: book.places.map((place) => ({
      ...entity('places', place),
      latitude: place.lat,
      longitude: place.lon,
      municipality: place.municipality,
    })),
    depots: book.depots.map((depot) => ({
      ...entity('depots', depot),
      placeId: idOf('places', depot.place),
    })),
    vehicles: book.vehicles.map((vehicle) => ({
      ...entity('vehicles', vehicle),
      depotId: idOf('depots', vehicle.depot),
      maxDayMinutes: vehicle.maxDayMinutes,
      maxAverageDayMinutes: vehicle.maxAverageDayMinutes,
    })),
    hotels: book.hotels.map((hotel) => ({
      ...entity('hotels', hotel),
      placeId: idOf('places', hotel.place),
      maxStays: hotel.maxStays,
    })),
    runs: book.runs.map((run) => {
      const [own, { week, weekday, days, optional }] = [entity('runs', run), run];
      return {
        ...{ ...own, week, weekday, days, optional },
        vehicleId: idOf('vehicles', run.vehicle),
        limitsHotels: run.hotels !== null,
        hotels: (run.hotels ?? []).map((key, position) => ({
          scenarioId,
          runId: own.id,
          position,
          hotelId: idOf('hotels', key),
        })),
      };
    }),
    lenders: book.lenders.map((lender) => lenderRow(lender, identity('lenders', lender.key), idOf)),
    alternations: book.alternations.map(({ key, first, second }) => ({
      ...identity('alternations', key),
      firstId: idOf('lenders', first),
      secondId: idOf('lenders', second),
    })),
    pins: book.pins.map((pin) => pinRow(pin, identity('pins', pin.key), idOf)),
  };
}

function identitiesOf(
  entries: Keyed[],
  before: Keyed[],
  rows: Identity[],
  scenarioId: string,
): Map<string, Identity> {
  const stored = new Map(before.map(({ key }, index) => [key, rows[index]]));
  let next = (rows.at(-1)?.position ?? -1) + 1;
  return new Map(
    entries.map(({ key }) => {
      const { id, position, version } = stored.get(key) ?? {
        id: randomUUID(),
        position: next++,
        version: 1,
      };
      return [key, { id, scenarioId, position, version }];
    }),
  );
}

function lenderRow(lender: Entries['lenders'], identity: Identity, idOf: IdOf): WholeLender {
  const { key, name, durationMinutes, everyWeeks, optional, prize } = lender;
  const { id: lenderId, scenarioId } = identity;
  return {
    ...{ ...identity, key, name, durationMinutes, everyWeeks, optional, prize },
    placeId: idOf('places', lender.place),
    isPublic: lender.public,
    limitsWindows: lender.windows !== null,
    limitsWeekdays: lender.weekdays !== null,
    limitsDepots: lender.depots !== null,
    limitsRuns: lender.runs !== null,
    weekdays: lender.weekdays ?? [],
    windows: (lender.windows ?? []).map(([earliestMinute, latestMinute], position) => ({
      lenderId,
      position,
      earliestMinute,
      latestMinute,
    })),
    depots: (lender.depots ?? []).map((own, position) => ({
      scenarioId,
      lenderId,
      position,
      depotId: idOf('depots', own),
    })),
    runs: (lender.runs ?? []).map((own, position) => ({
      scenarioId,
      lenderId,
      position,
      runId: idOf('runs', own),
    })),
  };
}

function pinRow(pin: Entries['pins'], identity: Identity, idOf: IdOf): WholePin {
  const { kind, week, weekday, night } = pin;
  const { id: pinId, scenarioId } = identity;
  return {
    ...{ ...identity, kind, week, weekday, night },
    lenderId: idOf('lenders', pin.lender),
    depotId: idOf('depots', pin.depot),
    startMinute: pin.start,
    runId: idOf('runs', pin.run),
    hotelId: idOf('hotels', pin.hotel),
    days: pin.days.map(({ start, end, hotel, stops }, position) => {
      const id = randomUUID();
      return {
        ...{ id, scenarioId, pinId, position, startMinute: start, endMinute: end },
        hotelId: idOf('hotels', hotel),
        visits: stops.map((stop, turn) => ({
          scenarioId,
          dayId: id,
          position: turn,
          lenderId: idOf('lenders', stop.lender),
          startMinute: stop.start,
          breakAfter: stop.breakAfter,
        })),
      };
    }),
  };
}

/** For a scenario that is yet to be stored. Its rules are those of its book. */
export function noRows(): ScenarioRows {
  const lists = Object.fromEntries(ROW_KINDS.map((kind) => [kind, []]));
  return { ...lists, id: randomUUID(), workingPlanId: null } as unknown as ScenarioRows;
}
