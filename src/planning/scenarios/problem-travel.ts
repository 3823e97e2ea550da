import type { Problem } from '../../../solver/index.js';
import type { TravelMatrix } from '../../db/generated/client.js';
import { metresDrivenIn, metresEstimatorAmong } from '../../travel/distances.js';
import { NO_WAY, UNMEASURED } from '../../travel/travel.js';
import { positionedPlace, type Spot } from './implied-travel.js';
import type { TravelCells } from './travel.js';

/** A season's stored rows, as a problem has them. */
export type Matrices = Pick<Problem, 'travel' | 'distances'>;

type Season = Pick<TravelMatrix, 'source' | 'hasDistances'>;
type Cells = Pick<TravelCells, 'seconds' | 'metres'>;

const NO_CELLS: Cells = { seconds: [], metres: [] };

/** Gives the legs from a place, by index. One that has no way has no metres. */
export function legsAmong(
  places: Spot[],
  { source, hasDistances }: Season,
): (from: number, cells?: Cells) => Record<'seconds' | 'metres', (number | null)[]> {
  const inStraightLine = metresEstimatorAmong(places.map(positionedPlace));
  const estimate = (from: number, to: number, seconds: number): number => {
    const metres = source === 'ESTIMATE' ? inStraightLine(from, to) : NaN;
    return Number.isNaN(metres) ? metresDrivenIn(seconds) : metres;
  };

  return (from, cells = NO_CELLS) => {
    const seconds = places.map(({ position }, to) => {
      const time = to === from ? 0 : (cells.seconds[position] ?? NO_WAY);
      return time === NO_WAY ? null : time;
    });
    if (!hasDistances) return { seconds, metres: [] };
    const metres = seconds.map((time, to) => {
      if (time === null || to === from) return time;
      const measured = cells.metres.at(places[to].position) ?? UNMEASURED;
      return measured === UNMEASURED ? estimate(from, to, time) : measured;
    });
    return { seconds, metres };
  };
}

/** In the order of the places. Times are in periods, rounded up. */
export function matricesOf(
  places: Spot[],
  periodMinutes: number,
  season: Season,
  cellsByOrigin: Map<string, Cells>,
): Matrices {
  const legsFrom = legsAmong(places, season);
  const [travel, distances]: Problem['travel'][] = [[], []];
  places.forEach(({ id }, from) => {
    const { seconds, metres } = legsFrom(from, cellsByOrigin.get(id));
    travel.push(seconds.map((time) => time && Math.ceil(time / (60 * periodMinutes))));
    distances.push(metres);
  });
  return season.hasDistances ? { travel, distances } : { travel };
}
