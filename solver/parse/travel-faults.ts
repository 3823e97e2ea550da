import { showValue, type Fault } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { itemsOf, type Draft } from '../files/shape.js';
import { MAX_PERIODS } from './problem-schema.js';

/** Enough to fill any report, where a matrix of fractions would give millions. */
const MAX_CELL_FAULTS = 1000;
const CELL_RULE = `must be a whole number from 0 to ${MAX_PERIODS}, or null for no direct way`;

export function travelFaults({ places, travel }: Draft<Problem>): Fault[] {
  if (!travel) return [];
  const faults: Fault[] = [];
  const size = places?.length ?? travel.length;
  if (travel.length !== size) {
    const message = `must have ${size} rows, one for each place`;
    faults.push({ path: ['travel'], message, value: travel.length });
  }
  // A square matrix of the wrong size is one fault, not one for each row.
  const isSquare = travel.every((row) => row?.length === travel.length);
  let badCells = 0;
  for (const [from, row] of itemsOf(travel)) {
    if (!isSquare && row.length !== size) {
      const message = `must have ${size} times, one for each place`;
      faults.push({ path: ['travel', from], message, value: row.length });
    }
    for (let to = nextBadCell(row, from, 0); to >= 0; to = nextBadCell(row, from, to + 1)) {
      if (++badCells > MAX_CELL_FAULTS) continue;
      const [origin, destination] = [places?.[from]?.id, places?.[to]?.id];
      const way =
        origin && destination ? ` from ${showValue(origin)} to ${showValue(destination)}` : '';
      const message = to === from ? 'must be 0, the time from a place to itself' : CELL_RULE + way;
      faults.push({ path: ['travel', from, to], message, value: row[to] });
    }
  }
  if (badCells > MAX_CELL_FAULTS) {
    faults.push({ path: [], message: `has ${badCells} faulty travel times`, value: undefined });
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
