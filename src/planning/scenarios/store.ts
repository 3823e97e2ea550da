import type { Problem } from '../../../solver/index.js';
import { minuteAt, periodsOf } from '../../clock.js';
import type { Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { rowMakerFor, type RowMaker } from './row-maker.js';
import { storePins } from './store-pins.js';
import { NO_WAY, writeTravel } from './travel.js';

export const FIRST_SEASON = 'default';
/**
 * Other requests are answered between the batches. A thread would not help: to take a matrix back
 * from one holds up the event loop as long as to parse it.
 */
const ORIGINS_AT_ONCE = 100;

/** Writes a problem as a new scenario's rows. It has passed `storageFaults`. */
export async function storeScenario(
  transaction: Transaction,
  actor: Actor,
  serviceId: string,
  problem: Problem,
): Promise<Scenario> {
  const periods = periodsOf(problem.clock);
  const rules = {
    name: problem.name,
    weeks: problem.weeks,
    monthly: problem.monthly ?? false,
    ...periods,
    dayEndMinute: minuteAt(periods, problem.dayLength),
    breakMinutes: problem.break ? problem.break.duration * periods.periodMinutes : null,
    breakToleranceMinutes: problem.break ? problem.break.tolerance * periods.periodMinutes : null,
    activeSeason: FIRST_SEASON,
  };
  const scenario = await transaction.scenario.create({ data: { serviceId, ...rules } });

  const make = rowMakerFor(scenario);
  for (const store of [storePlaces, storeFleet, storeLenders, storePins]) {
    await store(transaction, problem, make);
  }

  await record(transaction, actor, {
    action: 'scenarioImport',
    entityType: 'Scenario',
    entityId: scenario.id,
    serviceId,
    scenarioId: scenario.id,
    revision: scenario.revision,
    after: { ...rules, places: problem.places.length, lenders: problem.lenders.length },
  });
  return scenario;
}

async function storePlaces(db: Transaction, problem: Problem, make: RowMaker): Promise<void> {
  const places = problem.places.map((place, position) => ({
    ...make.entity('place', place, position),
    latitude: place.lat,
    longitude: place.lon,
    municipality: place.municipality,
  }));
  await db.place.createMany({ data: places });

  const { id: matrixId } = await db.travelMatrix.create({
    data: {
      scenarioId: make.scenarioId,
      season: FIRST_SEASON,
      source: problem.travelIsEstimated ? 'ESTIMATE' : 'MATRIX',
    },
  });
  const secondsOf = (time: number | null): number =>
    time === null ? NO_WAY : make.minutes(time) * 60;
  const estimated = places.filter((_, index) => problem.places[index].travelIsEstimated);
  const estimatedIds = new Set(estimated.map(({ id }) => id));
  for (let first = 0; first < places.length; first += ORIGINS_AT_ONCE) {
    const rows = places
      .slice(first, first + ORIGINS_AT_ONCE)
      .map(({ id, position }) => [id, problem.travel[position].map(secondsOf)] as const);
    await writeTravel(db, matrixId, new Map(rows), estimatedIds);
  }
}

async function storeFleet(db: Transaction, problem: Problem, make: RowMaker): Promise<void> {
  await db.depot.createMany({
    data: problem.depots.map((depot, position) => ({
      ...make.entity('depot', depot, position),
      placeId: make.id('place', depot.place),
    })),
  });
  await db.vehicle.createMany({
    data: problem.vehicles.map((vehicle, position) => ({
      ...make.entity('vehicle', vehicle, position),
      depotId: make.id('depot', vehicle.depot),
      maxDayMinutes: vehicle.maxDay && make.minutes(vehicle.maxDay),
      maxAverageDayMinutes: vehicle.maxAverageDay && make.minutes(vehicle.maxAverageDay),
    })),
  });
  await db.hotel.createMany({
    data: (problem.hotels ?? []).map((hotel, position) => ({
      ...make.entity('hotel', hotel, position),
      placeId: make.id('place', hotel.place),
      maxStays: hotel.maxStays,
    })),
  });
  await db.run.createMany({
    data: problem.runs.map((run, position) => ({
      ...make.entity('run', run, position),
      vehicleId: make.id('vehicle', run.vehicle),
      week: run.week,
      weekday: run.weekday,
      days: run.days,
      optional: run.optional,
      limitsHotels: run.hotels !== undefined,
    })),
  });
  await db.runHotel.createMany({
    data: problem.runs.flatMap(({ id, hotels }) => make.links('run', id, 'hotel', hotels)),
  });
}

async function storeLenders(db: Transaction, problem: Problem, make: RowMaker): Promise<void> {
  const { lenders, alternating = [] } = problem;
  await db.lender.createMany({
    data: lenders.map((lender, position) => ({
      ...make.entity('lender', lender, position),
      placeId: make.id('place', lender.place),
      durationMinutes: make.minutes(lender.duration),
      everyWeeks: lender.everyWeeks,
      optional: lender.optional,
      prize: lender.prize,
      isPublic: lender.public,
      limitsWindows: lender.windows !== undefined,
      limitsDepots: lender.depots !== undefined,
      limitsRuns: lender.runs !== undefined,
      limitsWeekdays: lender.weekdays !== undefined,
      weekdays: lender.weekdays ?? [],
    })),
  });
  await db.window.createMany({
    data: lenders.flatMap(({ id, windows = [] }) =>
      windows.map(([earliest, latest], position) => ({
        lenderId: make.id('lender', id),
        position,
        earliestMinute: make.minute(earliest),
        latestMinute: make.minute(latest),
      })),
    ),
  });
  await db.lenderDepot.createMany({
    data: lenders.flatMap(({ id, depots }) => make.links('lender', id, 'depot', depots)),
  });
  await db.lenderRun.createMany({
    data: lenders.flatMap(({ id, runs }) => make.links('lender', id, 'run', runs)),
  });
  await db.alternation.createMany({
    data: alternating.map(([first, second], position) => ({
      scenarioId: make.scenarioId,
      position,
      firstId: make.id('lender', first),
      secondId: make.id('lender', second),
    })),
  });
}
