import {
  hasCosts,
  measureDays,
  timetableOf,
  type Plan,
  type Problem,
  type TimetableDay,
  type TimeTotals,
  type UnservedLender,
} from '../../../solver/index.js';
import { minuteAt, periodsOf, type Periods, type Span } from '../../clock.js';
import { finderOf, type Frozen } from '../../frozen.js';
import { measuresFrom, sumOfMeasures, type Measures } from '../../measures.js';

export type Totals = TimeTotals & Measures;

/** A plan as people read it: with names, in minutes of the day and minutes. */
export interface Itinerary {
  runs: ItineraryRun[];
  totals: Totals;
  unserved: (Omit<UnservedLender, 'lender'> & { lender: Frozen; servedAs?: Frozen })[];
}

export interface ItineraryRun extends Frozen {
  vehicle: Frozen;
  depot: Frozen;
  days: ItineraryDay[];
  totals: Totals;
}

export interface ItineraryDay extends Span {
  week: number;
  weekday: number;
  visits: ItineraryVisit[];
  break: Span | null;
  lastDrivingMinutes: number | null;
  lastDrivingMetres: number | null;
  hotel: Frozen | null;
  /** Its cost includes the night that follows it. */
  totals: Totals;
}

export interface ItineraryVisit extends Span {
  lender: Frozen;
  drivingMinutes: number | null;
  drivingMetres: number | null;
  arrival: number;
  breakAfter: boolean;
}

type Finder = (key: string) => Frozen;

export function itineraryOf(problem: Problem, plan: Plan): Itinerary {
  const periods = periodsOf(problem.clock);
  const { lenders, hotels = [], depots, vehicles, runs } = problem;
  const [lender, hotel, depot, vehicle, run] = [lenders, hotels, depots, vehicles, runs].map(
    (entities) => finderOf(problem, entities),
  );
  const timetable = timetableOf(problem, plan);
  const measured = measureDays(problem, plan);
  const legsOf = legMeasurer(problem);
  const zero = measuresFrom((name) =>
    (name === 'cost' ? hasCosts(problem) : problem.distances) ? 0 : undefined,
  );
  const totalsOf = (times: TimeTotals, parts: Measures[]): Totals => ({
    ...inMinutes(times, periods),
    ...sumOfMeasures([zero, ...parts]),
  });
  // A stored plan drives only runs of its problem, so their vehicles and days are known.
  const driven = timetable.runs.map(({ run: key, days, totals, ...owners }) => {
    const laidOut = days.map((day, offset): ItineraryDay => {
      const { metres = 0, cost = 0, nightCost = 0 } = measured.get(key)?.[offset] ?? {};
      const legs = legsOf(owners.depot as string, days[offset - 1]?.hotel ?? null, day);
      return {
        ...dayOf(day, legs, periods, lender),
        hotel: day.hotel === null ? null : hotel(day.hotel),
        totals: totalsOf(day.totals, [{ distanceMetres: metres, cost: cost + nightCost }]),
      };
    });
    return {
      ...run(key),
      vehicle: vehicle(owners.vehicle as string),
      depot: depot(owners.depot as string),
      days: laidOut,
      totals: totalsOf(
        totals,
        laidOut.map((day) => day.totals),
      ),
    };
  });
  const twins = servedTwins(problem, plan);
  return {
    runs: driven,
    totals: totalsOf(
      timetable.totals,
      driven.map(({ totals }) => totals),
    ),
    unserved: (plan.unserved ?? []).map((left) => {
      const twin = twins.get(left.lender);
      return {
        ...left,
        lender: lender(left.lender),
        ...(twin !== undefined && { servedAs: lender(twin) }),
      };
    }),
  };
}

const placesOf = (sited: { id: string; place: string }[] = []): Map<string | null, string> =>
  new Map(sited.map(({ id, place }) => [id, place]));

/** For a lender that is one of several frequencies of one stop, the one that is served. */
function servedTwins({ groups = [], lenders }: Problem, { runs }: Plan): Map<string, string> {
  const choices = groups.filter(({ atMost }) => atMost === 1);
  if (choices.length === 0) return new Map();
  const places = placesOf(lenders);
  const served = new Set(
    runs.flatMap(({ days }) => days.flatMap(({ stops }) => stops.map(({ lender }) => lender))),
  );
  return new Map(
    choices.flatMap(({ lenders: members }) => {
      const chosen = members.find((key) => served.has(key));
      if (chosen === undefined) return [];
      return members
        .filter((key) => places.get(key) === places.get(chosen))
        .map((key) => [key, chosen] as const);
    }),
  );
}

/** Gives the metres to each visit of a day, and then to its end. */
function legMeasurer(
  problem: Problem,
): (depot: string, lastHotel: string | null, day: TimetableDay) => (number | null)[] {
  const { distances } = problem;
  if (!distances) return () => [];
  const indexes = new Map(problem.places.map(({ id }, index) => [id as string | undefined, index]));
  const [depots, hotels, lenders] = [problem.depots, problem.hotels, problem.lenders].map(placesOf);
  return (depot, lastHotel, { visits, hotel }) => {
    const route = [
      hotels.get(lastHotel) ?? depots.get(depot),
      ...visits.map(({ lender }) => lenders.get(lender)),
      hotels.get(hotel) ?? depots.get(depot),
    ].map((place) => indexes.get(place) ?? -1);
    return route.slice(1).map((to, turn) => distances[route[turn]]?.[to] ?? null);
  };
}

function dayOf(
  day: TimetableDay,
  legs: (number | null)[],
  periods: Periods,
  lender: Finder,
): Omit<ItineraryDay, 'hotel' | 'totals'> {
  const span = ({ start, end }: Span): Span => ({
    start: minuteAt(periods, start),
    end: minuteAt(periods, end),
  });
  return {
    week: day.week as number,
    weekday: day.weekday as number,
    ...span(day),
    visits: day.visits.map((visit, turn) => ({
      lender: lender(visit.lender),
      drivingMinutes: visit.travel && visit.travel * periods.periodMinutes,
      drivingMetres: legs[turn] ?? null,
      arrival: minuteAt(periods, visit.arrival),
      ...span(visit),
      breakAfter: visit.breakAfter,
    })),
    break: day.break && span(day.break),
    lastDrivingMinutes: day.lastTravel && day.lastTravel * periods.periodMinutes,
    lastDrivingMetres: legs.at(-1) ?? null,
  };
}

function inMinutes(totals: TimeTotals, { periodMinutes }: Periods): TimeTotals {
  return {
    elapsed: totals.elapsed * periodMinutes,
    driving: totals.driving * periodMinutes,
    service: totals.service * periodMinutes,
    break: totals.break * periodMinutes,
    idle: totals.idle * periodMinutes,
  };
}
