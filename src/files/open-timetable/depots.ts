import type { Depot, Place, Vehicle } from '../../../solver/index.js';
import { byText, groupBy } from '../../lists.js';
import type { Reason } from '../../reasons.js';
import { kilometresBetween, type Point } from '../../travel/geography.js';
import { firstFew } from '../../words.js';
import { centralPoint, depotAt, depotCandidates, FARTHEST_DEPOT_KM } from '../fleet-defaults.js';
import { keyMaker, keyOf } from '../keys.js';
import type { Findings } from './reading/findings.js';
import { OptionError, type DepotOption } from './reading/options.js';
import { openTimetableReasons } from './reasons.js';
import { vehicleKeyOf, type Visit } from './visits.js';

export interface Fleet {
  depots: Depot[];
  /** The depots' own. */
  places: (Place & Point)[];
  vehicles: Vehicle[];
}

export function fleetOf(visits: Visit[], given: DepotOption[], findings: Findings): Fleet {
  const newKey = keyMaker(visits.map(({ place }) => place.id));
  const vehicles = groupBy(visits, ({ vehicle }) => vehicle).map((own) => {
    const open = depotCandidates(own, ({ row }) => row.type === 'public');
    const centre = centralPoint([...new Set(open.map(({ place }) => place))]);
    const [name] = own.map(({ row }) => row.vehicle).sort(byText);
    const stop = open.find(({ place }) => kilometresBetween(place, centre) === 0)?.place.name;
    return { id: own[0].vehicle, name, centre, stop };
  });

  if (given.length === 0) {
    const sites = vehicles.map(({ id, name, centre, stop }) => {
      findings.assume('depots', openTimetableReasons.ASSUMED_DEPOT({ name, stop }));
      return depotAt(newKey(`depot-${id}`), `Depot of ${name}`, centre);
    });
    return fleet(
      sites,
      vehicles.map(({ id, name }, index) => ({ id, name, depot: sites[index][0].id })),
    );
  }

  const sites = given.map(({ name, latitude: lat, longitude: lon }) =>
    depotAt(newKey(`depot-${keyOf(name)}`.replace(/^depot-(depot)?$/, 'depot')), name, {
      lat,
      lon,
    }),
  );
  const claims = claimsOf(given, vehicles);
  const housed = vehicles.map(({ id, name, centre }) => {
    const distances = sites.map(([, place]) => kilometresBetween(place, centre));
    const index = claims.get(id) ?? distances.indexOf(Math.min(...distances));
    const [depot] = sites[index];
    if (distances[index] > FARTHEST_DEPOT_KM) {
      refuse(
        openTimetableReasons.DEPOT_TOO_FAR({
          depot: depot.name,
          km: Math.round(distances[index]),
          name,
        }),
      );
    }
    if (!claims.has(id) && sites.length > 1) {
      findings.assume('depots', openTimetableReasons.NEAREST_DEPOT({ name, depot: depot.name }));
    }
    return { id, name, depot: depot.id };
  });
  return fleet(sites, housed);
}

const fleet = (sites: ReturnType<typeof depotAt>[], vehicles: Vehicle[]): Fleet => ({
  depots: sites.map(([depot]) => depot),
  places: sites.map(([, place]) => place),
  vehicles,
});

/** The index of the depot that names each vehicle. */
function claimsOf(
  given: DepotOption[],
  known: { id: string; name: string }[],
): Map<string, number> {
  const claims = new Map<string, number>();
  for (const [index, { vehicles = [] }] of given.entries()) {
    for (const vehicle of vehicles) {
      const key = vehicleKeyOf({ vehicle });
      if (!known.some(({ id }) => id === key)) {
        const names = firstFew(
          known.map(({ name }) => name),
          10,
        );
        refuse(openTimetableReasons.DEPOT_VEHICLE_UNKNOWN({ vehicle, names }));
      }
      if ((claims.get(key) ?? index) !== index)
        refuse(openTimetableReasons.TWO_DEPOTS({ vehicle }));
      claims.set(key, index);
    }
  }
  return claims;
}

function refuse(rule: Reason): never {
  throw new OptionError([{ option: 'depots', rule }]);
}
