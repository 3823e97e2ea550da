import type { Reason } from '../../reasons.js';
import { NO_WAY, NOT_GIVEN } from '../../travel/travel.js';
import { listedPlaces, nameOf } from '../../travel/warnings.js';
import { firstFew, term } from '../../words.js';
import { FileError, type FileFault } from '../table/fault.js';
import type { Legs } from './legs.js';
import { travelFileReasons } from './reasons.js';

export const HOLE_RULES = ['REFUSE', 'MIRROR', 'KEEP', 'NO_WAY'] as const;

/** What becomes of a leg that a matrix file gives no time for. */
export type HoleRule = (typeof HOLE_RULES)[number];

/** Fills the holes by the rule, or throws their places and directions. */
export function settleHoles(legs: Legs, rule: HoleRule, sheet?: string): void {
  if (rule === 'KEEP') return;
  if (rule === 'MIRROR') legs.mirror();
  const count = legs.places.length;
  let hasHoles = false;
  for (let from = 0; from < count; from++) {
    for (let to = 0; to < count; to++) {
      if (from === to || legs.get(from, to) !== NOT_GIVEN) continue;
      if (rule === 'NO_WAY') legs.set(from, to, NO_WAY);
      else hasHoles = true;
    }
  }
  if (!hasHoles) return;
  const strangers = [...legs.strangers];
  const misspelt = travelFileReasons.UNKNOWN_PLACES({ names: firstFew(strangers) });
  throw new FileError([
    ...holeFaults(legs).map((fault) => ({ ...fault, sheet })),
    ...(strangers.length > 0 ? [misspelt] : []),
    travelFileReasons.WHAT_OF_HOLES(),
  ]);
}

const MOST_ORIGINS_NAMED = 20;

/** A missing place, row or column is told once, and not for each of its legs. */
function holeFaults({ places, get, rowOf }: Legs): FileFault[] {
  const all = [...places.keys()];
  const isHole = (from: number, to: number): boolean => from !== to && get(from, to) === NOT_GIVEN;
  const noRow = new Set(all.filter((from) => all.every((to) => to === from || isHole(from, to))));
  const noColumn = new Set(
    all.filter((to) => all.every((from) => to === from || isHole(from, to))),
  );
  const names = (indices: number[]): Reason => listedPlaces(indices.map((index) => places[index]));
  const whole = (
    [
      [term(['to or from', 'til eller fra']), [...noRow].filter((index) => noColumn.has(index))],
      [term(['from', 'fra']), [...noRow].filter((index) => !noColumn.has(index))],
      [term(['to', 'til']), [...noColumn].filter((index) => !noRow.has(index))],
    ] as [Reason, number[]][]
  )
    .filter(([, indices]) => indices.length > 0)
    .map(([direction, indices]) => ({
      ...travelFileReasons.NO_TIMES_FOR({ direction, places: names(indices) }),
    }));

  const holesFrom = (from: number): number[] =>
    all.filter((to) => !noColumn.has(to) && isHole(from, to));
  const origins = all.filter((from) => !noRow.has(from) && holesFrom(from).length > 0);
  const single = origins.slice(0, MOST_ORIGINS_NAMED).map((from) => ({
    row: rowOf.get(from),
    ...travelFileReasons.NO_TIMES_BETWEEN({
      from: nameOf(places[from]),
      places: names(holesFrom(from)),
    }),
  }));
  const rest = origins.slice(MOST_ORIGINS_NAMED);
  return [
    ...whole,
    ...single,
    ...(rest.length > 0
      ? [{ ...travelFileReasons.MORE_TIMES_MISSING({ places: names(rest) }) }]
      : []),
  ];
}
