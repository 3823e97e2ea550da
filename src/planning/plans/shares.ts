// A plan's time, kilometres and cost, split so that the parts add up to the whole.
import type { Problem } from '../../../solver/index.js';
import { grouped, sumBy } from '../../lists.js';
import { apportion, measuresFrom, sumOfMeasures, type Measures } from '../../measures.js';
import type { Itinerary, ItineraryRun, ItineraryVisit } from './itinerary.js';

export interface Share extends Measures {
  elapsedMinutes: number;
}

export interface Part extends Share {
  /** Both null for the places that name no municipality. */
  key: string | null;
  name: string | null;
  visits: number;
}

export type Split = 'VEHICLE' | 'DEPOT' | 'MUNICIPALITY';

/** A leg between two visits is halved between them. The first and the last count whole. */
export function legsByVisit(legs: number[]): number[] {
  const part = (leg: number): number =>
    leg === 0 || leg === legs.length - 1 ? legs[leg] : legs[leg] / 2;
  return legs.slice(1).map((_, turn) => part(turn) + part(turn + 1));
}

/**
 * Shares a whole run, with its nights, among its visits. A drive between two visits is halved,
 * and one from or to the depot counts whole. Kilometres go by those drives, and time and cost
 * by those drives and the stay.
 */
export function sharesOfRun({ days, totals }: ItineraryRun): Map<ItineraryVisit, Share> {
  const visits = days.flatMap((day) => day.visits);
  const driven = (unit: 'Minutes' | 'Metres'): number[] => {
    // The drive to each visit, by way of any hotels, and then the drive home.
    const legs = [0];
    for (const day of days) {
      for (const visit of day.visits) {
        legs[legs.length - 1] += visit[`driving${unit}`] ?? 0;
        legs.push(0);
      }
      legs[legs.length - 1] += day[`lastDriving${unit}`] ?? 0;
    }
    return legsByVisit(legs);
  };
  const byTime = driven('Minutes').map(
    (minutes, turn) => minutes + visits[turn].end - visits[turn].start,
  );
  const elapsed = apportion(totals.elapsed, byTime);
  const parts = {
    cost: totals.cost === undefined ? [] : apportion(totals.cost, byTime),
    distanceMetres:
      totals.distanceMetres === undefined ? [] : apportion(totals.distanceMetres, driven('Metres')),
  };
  return new Map(
    visits.map((visit, turn) => [
      visit,
      { elapsedMinutes: elapsed[turn], ...measuresFrom((name) => parts[name][turn]) },
    ]),
  );
}

/** The largest part first. */
export function splitOf(problem: Problem, { runs }: Itinerary, by: Split): Part[] {
  const places = new Map(problem.places.map(({ id, municipality }) => [id, municipality]));
  const municipalities = new Map(problem.lenders.map(({ id, place }) => [id, places.get(place)]));
  const pieces = runs.flatMap((run): Part[] => {
    const visits = sumBy(run.days, (day) => day.visits.length);
    const whole = { visits, elapsedMinutes: run.totals.elapsed, ...sumOfMeasures([run.totals]) };
    if (by !== 'MUNICIPALITY') {
      const { key, name } = by === 'DEPOT' ? run.depot : run.vehicle;
      return [{ key, name, ...whole }];
    }
    // Only an invalid plan has a run with no visit.
    if (visits === 0) return [{ key: null, name: null, ...whole }];
    return [...sharesOfRun(run)].map(([{ lender }, share]) => {
      const name = municipalities.get(lender.key) ?? null;
      return { key: name, name, visits: 1, ...share };
    });
  });
  return [...grouped(pieces, ({ key }) => key).values()]
    .map((own) => ({
      ...own[0],
      visits: sumBy(own, ({ visits }) => visits),
      elapsedMinutes: sumBy(own, ({ elapsedMinutes }) => elapsedMinutes),
      ...sumOfMeasures(own),
    }))
    .sort((one, other) => (other.cost ?? other.elapsedMinutes) - (one.cost ?? one.elapsedMinutes));
}
