import { NONE } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { scheduleOf } from './schedules.js';
import type { Day } from './state/day.js';
import type { Draft } from './state/draft.js';

/**
 * What is left of a draft once enough lenders are taken out for it to break no rule but R1 and R7.
 * The draft must have no changes pending, and is left as it was.
 */
export function repaired(draft: Draft): Schedule {
  for (let day = faultyDay(draft); day; day = faultyDay(draft)) {
    draft.remove(costliestLender(draft, day));
    draft.retime();
  }
  const schedule = scheduleOf(draft);
  draft.undo();
  return schedule;
}

function faultyDay({ days, totals, data }: Draft): Day | undefined {
  const { instance } = data;
  const driven = days.filter((day) => day.stopCount > 0);
  // The totals counts on required runs being driven; a partial plan cannot.
  const room = instance.vehicles.map((vehicle) => vehicle.averageCredit);
  for (const { index, length } of driven) {
    const { vehicle } = instance.days[index];
    room[vehicle] += instance.vehicles[vehicle].maxAverageDay - length;
  }
  return driven
    .sort((a, b) => b.length - a.length)
    .find(({ index, length, holes, hotel }) => {
      const { run, vehicle } = instance.days[index];
      return (
        holes > 0 ||
        length > totals.maxDay[index] ||
        (room[vehicle] < 0 && length > instance.vehicles[vehicle].maxAverageDay) ||
        (hotel !== NONE && totals.stays[hotel] > instance.hotels[hotel].maxStays) ||
        instance.runs[run].days.some((day) => days[day].stopCount === 0)
      );
    });
}

/** The stop that takes most time, an optional lender's if there is one. */
function costliestLender({ data }: Draft, { lenders, stopCount, from, to }: Day): number {
  const { travel, placeCount, lenders: all } = data.instance;
  const stops = Array.from(lenders.subarray(0, stopCount));
  const places = [from, ...stops.map((lender) => all[lender].place), to];
  const leg = (first: number, second: number): number =>
    travel[places[first] * placeCount + places[second]];
  const [costliest] = stops
    .map((lender, before) => ({
      lender,
      required: Number(all[lender].required),
      time:
        leg(before, before + 1) +
        all[lender].duration +
        leg(before + 1, before + 2) -
        leg(before, before + 2),
    }))
    .sort((a, b) => a.required - b.required || b.time - a.time);
  return costliest.lender;
}
