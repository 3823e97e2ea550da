import type { Lookup } from '../files/lookup.js';
import type { Pin } from '../files/problem.js';
import { daysServing } from './days.js';
import type { PlanEditor } from './plan-editor.js';

/** Whether the stops and hotels are as a pin wants them. Its times are left to the timing. */
export function keepsPin(lookup: Lookup, editor: PlanEditor, pin: Pin): boolean {
  const { instance, schedule } = editor;
  if ('lender' in pin) {
    const lender = instance.lenders.findIndex(({ id }) => id === pin.lender);
    return daysServing(schedule, lender).some((index) => {
      const { vehicle, week, weekday } = instance.days[index];
      if (pin.kind === 'day') return week === pin.week && weekday === pin.weekday;
      const depot = lookup.vehicles.get(instance.vehicles[vehicle].id)?.depot;
      return pin.kind === 'time' || depot === pin.depot;
    });
  }

  const days = instance.runs.find(({ id }) => id === pin.run)?.days ?? [];
  const hotelAfter = (day: number): string | undefined =>
    instance.hotels[schedule[day]?.hotel ?? -1]?.id;
  if (pin.kind === 'hotel') return hotelAfter(days[pin.night - 1]) === pin.hotel;
  return days.every((day, offset) => {
    const { stops = [], hotel = hotelAfter(day) } = pin.days.at(offset) ?? {};
    const visited = editor.stopsOn(day).map((lender) => instance.lenders[lender].id);
    return (
      hotel === hotelAfter(day) &&
      stops.length === visited.length &&
      stops.every(({ lender }, position) => lender === visited[position])
    );
  });
}
