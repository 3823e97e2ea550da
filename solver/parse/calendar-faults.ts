import { showValue, type Fault } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { itemsOf, type Draft } from '../files/shape.js';
import { faultReasons } from '../files/reasons.js';

/** Runs, repeats and pins that do not fit the cycle or the week. */
export function calendarFaults(problem: Draft<Problem>): Fault[] {
  return [monthlyFaults, runFaults, lenderFaults, pinFaults].flatMap((find) => [...find(problem)]);
}

/** The second Monday and the second Tuesday of a month need not follow each other. */
function* monthlyFaults({ monthly, weeks, runs }: Draft<Problem>): Generator<Fault> {
  if (!monthly) return;
  if (weeks !== undefined && weeks !== 4) {
    yield { path: ['weeks'], ...faultReasons.MONTHLY_WEEKS(), value: weeks };
  }
  for (const [index, { days = 1 }] of itemsOf(runs)) {
    if (days === 1) continue;
    yield { path: ['runs', index, 'days'], ...faultReasons.MONTHLY_DAYS(), value: days };
  }
}

function* runFaults({ runs, weeks = Infinity }: Draft<Problem>): Generator<Fault> {
  const runOnDay = new Map<string, string>();
  for (const [index, { id, vehicle, week, weekday, days = 1 }] of itemsOf(runs)) {
    if (week !== undefined && week > weeks) yield pastCycle(['runs', index, 'week'], week, weeks);
    if (weekday === undefined) continue;
    if (weekday + days > 8) {
      const reason = faultReasons.PAST_SUNDAY({ weekday });
      yield { path: ['runs', index, 'days'], ...reason, value: days };
    }
    if (vehicle === undefined || week === undefined) continue;
    for (let day = weekday; day < Math.min(weekday + days, 8); day++) {
      const key = `${week} ${day} ${vehicle}`;
      const other = runOnDay.get(key);
      if (other === undefined) runOnDay.set(key, `runs[${index}] (${showValue(id)})`);
      else {
        const reason = faultReasons.SECOND_RUN({
          vehicle: showValue(vehicle),
          weekday: day,
          week,
          other,
        });
        yield { path: ['runs', index], ...reason, value: id };
      }
    }
  }
}

function* lenderFaults({ lenders, weeks }: Draft<Problem>): Generator<Fault> {
  for (const [index, { everyWeeks }] of itemsOf(lenders)) {
    if (weeks !== undefined && everyWeeks !== undefined && weeks % everyWeeks !== 0) {
      const reason = faultReasons.DOES_NOT_DIVIDE({ weeks });
      yield { path: ['lenders', index, 'everyWeeks'], ...reason, value: everyWeeks };
    }
  }
}

function* pinFaults({ pins, runs, weeks = Infinity }: Draft<Problem>): Generator<Fault> {
  const daysOfRun = new Map(itemsOf(runs).map(([, run]) => [run.id, run.days ?? 1]));
  for (const [index, pin] of itemsOf(pins)) {
    if (pin.kind === 'day' && pin.week !== undefined && pin.week > weeks) {
      yield pastCycle(['pins', index, 'week'], pin.week, weeks);
    }
    if (pin.kind !== 'hotel' || pin.night === undefined) continue;
    const days = daysOfRun.get(pin.run) ?? Infinity;
    if (pin.night < days) continue;
    const reason = faultReasons.NOT_A_NIGHT({ run: showValue(pin.run), nights: days - 1 });
    yield { path: ['pins', index, 'night'], ...reason, value: pin.night };
  }
}

function pastCycle(path: Fault['path'], week: number, weeks: number): Fault {
  return { path, ...faultReasons.PAST_CYCLE({ weeks }), value: week };
}
