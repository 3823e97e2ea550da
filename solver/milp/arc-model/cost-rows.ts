import { legCost } from '../../files/costs.js';
import { costOf } from '../../model/schedule.js';
import type { Term } from '../common/linear-model.js';
import { type ArcModel, lengthOf } from './variables.js';

/** What the days in the scope cost. */
export function costTerms({ instance, days }: ArcModel): Term[] {
  return [...days]
    .flatMap(([index, day]): Term[] => {
      const { rates } = instance.vehicles[instance.days[index].vehicle];
      return [
        ...lengthOf(day).map(([time, sign]): Term => [time, sign * rates.period]),
        [day.driven, rates.day],
        ...day.arcs.map(({ used, metres }): Term => [used, legCost(rates, metres)]),
        ...[...day.stays].map(([hotel, stay]): Term => [stay, instance.hotels[hotel].cost]),
      ];
    })
    .filter(([, cost]) => cost !== 0);
}

/** R13, R14 and R17. */
export function addLimitRows(arcModel: ArcModel): void {
  const { instance, scope, model, days } = arcModel;
  for (const [index, { arcs }] of days) {
    const { maxDistance } = instance.vehicles[instance.days[index].vehicle];
    const driven = arcs.map(({ used, metres }): Term => [used, metres]);
    if (maxDistance < Infinity) model.atMost('R14 the range', driven, maxDistance);
  }
  instance.vehicles.forEach(({ weekRoom }, vehicle) => {
    weekRoom?.forEach((room, week) => {
      const lengths: Term[] = [];
      let left = room;
      instance.days.forEach((calendar, index) => {
        if (calendar.vehicle !== vehicle || calendar.week !== week + 1) return;
        const [day, settled] = [days.get(index), scope.settled[index]];
        if (day) lengths.push(...lengthOf(day));
        else if (settled) left -= settled.end - settled.start;
      });
      model.atMost('R13 the week', lengths, left);
    });
  });
  if (instance.maxCost === Infinity) return;
  model.atMost(
    'R17 the budget',
    costTerms(arcModel),
    instance.maxCost - costOf(instance, scope.settled),
  );
}
