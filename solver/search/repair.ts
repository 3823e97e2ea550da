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

function faultyDay(draft: Draft): Day | undefined {
  const { days, totals, data } = draft;
  const { instance } = data;
  const driven = days.filter((day) => draft.drives(day));
  // The totals counts on required runs being driven; a partial plan cannot.
  const room = instance.vehicles.map((vehicle) => vehicle.averageCredit);
  for (const { index, length } of driven) {
    const { vehicle } = instance.days[index];
    room[vehicle] += instance.vehicles[vehicle].maxAverageDay - length;
  }
  const servesOptional = ({ lenders, stopCount }: Day): boolean =>
    lenders.subarray(0, stopCount).some((lender) => !instance.lenders[lender].required);
  const faulty = driven
    .sort((a, b) => b.length - a.length)
    .find(({ index, length, holes, hotel, metres }) => {
      const { run, vehicle } = instance.days[index];
      return (
        holes > 0 ||
        length > totals.maxDay[index] ||
        (room[vehicle] < 0 && length > instance.vehicles[vehicle].maxAverageDay) ||
        (hotel !== NONE && totals.stays[hotel] > instance.hotels[hotel].maxStays) ||
        totals.weekRoom[totals.weekOf[index]] < 0 ||
        metres > instance.vehicles[vehicle].maxDistance ||
        instance.runs[run].days.some((day) => !draft.drives(days[day]))
      );
    });
  // Where only the budget is passed, compulsory lenders are the last to go.
  const day =
    faulty ?? (totals.overspend > 0 ? (driven.find(servesOptional) ?? driven[0]) : undefined);
  if (!day || day.stopCount > 0) return day;
  return instance.runs[instance.days[day.index].run].days
    .map((index) => days[index])
    .find(({ stopCount }) => stopCount > 0);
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
