import type { Fault } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { itemsOf, type Draft } from '../files/shape.js';
import { MAX_PERIODS } from './problem-schema.js';
import { faultReasons } from '../files/reasons.js';

/** Enough to fill any report, where a matrix of fractions would give millions. */
const MAX_CELL_FAULTS = 1000;

export function travelFaults({ places, travel }: Draft<Problem>): Fault[] {
  if (!travel) return [];
  const faults: Fault[] = [];
  const size = places?.length ?? travel.length;
  if (travel.length !== size) {
    const reason = faultReasons.WRONG_ROW_COUNT({ count: size });
    faults.push({ path: ['travel'], ...reason, value: travel.length });
  }
  // A square matrix of the wrong size is one fault, not one for each row.
  const isSquare = travel.every((row) => row?.length === travel.length);
  let badCells = 0;
  for (const [from, row] of itemsOf(travel)) {
    if (!isSquare && row.length !== size) {
      const reason = faultReasons.WRONG_TIME_COUNT({ count: size });
      faults.push({ path: ['travel', from], ...reason, value: row.length });
    }
    for (let to = nextBadCell(row, from, 0); to >= 0; to = nextBadCell(row, from, to + 1)) {
      if (++badCells > MAX_CELL_FAULTS) continue;
      const [origin, destination] = [places?.[from]?.id, places?.[to]?.id];
      const leg = origin && destination ? faultReasons.ON_LEG({ origin, destination }) : null;
      const reason =
        to === from
          ? faultReasons.TIME_TO_ITSELF()
          : faultReasons.NOT_A_TRAVEL_TIME({ most: MAX_PERIODS, leg });
      faults.push({ path: ['travel', from, to], ...reason, value: row[to] });
    }
  }
  if (badCells > MAX_CELL_FAULTS) {
    faults.push({
      path: [],
      ...faultReasons.FAULTY_TRAVEL_TIMES({ count: badCells }),
      value: undefined,
    });
  }
  return faults;
}

function nextBadCell(row: unknown[], diagonal: number, first: number): number {
  for (let to = first; to < row.length; to++) {
    const time = row[to];
    if (to === diagonal ? time !== 0 : time !== null && !isTravelTime(time)) return to;
  }
  return -1;
}

function isTravelTime(time: unknown): boolean {
  return typeof time === 'number' && (time | 0) === time && time >= 0 && time <= MAX_PERIODS;
}
