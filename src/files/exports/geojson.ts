import { showMinute, type Span } from '../../clock.js';
import { showDay } from '../../dates.js';
import type { Frozen } from '../../frozen.js';
import { firstDateOf, type ExportedCycle, type ExportedDay } from './exported.js';

type Position = [longitude: number, latitude: number];

interface Feature {
  type: 'Feature';
  geometry: { type: 'Point' | 'LineString'; coordinates: Position | Position[] } | null;
  properties: object;
}

/** RFC 7946: a point for each stop, depot and hotel, and straight lines for each day. */
export function writeGeoJson(cycle: ExportedCycle): Buffer {
  const { serviceName, standing, travelIsEstimated, weeks, startsOn, endsOn, days } = cycle;
  const pointsOf = (kind: string, places: Frozen[]): Feature[] =>
    [...new Map(places.map((place) => [place.key, place])).values()].map((place) =>
      pointAt(place, { kind, key: place.key, name: place.name }),
    );
  const depots = days.map(({ depot }) => depot);
  const hotels = days.flatMap(({ shift }) => shift?.hotel ?? []);
  const collection = {
    type: 'FeatureCollection',
    name: serviceName,
    standing,
    travelIsEstimated,
    weeks,
    monthly: cycle.monthly,
    currency: cycle.currency,
    startsOn: showDay(startsOn),
    endsOn: endsOn === null ? null : showDay(endsOn),
    features: [
      ...stopsOf(cycle),
      ...pointsOf('depot', depots),
      ...pointsOf('hotel', hotels),
      ...days.map((day) => lineOf(cycle, day)),
    ],
  };
  return Buffer.from(`${JSON.stringify(collection)}\n`);
}

function stopsOf(cycle: ExportedCycle): Feature[] {
  const stops = new Map<string, { point: Feature; visits: object[] }>();
  for (const day of cycle.days) {
    for (const { lender, changes, ...times } of day.visits) {
      const { key, name, municipality = null, everyWeeks, isPublic } = lender;
      const visits = stops.get(key)?.visits ?? [];
      visits.push({
        ...aboutDay(cycle, day),
        ...clockTimes(times),
        changes: changes.map((change) => ({
          status: change.status,
          plannedDate: showDay(change.plannedDate),
          date: showDay(change.date),
          ...clockTimes(change),
        })),
      });
      const about = { kind: 'stop', key, name, municipality, public: isPublic, everyWeeks, visits };
      stops.set(key, { point: pointAt(lender, about), visits });
    }
  }
  return [...stops.values()].map(({ point }) => point);
}

function lineOf(cycle: ExportedCycle, day: ExportedDay): Feature {
  const { shift, depot } = day;
  const stops = day.visits.map(({ lender }) => lender);
  const places = shift ? [shift.origin, ...stops, shift.hotel ?? depot] : stops;
  const coordinates = places.map(positionOf).filter((position) => position !== null);
  return {
    type: 'Feature',
    geometry: coordinates.length > 1 ? { type: 'LineString', coordinates } : null,
    properties: {
      kind: 'day',
      ...aboutDay(cycle, day),
      ...(shift && clockTimes(shift)),
      distanceMetres: shift?.distanceMetres,
      cost: shift?.cost,
      stops: stops.map(({ key }) => key),
    },
  };
}

const aboutDay = (cycle: ExportedCycle, day: ExportedDay): object => ({
  run: day.run.name,
  vehicle: day.vehicle.name,
  depot: day.depot.name,
  week: day.week,
  weekday: day.weekday,
  firstDate: showDay(firstDateOf(cycle, day)),
});

const clockTimes = ({ start, end }: Span): object => ({
  start: showMinute(start),
  end: showMinute(end),
});

function pointAt(place: Frozen, properties: object): Feature {
  const coordinates = positionOf(place);
  return { type: 'Feature', geometry: coordinates && { type: 'Point', coordinates }, properties };
}

const positionOf = ({ latitude, longitude }: Frozen): Position | null =>
  latitude === undefined || longitude === undefined ? null : [longitude, latitude];
