import { MINUTES_A_DAY } from '../../clock.js';
import type { Run, Vehicle } from '../../db/generated/client.js';
import {
  flagCheck,
  listChecks,
  optionalRangeCheck,
  optionalTextCheck,
  rangeCheck,
  referenceCheck,
} from '../checks.js';
import { invalid } from '../refusal.js';
import { requireDepots } from '../rights.js';
import { PARTS, type WholeRun } from '../scenarios/contents.js';
import { depotOfVehicle, rowOf } from '../scenarios/owners.js';
import { replacing, type Kind } from './kind.js';
import { named, pinsUsing } from './uses.js';

type VehicleFields = Pick<Vehicle, 'name' | 'depotId' | 'maxDayMinutes' | 'maxAverageDayMinutes'>;

export const vehicles: Kind<Vehicle, VehicleFields> = {
  noun: 'vehicle',
  defaults: { name: null, depotId: '', maxDayMinutes: null, maxAverageDayMinutes: null },
  fieldsOf: ({ name, depotId, maxDayMinutes, maxAverageDayMinutes }) => ({
    name,
    depotId,
    maxDayMinutes,
    maxAverageDayMinutes,
  }),
  checks: (fields, scenario) => [
    optionalTextCheck('name', fields.name),
    referenceCheck('depotId', fields.depotId, scenario.depots),
    optionalRangeCheck('maxDayMinutes', fields.maxDayMinutes, 0, MINUTES_A_DAY),
    optionalRangeCheck('maxAverageDayMinutes', fields.maxAverageDayMinutes, 0, MINUTES_A_DAY),
  ],
  authorise: ({ rights, scenario }, { depotId }, _, field) =>
    requireDepots(rights, [rowOf(scenario.depots, depotId).key], field),
  write: (db, identity, fields) => db.vehicle.upsert(replacing({ ...identity, ...fields })),
  usesOf: ({ id }, scenario) => named('run', scenario.runs, ({ vehicleId }) => vehicleId === id),
  remove: ({ transaction }, { id }) => transaction.vehicle.delete({ where: { id } }),
};

type RunFields = Pick<Run, 'name' | 'vehicleId' | 'week' | 'weekday' | 'days' | 'optional'> & {
  hotelIds: string[] | null;
};

const overlap = (one: RunFields, other: Run): boolean =>
  one.vehicleId === other.vehicleId &&
  one.week === other.week &&
  one.weekday < other.weekday + other.days &&
  other.weekday < one.weekday + one.days;

export const runs: Kind<WholeRun, RunFields> = {
  noun: 'run',
  defaults: {
    name: null,
    vehicleId: '',
    week: 0,
    weekday: 0,
    days: 1,
    optional: false,
    hotelIds: null,
  },
  fieldsOf: ({ name, vehicleId, week, weekday, days, optional, limitsHotels, hotels }) => ({
    ...{ name, vehicleId, week, weekday, days, optional },
    hotelIds: limitsHotels ? hotels.map(({ hotelId }) => hotelId) : null,
  }),
  checks: (fields, scenario, { id }) => [
    optionalTextCheck('name', fields.name),
    referenceCheck('vehicleId', fields.vehicleId, scenario.vehicles),
    rangeCheck('week', fields.week, 1, scenario.weeks),
    rangeCheck('weekday', fields.weekday, 1, 7) ||
      rangeCheck('days', fields.days, 1, 7) ||
      (scenario.monthly &&
        fields.days > 1 &&
        invalid('days', 'must be 1 in a monthly cycle', fields.days)) ||
      (fields.weekday + fields.days > 8 && invalid('days', 'must end by Sunday', fields.days)),
    flagCheck('optional', fields.optional),
    ...listChecks('hotelIds', fields.hotelIds, (hotelId) =>
      referenceCheck('hotelIds', hotelId, scenario.hotels),
    ),
    ...named('run', scenario.runs, (other) => other.id !== id && overlap(fields, other)).map(
      (other) =>
        invalid('weekday', `gives the vehicle a second run on a day of ${other}`, fields.weekday),
    ),
  ],
  authorise: ({ rights, scenario }, { vehicleId }, _, field) =>
    requireDepots(rights, [depotOfVehicle(scenario, vehicleId)], field),
  async write(db, identity, { hotelIds, ...fields }) {
    const { id: runId, scenarioId } = identity;
    await db.run.upsert(replacing({ ...identity, ...fields, limitsHotels: hotelIds !== null }));
    await db.runHotel.deleteMany({ where: { runId } });
    const data = (hotelIds ?? []).map((hotelId, position) => ({
      scenarioId,
      runId,
      hotelId,
      position,
    }));
    await db.runHotel.createMany({ data });
    return db.run.findUniqueOrThrow({ where: { id: runId }, include: PARTS.run });
  },
  usesOf: ({ id }, scenario) => [
    ...named('lender', scenario.lenders, (lender) => lender.runs.some(({ runId }) => runId === id)),
    ...pinsUsing(scenario, id),
  ],
  remove: ({ transaction }, { id }) => transaction.run.delete({ where: { id } }),
};
