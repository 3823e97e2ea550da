import type { Fault, Problem } from '../../../solver/index.js';
import { minuteAt, MINUTES_A_DAY, periodAt, periodsOf } from '../../clock.js';
import { brokenTextRule } from '../text.js';

/** The most that an integer holds, in PostgreSQL and in GraphQL alike. */
const MAX_INTEGER = 2 ** 31 - 1;
/** Numbers that are not periods, and so are stored as they are. */
const COUNTS = new Set<unknown>(['maxStays', 'prize']);

/** What a problem file may hold, but a stored scenario may not. */
export function storageFaults(problem: Problem): Fault[] {
  const { travel, ...rest } = problem;
  const { periodMinutes } = periodsOf(problem.clock);
  return [
    ...midnightFaults(problem),
    ...prizeFaults(problem),
    ...valueFaults(rest, [], Math.floor((MAX_INTEGER - MINUTES_A_DAY) / periodMinutes)),
    ...travelFaults(travel, Math.floor(MAX_INTEGER / 60 / periodMinutes)),
  ];
}

function* midnightFaults({ clock, dayLength }: Problem): Generator<Fault> {
  const periods = periodsOf(clock);
  if (minuteAt(periods, dayLength) <= MINUTES_A_DAY) return;
  const most = Math.floor(periodAt(periods, MINUTES_A_DAY));
  const message = `must be at most ${most}, because a stored scenario's day may not pass midnight`;
  yield { path: ['dayLength'], message, value: dayLength };
}

function* prizeFaults({ lenders }: Problem): Generator<Fault> {
  const total = lenders.reduce((sum, { optional, prize = 1 }) => sum + (optional ? prize : 0), 0);
  if (total <= MAX_INTEGER) return;
  const message = `must have prizes that add up to at most ${MAX_INTEGER}`;
  yield { path: ['lenders'], message, value: total };
}

function* valueFaults(value: unknown, path: Fault['path'], maxPeriods: number): Generator<Fault> {
  if (typeof value === 'string') {
    const message = brokenTextRule(value);
    if (message) yield { path, message, value };
  } else if (typeof value === 'number') {
    if (Math.abs(value) <= maxPeriods || COUNTS.has(path.at(-1))) return;
    yield { path, message: `must be at most ${maxPeriods} periods`, value };
  } else if (typeof value === 'object' && value !== null) {
    const children = Array.isArray(value) ? value.entries() : Object.entries(value);
    for (const [step, child] of children) yield* valueFaults(child, [...path, step], maxPeriods);
  }
}

/** Only the first in each row, since there may be millions. */
function* travelFaults(travel: Problem['travel'], maxPeriods: number): Generator<Fault> {
  const message = `must be at most ${maxPeriods} periods, or null for no direct way`;
  for (const [origin, row] of travel.entries()) {
    const destination = row.findIndex((time) => time !== null && time > maxPeriods);
    if (destination < 0) continue;
    yield { path: ['travel', origin, destination], message, value: row[destination] };
  }
}
