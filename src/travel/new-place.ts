import type { Problem } from '../../solver/index.js';
import { metresDrivenIn } from './distances.js';
import { usualMinutes } from './estimate.js';
import { kilometresBetween, locate, medianBy, type Located, type Point } from './geography.js';

/** The direct ways between a new place and a known one, in minutes. Null: there is none. */
export interface Link {
  /** The known place's row and column in the matrix. */
  index: number;
  inward: number | null;
  outward: number | null;
}

export interface Neighbour extends Located {
  km: number;
}

type Matrix = Problem['travel'];

const PLACES_TO_LINK = 3;
export const PLACES_TO_LEARN_FROM = 8;

/** The problem with one more place. Its times to the places with no link go by the best link. */
export function withPlace(problem: Problem, id: string, links: readonly Link[]): Problem {
  const { places, travel, distances } = problem;
  const periodMinutes = problem.clock?.periodMinutes ?? 1;
  const timeWith = (place: number, way: 'inward' | 'outward'): number | null => {
    const direct = links.find(({ index }) => index === place)?.[way] ?? null;
    const detours = links.map(({ index, [way]: minutes }) => {
      const rest = way === 'inward' ? travel[place][index] : travel[index][place];
      return (minutes ?? Infinity) + (rest ?? Infinity) * periodMinutes;
    });
    const minutes = direct ?? Math.min(...detours);
    return minutes === Infinity ? null : Math.ceil(minutes / periodMinutes);
  };
  const widened = (matrix: Matrix, cellOf: typeof timeWith): Matrix => [
    ...matrix.map((row, from) => [...row, cellOf(from, 'inward')]),
    [...places.map((_, to) => cellOf(to, 'outward')), 0],
  ];
  const metresWith: typeof timeWith = (place, way) => {
    const periods = timeWith(place, way);
    return periods && metresDrivenIn(60 * periodMinutes * periods);
  };
  return {
    ...problem,
    places: [...places, { id }],
    travel: widened(travel, timeWith),
    ...(distances && { distances: widened(distances, metresWith) }),
  };
}

/** The places that have coordinates, nearest first. */
export function neighboursOf({ places }: Problem, point: Point): Neighbour[] {
  return locate(places)
    .map((place) => ({ ...place, km: kilometresBetween(point, place) }))
    .sort((a, b) => a.km - b.km);
}

/** Links to the nearest of one or more neighbours, at the pace of the known times around them. */
export function estimateLinks(problem: Problem, neighbours: readonly Neighbour[]): Link[] {
  const knownMinutes = (from: Located, to: Located): number | null => {
    const periods = problem.travel[from.index][to.index];
    return periods === null ? null : periods * (problem.clock?.periodMinutes ?? 1);
  };
  return linksAmong(neighbours, knownMinutes, 1).links;
}

/**
 * The same in any unit, with the pace: how many times slower than usual the roads are there.
 * @param knownTime In the unit of the links, of which a minute has `unitsAMinute`.
 */
export function linksAmong(
  neighbours: readonly Neighbour[],
  knownTime: (from: Located, to: Located) => number | null,
  unitsAMinute: number,
): { links: Link[]; pace: number } {
  const usualTime = (km: number): number => unitsAMinute * usualMinutes(km);
  const around = neighbours.slice(0, PLACES_TO_LEARN_FROM);
  const paces = around.flatMap((from) =>
    around.flatMap((to) => {
      const [known, usual] = [knownTime(from, to), usualTime(kilometresBetween(from, to))];
      return known && usual > 0 ? known / usual : [];
    }),
  );
  const pace = paces.length > 0 ? medianBy(paces, Number) : 1;
  const timeTo = ({ km }: Neighbour): number => Math.round(pace * usualTime(km));

  const [nearest] = neighbours;
  const slack = timeTo(nearest);
  const links = neighbours.slice(0, PLACES_TO_LINK).map((neighbour) => {
    // No slower than by way of the nearest place, and no short cut for it, as across a fjord.
    const near = (known: number | null): number | null =>
      known === null ? null : Math.min(known + slack, Math.max(known - slack, timeTo(neighbour)));
    return {
      index: neighbour.index,
      inward: near(knownTime(neighbour, nearest)),
      outward: near(knownTime(nearest, neighbour)),
    };
  });
  return { links, pace };
}
