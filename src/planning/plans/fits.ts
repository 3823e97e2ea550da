import { randomUUID } from 'node:crypto';
import type { Fit, Lender, Problem, Window } from '../../../solver/index.js';
import { minuteAt, MINUTES_A_DAY, periodAt, periodsOf } from '../../clock.js';
import type { Database } from '../../db/client.js';
import { documentReasons } from '../../files/document/reasons.js';
import { LIMITS } from '../../limits.js';
import type { Actor } from '../actor.js';
import { rangeCheck } from '../checks.js';
import { invalid, refusal, refuseIfAny } from '../refusal.js';
import { callSolver } from '../threads/solver-tasks.js';
import { requireCurrentPlan } from './carry-over.js';
import { keyedPath, writeEdit, type KeyedEdit } from './edits.js';
import { placeProspect, type Whereabouts } from './prospect-place.js';
import { planReasons } from './reasons.js';

/** A lender that is only being thought about. */
export interface Prospect extends Whereabouts {
  durationMinutes: number;
  /** Minutes of the day. */
  windows?: { earliest: number; latest: number }[] | null;
  everyWeeks?: number | null;
  weekdays?: number[] | null;
}

export interface FitQuestion {
  lenderKey?: string | null;
  prospect?: Prospect | null;
  first: number;
}

export interface KeyedFit {
  costMinutes: number;
  addedCost?: number;
  startMinute: number;
  isEstimate: boolean;
  visits: Fit['visits'];
  edits: KeyedEdit[];
}

/** The cheapest places for a lender in a plan, under its scenario as it stands now. */
export async function fitsIn(
  db: Database,
  actor: Actor,
  planId: string,
  { lenderKey = null, prospect = null, first }: FitQuestion,
): Promise<KeyedFit[]> {
  refuseIfAny([rangeCheck('first', first, 0, LIMITS.fits)]);
  if ((lenderKey === null) === (prospect === null)) {
    throw refusal('INVALID', 'lenderKey', planReasons.LENDER_OR_PROSPECT());
  }
  const { problem, plan } = await requireCurrentPlan(db, actor, planId, 'read');
  const id = lenderKey ?? randomUUID();
  const asked = prospect ? withProspect(problem, id, prospect) : problem;
  const fits = await callSolver('findFits', [asked, plan, id, first], keyedPath);

  const periods = periodsOf(problem.clock);
  return fits.map(({ cost, addedCost, start, visits, edits }) => ({
    addedCost,
    costMinutes: cost * periods.periodMinutes,
    startMinute: minuteAt(periods, start),
    isEstimate: Boolean(prospect?.coordinates),
    visits,
    edits: prospect ? [] : edits.map(writeEdit),
  }));
}

function withProspect(stored: Problem, id: string, prospect: Prospect): Problem {
  const { problem, place } = placeProspect(stored, prospect);
  return {
    ...problem,
    lenders: [...problem.lenders, { id, place, ...needsOf(problem, prospect) }],
  };
}

/** Rounded as a stored lender would be: service up, and windows inward. */
function needsOf(problem: Problem, prospect: Prospect): Omit<Lender, 'id' | 'place'> {
  const { durationMinutes, windows, everyWeeks = null, weekdays } = prospect;
  refuseIfAny([
    rangeCheck('durationMinutes', durationMinutes, 0, MINUTES_A_DAY),
    everyWeeks !== null &&
      !(everyWeeks > 0 && problem.weeks % everyWeeks === 0) &&
      invalid('everyWeeks', planReasons.PROSPECT_FREQUENCY({ weeks: problem.weeks }), everyWeeks),
    weekdays?.some((weekday) => weekday < 1 || weekday > 7) &&
      invalid('weekdays', documentReasons.OUT_OF_RANGE({ least: 1, most: 7 }), weekdays),
    windows?.some(({ earliest, latest }) => latest < earliest) &&
      invalid('windows', planReasons.PROSPECT_WINDOW_ORDER(), windows),
  ]);
  const periods = periodsOf(problem.clock);
  return {
    duration: Math.ceil(durationMinutes / periods.periodMinutes),
    windows: windows?.map(({ earliest, latest }): Window => [
      Math.max(0, Math.ceil(periodAt(periods, earliest))),
      Math.floor(periodAt(periods, latest)),
    ]),
    everyWeeks: everyWeeks ?? undefined,
    weekdays: weekdays ?? undefined,
  };
}
