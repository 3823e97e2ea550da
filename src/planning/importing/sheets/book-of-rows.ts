import type { Book, Entries, Named } from '../../../files/sheets/book.js';
import { withContentKeys } from '../../../files/sheets/identity.js';
import type { WholeLender, WholePin } from '../../scenarios/contents.js';
import type { StoredScenario } from './stored.js';

interface KeyOf {
  (id: string): string;
  (id: string | null): string | null;
}

const named = ({ key, name }: Named): Named => ({ key, name });

/** Each list is in the order of the stored rows. */
export function bookOf({ rows, service, contacts = [], matrices }: StoredScenario): Book {
  const { places, depots, vehicles, hotels, runs, lenders } = rows;
  const entities = [places, depots, vehicles, hotels, runs, lenders].flat();
  const keys = new Map<string | null, string>(entities.map(({ id, key }) => [id, key]));
  const keyOf = ((id: string | null) => keys.get(id) ?? null) as KeyOf;
  const contactOf = new Map(contacts.map((contact) => [contact.lenderId, contact]));

  const { name, weeks, periodMinutes, breakMinutes, breakToleranceMinutes, activeSeason } = rows;
  return {
    rules: {
      ...{ name, weeks, periodMinutes, breakMinutes, breakToleranceMinutes, activeSeason },
      monthly: rows.monthly,
      dayStart: rows.dayStartMinute,
      dayEnd: rows.dayEndMinute,
      timeZone: service.timeZone,
      locale: service.locale,
    },
    places: places.map(({ key, name, latitude: lat, longitude: lon, municipality }) => ({
      key,
      name,
      lat,
      lon,
      municipality,
    })),
    depots: depots.map((depot) => ({ ...named(depot), place: keyOf(depot.placeId) })),
    vehicles: vehicles.map(({ depotId, maxDayMinutes, maxAverageDayMinutes, ...vehicle }) => ({
      ...named(vehicle),
      depot: keyOf(depotId),
      maxDayMinutes,
      maxAverageDayMinutes,
    })),
    hotels: hotels.map(({ placeId, maxStays, ...hotel }) => ({
      ...named(hotel),
      place: keyOf(placeId),
      maxStays,
    })),
    runs: runs.map(({ week, weekday, days, optional, ...run }) => ({
      ...named(run),
      ...{ week, weekday, days, optional },
      vehicle: keyOf(run.vehicleId),
      hotels: run.limitsHotels ? run.hotels.map(({ hotelId }) => keyOf(hotelId)) : null,
    })),
    lenders: lenders.map((lender) => {
      const { person = null, phone = null, address = null } = contactOf.get(lender.id) ?? {};
      return { ...lenderOf(lender, keyOf), person, phone, address };
    }),
    alternations: withContentKeys(
      'alternations',
      rows.alternations.map((pair) => ({
        first: keyOf(pair.firstId),
        second: keyOf(pair.secondId),
      })),
    ),
    pins: withContentKeys(
      'pins',
      rows.pins.map((pin) => pinOf(pin, keyOf)),
    ),
    seasons: matrices.map(({ season, source }) => ({ key: season, source })),
    roads: withContentKeys(
      'roads',
      matrices.flatMap(({ season, roads }) =>
        roads.map(({ fromKey: from, toKey: to, seconds, oneWay, isClosed }) => ({
          ...{ season, from, to, seconds, oneWay, isClosed },
        })),
      ),
    ),
    corrections: withContentKeys(
      'corrections',
      matrices.flatMap(({ season, corrections }) =>
        corrections.map(({ fromId, toId, seconds }) => ({
          season,
          from: keyOf(fromId),
          to: keyOf(toId),
          seconds,
        })),
      ),
    ),
  };
}

function lenderOf(
  lender: WholeLender,
  keyOf: KeyOf,
): Omit<Entries['lenders'], 'person' | 'phone' | 'address'> {
  const { key, name, durationMinutes, everyWeeks, optional, prize } = lender;
  return {
    ...{ key, name, durationMinutes, everyWeeks, optional, prize },
    place: keyOf(lender.placeId),
    public: lender.isPublic,
    windows: lender.limitsWindows
      ? lender.windows.map(({ earliestMinute, latestMinute }) => [earliestMinute, latestMinute])
      : null,
    weekdays: lender.limitsWeekdays ? lender.weekdays : null,
    depots: lender.limitsDepots ? lender.depots.map(({ depotId }) => keyOf(depotId)) : null,
    runs: lender.limitsRuns ? lender.runs.map(({ runId }) => keyOf(runId)) : null,
  };
}

function pinOf(pin: WholePin, keyOf: KeyOf): Omit<Entries['pins'], 'key'> {
  const { kind, week, weekday, night } = pin;
  return {
    ...{ kind, week, weekday, night },
    lender: keyOf(pin.lenderId),
    depot: keyOf(pin.depotId),
    start: pin.startMinute,
    run: keyOf(pin.runId),
    hotel: keyOf(pin.hotelId),
    days: pin.days.map((day) => ({
      start: day.startMinute,
      end: day.endMinute,
      hotel: keyOf(day.hotelId),
      stops: day.visits.map(({ lenderId, startMinute: start, breakAfter }) => ({
        lender: keyOf(lenderId),
        start,
        breakAfter,
      })),
    })),
  };
}
