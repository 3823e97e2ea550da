import type { Fault } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { itemsOf, type Draft } from '../files/shape.js';
import { MAX_PERIODS } from './problem-schema.js';
import { faultReasons } from '../files/reasons.js';

/** Enough to fill any report, where a matrix of fractions would give millions. */
const MAX_CELL_FAULTS = 1000;

const MAX_METRES = 100_000_000;

export function travelFaults(problem: Draft<Problem>): Fault[] {
  const faults = [
    ...matrixFaults(problem, 'travel', MAX_PERIODS),
    ...matrixFaults(problem, 'distances', MAX_METRES),
  ];
  return faults.length > 0 ? faults : missingDistance(problem);
}

/** What would silently count for nothing without distances. */
export function* distanceFaults({ vehicles, distances }: Problem): Generator<Fault> {
  if (distances) return;
  const reason = faultReasons.NEEDS_DISTANCES();
  for (const [index, { costs, maxDistance }] of vehicles.entries()) {
    if (costs?.kilometre)
      yield { path: ['vehicles', index, 'costs', 'kilometre'], ...reason, value: costs.kilometre };
    if (maxDistance !== undefined)
      yield { path: ['vehicles', index, 'maxDistance'], ...reason, value: maxDistance };
  }
}

function missingDistance({ travel, distances }: Draft<Problem>): Fault[] {
  for (const [from, row] of itemsOf(distances ?? [])) {
    const to = row.findIndex(
      (metres, at) => metres === null && typeof travel?.[from]?.[at] === 'number',
    );
    if (to >= 0)
      return [{ path: ['distances', from, to], ...faultReasons.DISTANCE_MISSING(), value: null }];
  }
  return [];
}

function matrixFaults(
  problem: Draft<Problem>,
  name: 'travel' | 'distances',
  most: number,
): Fault[] {
  const { places, [name]: travel } = problem;
  if (!travel) return [];
  const faults: Fault[] = [];
  const size = places?.length ?? travel.length;
  if (travel.length !== size) {
    const reason = faultReasons.WRONG_ROW_COUNT({ count: size });
    faults.push({ path: [name], ...reason, value: travel.length });
  }
  // A square matrix of the wrong size is one fault, not one for each row.
  const isSquare = travel.every((row) => row?.length === travel.length);
  let badCells = 0;
  for (const [from, row] of itemsOf(travel)) {
    if (!isSquare && row.length !== size) {
      const reason = faultReasons.WRONG_TIME_COUNT({ count: size });
      faults.push({ path: [name, from], ...reason, value: row.length });
    }
    for (
      let to = nextBadCell(row, from, 0, most);
      to >= 0;
      to = nextBadCell(row, from, to + 1, most)
    ) {
      if (++badCells > MAX_CELL_FAULTS) continue;
      const [origin, destination] = [places?.[from]?.id, places?.[to]?.id];
      const leg = origin && destination ? faultReasons.ON_LEG({ origin, destination }) : null;
      const reason =
        to === from ? faultReasons.TIME_TO_ITSELF() : faultReasons.NOT_A_TRAVEL_TIME({ most, leg });
      faults.push({ path: [name, from, to], ...reason, value: row[to] });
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

function nextBadCell(row: unknown[], diagonal: number, first: number, most: number): number {
  for (let to = first; to < row.length; to++) {
    const time = row[to];
    if (to === diagonal ? time !== 0 : time !== null && !isWholeUpTo(most, time)) return to;
  }
  return -1;
}

function isWholeUpTo(most: number, time: unknown): boolean {
  return typeof time === 'number' && (time | 0) === time && time >= 0 && time <= most;
}
