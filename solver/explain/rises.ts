import { lengthOf, sum } from '../edit/days.js';
import type { Words } from '../edit/words.js';
import type { Reason } from '../files/template.js';
import { metresOf } from '../model/costs.js';
import type { Instance } from '../model/instance.js';
import { costOf, type Schedule, wayOf } from '../model/schedule.js';
import { explainReasons } from './reasons.js';

/** What a schedule needs of the budget, and of one vehicle's weeks, range and runs, past their limits. */
export function otherRises(
  words: Words,
  instance: Instance,
  schedule: Schedule,
  index: number,
): Reason[] {
  const { id, weekRoom, maxDistance } = instance.vehicles[index];
  const vehicle = words.name('vehicle', id);
  const days = [...schedule.keys()].filter(
    (day) => schedule[day] && instance.days[day].vehicle === index,
  );
  const rises: Reason[] = [];

  for (const run of new Set(days.map((day) => instance.runs[instance.days[day].run]))) {
    const { maxDay = Infinity } = words.runs.get(run.id) ?? {};
    const longest = Math.max(...run.days.map((day) => lengthOf(schedule[day])));
    if (longest <= maxDay) continue;
    const [from, to] = [words.minutes(maxDay), words.minutes(longest)];
    rises.push(
      explainReasons.IF_LIMIT_RISES({
        isLongest: true,
        vehicle: words.name('run', run.id),
        from,
        to,
      }),
    );
  }
  const workIn = (week: number): number =>
    sum(
      days.filter((day) => instance.days[day].week === week).map((day) => lengthOf(schedule[day])),
    );
  const overWeek = Math.max(0, ...(weekRoom ?? []).map((room, week) => workIn(week + 1) - room));
  if (overWeek > 0) {
    const { maxWeek = 0 } = words.vehicles.get(id) ?? {};
    const [from, to] = [words.minutes(maxWeek), words.minutes(maxWeek + overWeek)];
    rises.push(explainReasons.IF_WEEK_RISES({ vehicle, from, to }));
  }
  const metres = Math.max(...days.map((day) => metresOf(instance, wayOf(instance, schedule, day))));
  if (metres > maxDistance)
    rises.push(
      explainReasons.IF_RANGE_RISES({ vehicle, from: maxDistance / 1000, to: metres / 1000 }),
    );
  const overspend = costOf(instance, schedule) - instance.maxCost;
  if (overspend > 0) {
    const { maxCost = 0 } = words.problem;
    rises.push(
      explainReasons.IF_BUDGET_RISES({
        from: words.money(maxCost),
        to: words.money(maxCost + overspend),
      }),
    );
  }
  return rises;
}
