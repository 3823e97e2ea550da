import type { Plan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { type Instance, NONE, type Replanning } from './instance.js';

/** A visit that starts no further than this from its former time, on its former day, has not moved. */
export const SAME_TIME_MINUTES = 15;

/** The tolerance under which only a new day is a move. */
export const ANY_TIME = 1 << 20;

export const toleranceOf = ({ clock }: Problem): number =>
  Math.floor(SAME_TIME_MINUTES / (clock?.periodMinutes ?? 1));

export function replanningOf(
  problem: Problem,
  instance: Instance,
  former: Plan,
  movePrice: number,
): Replanning {
  const visitsById = new Map(instance.lenders.map(({ id }) => [id, [] as Replanning['former'][0]]));
  const runsById = new Map(instance.runs.map((run) => [run.id, run]));
  const pinned = new Set(problem.runs.map(({ id }) => id).filter((id) => !runsById.has(id)));
  for (const { run, days } of former.runs.filter(({ run }) => !pinned.has(run))) {
    days.forEach(({ stops }, offset) => {
      const day = runsById.get(run)?.days.at(offset) ?? NONE;
      for (const { lender, start } of stops) visitsById.get(lender)?.push({ day, start });
    });
  }
  return { movePrice, tolerance: toleranceOf(problem), former: [...visitsById.values()] };
}

/** How many of a lender's visits have moved, if it is now served on these days at this time. */
export function visitsMoved(
  { former, tolerance }: Replanning,
  lender: number,
  days: readonly number[],
  start: number,
): number {
  const kept = days.filter((day) =>
    former[lender].some((visit) => visit.day === day && Math.abs(visit.start - start) <= tolerance),
  );
  return Math.min(former[lender].length, days.length) - kept.length;
}
