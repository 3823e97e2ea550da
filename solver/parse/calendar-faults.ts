import { weekdayName } from '../files/clock.js';
import { showValue, type Fault } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { itemsOf, type Draft } from '../files/shape.js';

/** Runs, windows, repeats and pins that do not fit the cycle, the week or the day. */
export function calendarFaults(problem: Draft<Problem>): Fault[] {
  return [monthlyFaults, runFaults, lenderFaults, pinFaults].flatMap((find) => [...find(problem)]);
}

/** The second Monday and the second Tuesday of a month need not follow each other. */
function* monthlyFaults({ monthly, weeks, runs }: Draft<Problem>): Generator<Fault> {
  if (!monthly) return;
  if (weeks !== undefined && weeks !== 4) {
    yield { path: ['weeks'], message: 'must be 4 in a monthly cycle', value: weeks };
  }
  for (const [index, { days = 1 }] of itemsOf(runs)) {
    if (days === 1) continue;
    yield { path: ['runs', index, 'days'], message: 'must be 1 in a monthly cycle', value: days };
  }
}

function* runFaults({ runs, weeks = Infinity }: Draft<Problem>): Generator<Fault> {
  const runOnDay = new Map<string, string>();
  for (const [index, { id, vehicle, week, weekday, days = 1 }] of itemsOf(runs)) {
    if (week !== undefined && week > weeks) yield pastCycle(['runs', index, 'week'], week, weeks);
    if (weekday === undefined) continue;
    if (weekday + days > 8) {
      const message = `takes the run past Sunday, as it starts on ${weekdayName(weekday)}`;
      yield { path: ['runs', index, 'days'], message, value: days };
    }
    if (vehicle === undefined || week === undefined) continue;
    for (let day = weekday; day < Math.min(weekday + days, 8); day++) {
      const key = `${week} ${day} ${vehicle}`;
      const other = runOnDay.get(key);
      if (other === undefined) runOnDay.set(key, `runs[${index}] (${showValue(id)})`);
      else {
        const when = `${weekdayName(day)} of week ${week}`;
        const message = `is a second run of vehicle ${showValue(vehicle)} on ${when}, beside ${other}`;
        yield { path: ['runs', index], message, value: id };
      }
    }
  }
}

function* lenderFaults({ lenders, weeks, alternating }: Draft<Problem>): Generator<Fault> {
  for (const [index, { windows, everyWeeks }] of itemsOf(lenders)) {
    for (const [position, window] of itemsOf(windows)) {
      const [earliest = -Infinity, latest = Infinity] = window;
      if (latest >= earliest) continue;
      const path = ['lenders', index, 'windows', position];
      yield { path, message: 'ends before it starts', value: window };
    }
    if (weeks !== undefined && everyWeeks !== undefined && weeks % everyWeeks !== 0) {
      const message = `must divide the cycle's ${weeks} weeks`;
      yield { path: ['lenders', index, 'everyWeeks'], message, value: everyWeeks };
    }
  }
  for (const [index, pair] of itemsOf(alternating)) {
    if (pair[0] === undefined || pair[0] !== pair[1]) continue;
    yield { path: ['alternating', index], message: 'pairs a lender with itself', value: pair };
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
    const message = `is not a night of run ${showValue(pin.run)}, which has ${days - 1}`;
    yield { path: ['pins', index, 'night'], message, value: pin.night };
  }
}

function pastCycle(path: Fault['path'], week: number, weeks: number): Fault {
  return { path, message: `must be at most ${weeks}, the last week of the cycle`, value: week };
}
