import type { Depot, Place, Vehicle } from '../../../solver/index.js';
import { byText, groupBy } from '../../lists.js';
import { kilometresBetween, type Point } from '../../travel/geography.js';
import { listed } from '../../words.js';
import { centralPoint, depotAt, depotCandidates, FARTHEST_DEPOT_KM } from '../fleet-defaults.js';
import { keyMaker, keyOf } from '../keys.js';
import type { Findings } from './findings.js';
import { OptionError, type DepotOption } from './options.js';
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
      findings.assume(
        'depots',
        `${name} starts and ends each day at its most central stop: ${stop}.`,
      );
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
      const far = `${Math.round(distances[index])} km from the stops of ${name}`;
      refuse(
        `puts "${depot.name}" ${far}. Are its latitude and longitude, or the stops', swapped?`,
      );
    }
    if (!claims.has(id) && sites.length > 1) {
      findings.assume('depots', `${name} belongs to the nearest depot: ${depot.name}.`);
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
        const names = listed(
          known.map(({ name }) => `"${name}"`),
          10,
        );
        refuse(`names the vehicle "${vehicle}", but the timetable has only ${names}.`);
      }
      if ((claims.get(key) ?? index) !== index) refuse(`gives "${vehicle}" two depots.`);
      claims.set(key, index);
    }
  }
  return claims;
}

function refuse(rule: string): never {
  throw new OptionError([{ option: 'depots', rule }]);
}
