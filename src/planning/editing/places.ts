import type { Depot, Hotel, Place } from '../../db/generated/client.js';
import { latitudeCheck, optionalRangeCheck, optionalTextCheck, referenceCheck } from '../checks.js';
import { invalid } from '../refusal.js';
import { requireAnyDepot, requireDepots } from '../rights.js';
import { LIMITS } from '../../limits.js';
import { NO_WAY } from '../scenarios/travel.js';
import { followPlaces } from '../travel/follow-places.js';
import { replacing, type Kind } from './kind.js';
import { depotOfRun, requirePlace } from '../scenarios/owners.js';
import { named, pinsUsing } from './uses.js';

const MAX_STAYS = 1_000_000;

export const places: Kind<
  Place,
  Pick<Place, 'name' | 'latitude' | 'longitude' | 'municipality'>
> = {
  noun: 'place',
  defaults: { name: null, latitude: null, longitude: null, municipality: null },
  fieldsOf: ({ name, latitude, longitude, municipality }) => ({
    name,
    latitude,
    longitude,
    municipality,
  }),
  checks: ({ name, latitude, longitude, municipality }, scenario, { id }) => [
    optionalTextCheck('name', name),
    latitudeCheck(latitude),
    optionalRangeCheck('longitude', longitude, -180, 180),
    (latitude === null) !== (longitude === null) &&
      invalid('longitude', 'must be given if latitude is, and only then', longitude),
    optionalTextCheck('municipality', municipality),
    scenario.places.filter((place) => place.id !== id).length >= LIMITS.places && {
      code: 'TOO_LARGE',
      message: `A scenario may have ${LIMITS.places} places.`,
      field: ['scenarioId'],
    },
  ],
  authorise: ({ rights, scenario }, _, { id }, field) => requirePlace(rights, scenario, id, field),
  write: (db, identity, fields) => db.place.upsert(replacing({ ...identity, ...fields })),
  follow: ({ transaction, scenario }) => followPlaces(transaction, scenario.id, scenario.places),
  usesOf: ({ id }, scenario) =>
    (['depot', 'hotel', 'lender'] as const).flatMap((noun) =>
      named<Pick<Depot, 'key' | 'name' | 'placeId'>>(
        noun,
        scenario[`${noun}s`],
        ({ placeId }) => placeId === id,
      ),
    ),
  async remove({ transaction }, { id, scenarioId, position }) {
    await transaction.place.delete({ where: { id } });
    // The next place may get this position, and must not inherit the drives to it.
    await transaction.$executeRaw`
      update "TravelRow" set seconds[${position + 1}::int] = ${NO_WAY}::int
      where cardinality(seconds) > ${position}::int
        and "matrixId" in (select id from "TravelMatrix" where "scenarioId" = ${scenarioId}::uuid)`;
  },
};

export const depots: Kind<Depot, Pick<Depot, 'name' | 'placeId'>> = {
  noun: 'depot',
  defaults: { name: null, placeId: '' },
  fieldsOf: ({ name, placeId }) => ({ name, placeId }),
  checks: ({ name, placeId }, scenario) => [
    optionalTextCheck('name', name),
    referenceCheck('placeId', placeId, scenario.places),
  ],
  authorise: ({ rights }, _, { key = '' }, field) => requireDepots(rights, [key], field),
  write: (db, identity, fields) => db.depot.upsert(replacing({ ...identity, ...fields })),
  usesOf: ({ id }, scenario) => [
    ...named('vehicle', scenario.vehicles, ({ depotId }) => depotId === id),
    ...named('lender', scenario.lenders, (lender) =>
      lender.depots.some(({ depotId }) => depotId === id),
    ),
    ...pinsUsing(scenario, id),
  ],
  remove: ({ transaction }, { id }) => transaction.depot.delete({ where: { id } }),
};

export const hotels: Kind<Hotel, Pick<Hotel, 'name' | 'placeId' | 'maxStays'>> = {
  noun: 'hotel',
  defaults: { name: null, placeId: '', maxStays: null },
  fieldsOf: ({ name, placeId, maxStays }) => ({ name, placeId, maxStays }),
  checks: ({ name, placeId, maxStays }, scenario) => [
    optionalTextCheck('name', name),
    referenceCheck('placeId', placeId, scenario.places),
    optionalRangeCheck('maxStays', maxStays, 0, MAX_STAYS),
  ],
  authorise({ rights, scenario }, _, { id }, field) {
    if (!scenario.hotels.some((hotel) => hotel.id === id)) return;
    const guests = scenario.runs.filter(
      (run) =>
        run.days > 1 && (!run.limitsHotels || run.hotels.some(({ hotelId }) => hotelId === id)),
    );
    requireAnyDepot(rights, [...new Set(guests.map((run) => depotOfRun(scenario, run.id)))], field);
  },
  write: (db, identity, fields) => db.hotel.upsert(replacing({ ...identity, ...fields })),
  usesOf: ({ id }, scenario) => [
    ...named('run', scenario.runs, (run) => run.hotels.some(({ hotelId }) => hotelId === id)),
    ...pinsUsing(scenario, id),
  ],
  remove: ({ transaction }, { id }) => transaction.hotel.delete({ where: { id } }),
};
