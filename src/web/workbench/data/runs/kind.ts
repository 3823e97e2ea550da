import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { oneOf, optionsOf, someOf, upTo, weekdayOptions } from '../controls/choices';
import type { Values } from '../controls/control';
import { hoursLimit } from '../controls/lines';
import { timeSpan } from '../controls/time-span';
import type { Hotel } from '../operations/hotels';
import { RUNS, type Run } from '../operations/runs';
import type { Vehicle } from '../operations/vehicles';
import { columnOf, idsOf, nameAndKey, priorityField } from '../rows/common';
import type { FormField, Kind } from '../rows/kind';
import { useWords } from '../words';
import { useRunTexts } from './texts';

export function useRunKind(runs: Run[], vehicles: Vehicle[], hotels: Hotel[]): Kind<Run> {
  const texts = useRunTexts();
  const words = useWords();
  const rights = useRights();
  const { weeks } = useScenario();
  const ownVehicles = vehicles.filter(({ depot }) => rights.plansFor(depot.key));
  const vehicle: FormField<Run> = {
    name: 'vehicleId',
    label: words.vehicle,
    control: oneOf(optionsOf(vehicles)),
    of: (run) => run.vehicle.id,
    initial: ownVehicles.length === 1 ? ownVehicles[0].id : null,
  };
  const [week, weekday, days] = [
    {
      name: 'week',
      label: texts.week,
      options: upTo(weeks).map((value) => ({ value, label: words.week(value) })),
    },
    { name: 'weekday', label: texts.weekday, options: weekdayOptions(words) },
    {
      name: 'days',
      label: texts.length,
      options: upTo(7).map((value) => ({ value, label: texts.days(value) })),
    },
  ].map(({ options, ...field }): FormField<Run> => ({
    ...field,
    control: oneOf(options),
    initial: 1,
    width: 'third',
  }));
  const priority = { ...priorityField(words), hint: texts.priorityHint };
  const nights: FormField<Run> = {
    name: 'hotelIds',
    label: texts.hotels,
    control: someOf(optionsOf(hotels), texts.anyHotel),
    of: (run) => idsOf(run.hotels),
    isShown: (values) => values.days !== 1,
  };
  const travelDays: FormField<Run> = {
    name: 'travelDays',
    label: texts.stops,
    control: oneOf([
      { value: false, label: texts.everyDayStops },
      { value: true, label: texts.travelDays },
    ]),
    initial: false,
    isShown: nights.isShown,
  };
  const limits: FormField<Run>[] = [
    { name: 'hours', label: words.workingHours, control: timeSpan(words.anyTime), width: 'half' },
    { name: 'maxDayMinutes', label: words.longestDay, control: hoursLimit, width: 'half' },
  ];
  const nightsColumn = columnOf(nights, 13, words);
  const slotOf = (values: Values): string => {
    const key = vehicles.find(({ id }) => id === values.vehicleId)?.key;
    const day = words.formats.weekday(values.weekday as number, 'short');
    return key === undefined ? '' : [key, values.week as number, day].join(' ');
  };

  return {
    operations: RUNS,
    title: texts.title,
    newTitle: texts.add,
    sections: [
      { fields: [vehicle, week, weekday, days, nights, travelDays, priority] },
      { title: texts.limits, fields: limits },
      { fields: nameAndKey(runs, words, slotOf) },
    ],
    columns: [
      columnOf(vehicle, 11, words),
      columnOf(week, 6, words),
      { ...columnOf(weekday, 8, words), order: (run) => run.weekday },
      columnOf(days, 6, words),
      columnOf(priority, 8, words),
      { ...nightsColumn, text: (run) => (run.days > 1 ? nightsColumn.text(run) : '') },
    ],
    mayAdd: ownVehicles.length > 0,
    mayChange: (run) => rights.plansFor(run.vehicle.depot.key),
  };
}
