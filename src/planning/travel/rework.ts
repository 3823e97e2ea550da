// What runs on a thread. Rows come and go as text, so that the API's own thread touches no cell.
import type { Place } from '../../../solver/index.js';
import {
  type CorrectedLeg,
  correctionsRemoved,
  correctionsStand,
  isOutdated,
} from '../../travel/corrections.js';
import { isMeasured, MOST_PLACES_WITH_ESTIMATED_DISTANCES } from '../../travel/distances.js';
import { estimatorAmong } from '../../travel/estimate.js';
import { filledWarnings } from '../../travel/gaps.js';
import { NO_WAY, type Travel } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { MOST_PLACES_SPELT_OUT } from '../scenarios/implied-travel.js';
import { metresByIndex } from '../scenarios/travel.js';
import { fill, type Job } from './jobs.js';
import { seasonReasons } from './reasons.js';

/** A matrix as the database has it. Every list of places is in the order of `places`. */
export interface StoredTravel {
  places: Place[];
  /** Each place's column in a stored row. */
  positions: number[];
  /** JSON arrays. An empty one stands for the estimates from coordinates. */
  rows: string[];
  /** Likewise, with an empty one where nothing is measured. */
  metres: string[];
  estimated: number[];
  corrections: CorrectedLeg[];
}

export interface Reworked {
  /** PostgreSQL arrays, and empty where the estimates from coordinates will do. */
  rows: string[];
  metres: string[];
  /** Of a matrix that was filled whole: whether its source gives distances. */
  hasDistances?: boolean;
  estimated: number[];
  /** What the source now gives for each of the corrected legs. */
  sourceSeconds: number[];
  /** The indices of the corrections that a closed road has outdated. */
  outdated: number[];
  warnings: TravelWarning[];
}

/** Does a job on a matrix, and lays the planners' corrections over the result. */
export function reworkTravel(stored: StoredTravel, job: Job): Reworked {
  const { places, positions, rows, corrections } = stored;
  const secondsBetween = estimatorAmong(places);
  const seconds = rows.map((text, from) => {
    const row = JSON.parse(text) as number[];
    if (row.length === 0) return positions.map((_, to) => secondsBetween(from, to));
    return positions.map((position, to) => (from === to ? 0 : (row[position] ?? NO_WAY)));
  });
  // The other legs keep theirs meanwhile, since a new place is best estimated from the real times.
  const only = job.only && new Set(job.only);
  const reached = corrections.map(({ from, to }) => !only || only.has(from) || only.has(to));
  corrections.forEach(({ from, to, sourceSeconds }, index) => {
    if (reached[index]) seconds[from][to] = sourceSeconds;
  });

  const metres = metresByIndex(stored.metres, positions);
  const travel: Travel = { places, seconds, metres, estimated: new Set(stored.estimated) };
  const warnings = fill(travel, job);
  const hasDistances = only ? undefined : givesDistances(travel, job);
  if (hasDistances === false && travel.metres?.some((row) => row.some((length) => length > 0)))
    warnings.push({ kind: 'NOT_READ', places: [], ...seasonReasons.SOME_DISTANCES_MISSING() });
  const sourceSeconds = corrections.map(({ from, to, sourceSeconds: before }, index) =>
    reached[index] ? seconds[from][to] : before,
  );
  const legs = corrections.map((leg, index) => ({ ...leg, sourceSeconds: sourceSeconds[index] }));
  const hasClosure = job.kind === 'roads' && job.closesARoad;
  const outdated = [...legs.keys()].filter(
    (index) => hasClosure && isOutdated(legs[index], corrections[index].sourceSeconds),
  );
  const removed = new Set(outdated.map((index) => legs[index]));
  for (const leg of legs.filter((one) => !removed.has(one)))
    seconds[leg.from][leg.to] = leg.seconds;
  if (job.kind === 'roads' && !only) {
    const hiding = legs.filter(
      (leg, index) =>
        !removed.has(leg) &&
        ![corrections[index].sourceSeconds, leg.seconds].includes(leg.sourceSeconds),
    );
    warnings.push(
      ...warningsOf([...removed], places, correctionsRemoved),
      ...warningsOf(hiding, places, correctionsStand),
    );
  }
  if (!only) warnings.push(...filledWarnings(travel));

  const byPosition = new Array<number>((positions.at(-1) ?? -1) + 1).fill(NO_WAY);
  const textOf = (row: number[]): string => {
    positions.forEach((position, to) => (byPosition[position] = row[to]));
    return `{${JSON.stringify(byPosition).slice(1, -1)}}`;
  };
  const mayImply = job.kind === 'coordinates' && places.length > MOST_PLACES_SPELT_OUT;
  // A corrected row is spelt out even if it equals the estimates, or a move would undo it.
  const corrected = new Set(corrections.map(({ from }) => from));
  const isImplied = (row: number[], from: number): boolean =>
    mayImply && !corrected.has(from) && row.every((time, to) => time === secondsBetween(from, to));
  const texts = seconds.map((row, from) => (isImplied(row, from) ? '{}' : textOf(row)));
  const lengths = places.map((_, from) => {
    const row = hasDistances === false ? undefined : travel.metres?.[from];
    return row ? textOf(row) : '{}';
  });
  return {
    ...{ rows: texts, metres: lengths, hasDistances, estimated: [...travel.estimated] },
    ...{ sourceSeconds, outdated, warnings },
  };
}

const givesDistances = (travel: Travel, { kind }: Job): boolean =>
  kind === 'coordinates'
    ? travel.places.length <= MOST_PLACES_WITH_ESTIMATED_DISTANCES
    : isMeasured(travel);

function warningsOf(
  legs: CorrectedLeg[],
  places: Place[],
  reason: typeof correctionsStand,
): TravelWarning[] {
  const ends = new Set(legs.flatMap(({ from, to }) => [places[from].id, places[to].id]));
  return legs.length > 0
    ? [{ kind: 'CORRECTIONS', places: [...ends], ...reason(legs, places) }]
    : [];
}
