import { useRights } from '../../shell/service';
import { oneOf, optionsOf } from '../controls/choices';
import { hoursLimit, wholeNumber } from '../controls/lines';
import { DEPOTS, type Depot } from '../operations/depots';
import { HOTELS, type Hotel } from '../operations/hotels';
import { VEHICLES, type Vehicle } from '../operations/vehicles';
import { placeField } from '../places/place-field';
import { columnOf, keyColumn, nameAndKey } from '../rows/common';
import type { FormField, Kind } from '../rows/kind';
import { useWords } from '../words';
import { useFleetTexts } from './texts';

const MOST_STAYS = 1_000_000;

export function useDepotKind(depots: Depot[]): Kind<Depot> {
  const texts = useFleetTexts();
  const words = useWords();
  const rights = useRights();
  const place = placeField(words);
  return {
    operations: DEPOTS,
    title: texts.depots,
    newTitle: texts.newDepot,
    sections: [{ fields: [...nameAndKey(depots, words), place] }],
    columns: [columnOf(place, 36, words), keyColumn(words)],
    mayAdd: rights.plansEveryDepot,
    mayChange: ({ key }) => rights.plansFor(key),
  };
}

export function useVehicleKind(vehicles: Vehicle[], depots: Depot[]): Kind<Vehicle> {
  const texts = useFleetTexts();
  const words = useWords();
  const rights = useRights();
  const ownDepots = depots.filter(({ key }) => rights.plansFor(key));
  const depot: FormField<Vehicle> = {
    name: 'depotId',
    label: words.depot,
    control: oneOf(optionsOf(depots)),
    of: (vehicle) => vehicle.depot.id,
    initial: ownDepots.length === 1 ? ownDepots[0].id : null,
  };
  const limits = (
    [
      ['maxDayMinutes', texts.longestDay],
      ['maxAverageDayMinutes', texts.averageDay],
    ] as const
  ).map(([name, label]) => ({ name, label, control: hoursLimit, width: 'half' as const }));
  return {
    operations: VEHICLES,
    title: texts.vehicles,
    newTitle: texts.newVehicle,
    sections: [{ fields: [...nameAndKey(vehicles, words), depot, ...limits] }],
    columns: [
      columnOf(depot, 14, words),
      ...limits.map((limit) => ({
        ...columnOf<Vehicle>(limit, 11, words),
        isNumber: true,
        order: (vehicle: Vehicle) => vehicle[limit.name] ?? Number.MAX_VALUE,
      })),
      keyColumn(words),
    ],
    mayAdd: ownDepots.length > 0,
    mayChange: (vehicle) => rights.plansFor(vehicle.depot.key),
  };
}

export function useHotelKind(hotels: Hotel[]): Kind<Hotel> {
  const texts = useFleetTexts();
  const words = useWords();
  const { plans } = useRights();
  const place = placeField(words);
  const maxStays: FormField<Hotel> = {
    name: 'maxStays',
    label: texts.maxStays,
    control: wholeNumber(0, MOST_STAYS, { whenEmpty: words.noLimit }),
    width: 'half',
  };
  return {
    operations: HOTELS,
    title: texts.hotels,
    newTitle: texts.newHotel,
    sections: [{ fields: [...nameAndKey(hotels, words), place, maxStays] }],
    columns: [
      columnOf(place, 23, words),
      { ...columnOf(maxStays, 13, words), isNumber: true },
      keyColumn(words),
    ],
    mayAdd: plans,
    mayChange: () => plans,
  };
}
