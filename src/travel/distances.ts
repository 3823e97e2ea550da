// A leg's distance is its source's where that has one, and else an estimate that is never stored.
import type { Place } from '../../solver/index.js';
import { usualKilometres } from './estimate.js';
import { kilometresAmong, locate } from './geography.js';
import { MAX_DRIVE_METRES, NO_WAY, UNMEASURED, type Travel } from './travel.js';

/** How many times longer a road usually is than the straight line. */
const DETOUR = 1.3;

/** Past this, estimated distances would make a problem file too large to import again. */
export const MOST_PLACES_WITH_ESTIMATED_DISTANCES = 2000;

/** For a drive of which only the time is known. */
export const metresDrivenIn = (seconds: number): number =>
  Math.min(MAX_DRIVE_METRES, Math.round(1000 * DETOUR * usualKilometres(seconds / 60)));

/** Whole metres by road between two of these places, by index. NaN if one has no coordinates. */
export function metresEstimatorAmong(
  places: readonly Place[],
): (from: number, to: number) => number {
  const kilometres = kilometresAmong(locate(places), places.length);
  return (from, to) => (from === to ? 0 : Math.round(1000 * DETOUR * kilometres(from, to)));
}

/** The `distances` of a problem whose places all have coordinates, unless there are too many. */
export function estimateDistances(places: readonly Place[]): { distances?: number[][] } {
  if (places.length > MOST_PLACES_WITH_ESTIMATED_DISTANCES) return {};
  const metresBetween = metresEstimatorAmong(places);
  return { distances: places.map((_, from) => places.map((_, to) => metresBetween(from, to))) };
}

/** The matrix's metres, to write to. */
export const metresOf = (travel: Travel): number[][] =>
  (travel.metres ??= travel.places.map(() =>
    new Array<number>(travel.places.length).fill(UNMEASURED),
  ));

/** Drops what was measured to and from these places. */
export function forgetMetres(travel: Travel, indices: number[]): void {
  if (indices.length === travel.places.length) travel.metres = undefined;
  const { metres } = travel;
  if (!metres) return;
  for (const here of indices) {
    metres[here].fill(UNMEASURED);
    for (const row of metres) row[here] = UNMEASURED;
  }
}

/** Whether every way has its distance, but for those of places that are marked as estimated. */
export function isMeasured({ seconds, metres, estimated }: Travel): boolean {
  const isSettled = (from: number, to: number): boolean =>
    from === to || seconds[from][to] === NO_WAY || estimated.has(from) || estimated.has(to);
  return (
    metres?.every((row, from) =>
      row.every((length, to) => length !== UNMEASURED || isSettled(from, to)),
    ) ?? false
  );
}
