import type { Lender, Pin, Problem, Run, Window } from '../../../solver/index.js';
import { periodAt, showMinute } from '../../clock.js';
import type {
  ScenarioContents,
  ScenarioRows,
  WholeLender,
  WholePin,
  WholeRun,
} from './contents.js';
import { NO_WAY, type TravelSeconds } from './travel.js';

/**
 * The one place where minutes become periods. Travel and service round up, and windows and limits
 * inward, so that a valid plan can always be driven. Defaults are left out.
 */
export function problemOf(scenario: ScenarioContents): Problem {
  const convert = converterFor(scenario);
  const { keyOf, atLeast, atMost } = convert;
  const { dayStartMinute, periodMinutes, breakMinutes, breakToleranceMinutes } = scenario;
  const hasClock = dayStartMinute !== 0 || periodMinutes !== 1;
  return present<Problem>({
    format: 'bokbuss-problem/1',
    name: scenario.name,
    clock: hasClock ? { dayStart: showMinute(dayStartMinute), periodMinutes } : null,
    weeks: scenario.weeks,
    monthly: scenario.monthly || null,
    dayLength: atMost(scenario.dayEndMinute - dayStartMinute),
    break:
      breakMinutes === null
        ? null
        : { duration: atLeast(breakMinutes), tolerance: atMost(breakToleranceMinutes ?? 0) },
    places: scenario.places.map(({ id, key, name, latitude, longitude, municipality }) =>
      present({
        id: key,
        name,
        lat: latitude,
        lon: longitude,
        municipality,
        travelIsEstimated: scenario.estimatedIds.has(id) || null,
      }),
    ),
    travel: scenario.travel,
    travelIsEstimated: scenario.estimatedIds.has(scenario.id) || null,
    depots: scenario.depots.map(({ key, name, placeId }) =>
      present({ id: key, name, place: keyOf(placeId) }),
    ),
    vehicles: scenario.vehicles.map(({ key, name, depotId, maxDayMinutes, maxAverageDayMinutes }) =>
      present({
        id: key,
        name,
        depot: keyOf(depotId),
        maxDay: maxDayMinutes && atMost(maxDayMinutes),
        maxAverageDay: maxAverageDayMinutes && atMost(maxAverageDayMinutes),
      }),
    ),
    hotels: unlessEmpty(
      scenario.hotels.map(({ key, name, placeId, maxStays }) =>
        present({ id: key, name, place: keyOf(placeId), maxStays }),
      ),
    ),
    runs: scenario.runs.map((run) => runOf(run, convert)),
    lenders: scenario.lenders.map((lender) => lenderOf(lender, convert)),
    alternating: unlessEmpty(
      scenario.alternations.map(({ firstId, secondId }) => [keyOf(firstId), keyOf(secondId)]),
    ),
    pins: unlessEmpty(scenario.pins.map((pin) => pinOf(pin, convert))),
  });
}

interface Converter {
  keyOf: (id: string | null) => string;
  atLeast: (minutes: number) => number;
  atMost: (minutes: number) => number;
  from: (minute: number) => number;
  until: (minute: number) => number;
}

function converterFor(scenario: ScenarioContents): Converter {
  const { places, depots, vehicles, hotels, runs, lenders, periodMinutes } = scenario;
  const entities = [places, depots, vehicles, hotels, runs, lenders].flat();
  const keys = new Map<string | null, string>(entities.map(({ id, key }) => [id, key]));
  return {
    // Foreign keys see to it that there is one.
    keyOf: (id) => keys.get(id) as string,
    atLeast: (minutes) => Math.ceil(minutes / periodMinutes),
    atMost: (minutes) => Math.floor(minutes / periodMinutes),
    from: (minute) => Math.max(0, Math.ceil(periodAt(scenario, minute))),
    until: (minute) => Math.floor(periodAt(scenario, minute)),
  };
}

export function travelOf(
  { places, periodMinutes }: ScenarioRows,
  travel: TravelSeconds,
): Problem['travel'] {
  return places.map((origin) => {
    const row = travel.get(origin.id) ?? [];
    return places.map(({ position }) => {
      const seconds = position === origin.position ? 0 : (row[position] ?? NO_WAY);
      return seconds === NO_WAY ? null : Math.ceil(seconds / (60 * periodMinutes));
    });
  });
}

function runOf(run: WholeRun, { keyOf }: Converter): Run {
  return present<Run>({
    id: run.key,
    name: run.name,
    vehicle: keyOf(run.vehicleId),
    week: run.week,
    weekday: run.weekday,
    days: run.days === 1 ? null : run.days,
    hotels: run.limitsHotels ? run.hotels.map(({ hotelId }) => keyOf(hotelId)) : null,
    optional: run.optional || null,
  });
}

function lenderOf(lender: WholeLender, { keyOf, atLeast, from, until }: Converter): Lender {
  const windows = lender.windows
    .map(({ earliestMinute, latestMinute }): Window => [from(earliestMinute), until(latestMinute)])
    .filter(([earliest, latest]) => earliest <= latest);
  return present<Lender>({
    id: lender.key,
    name: lender.name,
    place: keyOf(lender.placeId),
    duration: atLeast(lender.durationMinutes),
    windows: lender.limitsWindows ? windows : null,
    everyWeeks: lender.everyWeeks,
    optional: lender.optional || null,
    prize: lender.prize === 1 ? null : lender.prize,
    depots: lender.limitsDepots ? lender.depots.map(({ depotId }) => keyOf(depotId)) : null,
    runs: lender.limitsRuns ? lender.runs.map(({ runId }) => keyOf(runId)) : null,
    weekdays: lender.limitsWeekdays ? lender.weekdays : null,
    public: lender.isPublic || null,
  });
}

function pinOf(pin: WholePin, { keyOf, from }: Converter): Pin {
  const days = pin.days.map(({ startMinute, endMinute, visits, hotelId }) =>
    present({
      start: from(startMinute),
      end: from(endMinute),
      stops: visits.map((visit) =>
        present({
          lender: keyOf(visit.lenderId),
          start: from(visit.startMinute),
          breakAfter: visit.breakAfter || null,
        }),
      ),
      hotel: hotelId && keyOf(hotelId),
    }),
  );
  // A check in the database leaves only the columns of the pin's kind set.
  return present({
    kind: pin.kind.toLowerCase(),
    lender: pin.lenderId && keyOf(pin.lenderId),
    depot: pin.depotId && keyOf(pin.depotId),
    week: pin.week,
    weekday: pin.weekday,
    start: pin.startMinute === null ? null : from(pin.startMinute),
    run: pin.runId && keyOf(pin.runId),
    night: pin.night,
    hotel: pin.hotelId && keyOf(pin.hotelId),
    days: pin.kind === 'RUN' ? days : null,
  }) as Pin;
}

/** A row has null where a file has no field. */
function present<Shape extends object>(fields: { [Key in keyof Shape]: Shape[Key] | null }): Shape {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)) as Shape;
}

const unlessEmpty = <Item>(items: Item[]): Item[] | null => (items.length > 0 ? items : null);
