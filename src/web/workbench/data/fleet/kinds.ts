import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { oneOf, optionsOf } from '../controls/choices';
import { hoursLimit, hoursUpTo, kilometresLimit, money, wholeNumber } from '../controls/lines';
import { MINUTES_A_DAY } from '../controls/parse';
import { timeSpan } from '../controls/time-span';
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
      ['maxDayMinutes', words.longestDay],
      ['maxAverageDayMinutes', texts.averageDay],
    ] as const
  ).map(([name, label]) => ({ name, label, control: hoursLimit, width: 'third' as const }));
  const { currency } = useScenario();
  const hours: FormField<Vehicle> = {
    name: 'hours',
    label: words.workingHours,
    hint: texts.hoursHint,
    control: timeSpan(words.anyTime),
    width: 'half',
  };
  const range: FormField<Vehicle> = {
    name: 'maxDistanceMetres',
    label: texts.range,
    control: kilometresLimit(words.noLimit),
    width: 'third',
  };
  const week: FormField<Vehicle> = {
    name: 'maxWeekMinutes',
    label: texts.longestWeek,
    control: hoursUpTo(7 * MINUTES_A_DAY),
    width: 'third',
  };
  const costs = (
    [
      ['hourCost', texts.hourCostHint],
      ['kilometreCost'],
      ['dayCost'],
      ['standingCost', texts.standingCostHint],
    ] as const
  ).map(([name, hint]): FormField<Vehicle> => ({
    name,
    label: texts[name],
    hint,
    control: money(currency),
    width: 'quarter',
  }));
  return {
    operations: VEHICLES,
    title: texts.vehicles,
    newTitle: texts.newVehicle,
    sections: [
      { fields: [...nameAndKey(vehicles, words), depot] },
      { title: texts.limits, fields: [...limits, week, range, hours] },
      { title: texts.costs(currency), fields: costs },
    ],
    columns: [
      columnOf(depot, 14, words),
      ...limits.map((limit) => ({
        ...columnOf<Vehicle>(limit, 11, words),
        isNumber: true,
        order: (vehicle: Vehicle) => vehicle[limit.name] ?? Number.MAX_VALUE,
      })),
      ...(vehicles.some((vehicle) => vehicle.hours) ? [columnOf(hours, 8, words)] : []),
      ...(vehicles.some(({ hourCost }) => hourCost !== null)
        ? [
            {
              ...columnOf(costs[0], 9, words),
              label: texts.hourCostColumn,
              isNumber: true,
              order: ({ hourCost }: Vehicle) => hourCost ?? 0,
            },
          ]
        : []),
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
  const cost: FormField<Hotel> = {
    name: 'cost',
    label: texts.nightCost,
    control: money(useScenario().currency),
    width: 'half',
  };
  return {
    operations: HOTELS,
    title: texts.hotels,
    newTitle: texts.newHotel,
    sections: [{ fields: [...nameAndKey(hotels, words), place, maxStays, cost] }],
    columns: [
      columnOf(place, 23, words),
      { ...columnOf(maxStays, 13, words), isNumber: true },
      { ...columnOf(cost, 9, words), isNumber: true, order: (hotel) => hotel.cost ?? 0 },
      keyColumn(words),
    ],
    mayAdd: plans,
    mayChange: () => plans,
  };
}
