import { certainBreak, NONE } from '../../model/instance.js';
import { sum, type Term } from '../common/linear-model.js';
import {
  type ArcModel,
  type ArcVariable,
  type DayVariables,
  type LenderVariables,
  lengthOf,
  uses,
  type VisitVariables,
} from './variables.js';

/** Times leave room for all that happens between them, and days keep their limits: R2, R4, R5. */
export function addTimeRows(arcModel: ArcModel): void {
  const { scope, model, lenders, days } = arcModel;
  for (const lender of lenders.values()) addLegRows(arcModel, lender);
  for (const [index, day] of days) {
    for (const visit of day.visits.values()) addFirstAndLastLegRows(arcModel, day, visit);
    addLengthRows(arcModel, index, day);
  }
  addAverageRows(arcModel);
  for (const { earlier, later, lag } of scope.precedences) {
    const [first, second] = [lenders.get(earlier), lenders.get(later)];
    if (!first || !second) continue;
    model.atLeast(
      '(8) a kept order',
      [
        [second.start, 1],
        [first.start, -1],
      ],
      lag,
    );
  }
}

/** A lender's first visit is on one day at most, so one row serves them all; so for its second. */
function addLegRows({ instance, model, lenders }: ArcModel, lender: LenderVariables): void {
  for (const ordinal of lender.patterns.at(0)?.keys() ?? []) {
    const visits = lender.visits.filter((visit) => visit.ordinal === ordinal);
    const breakTime = sum(
      visits.flatMap((visit) => visit.breakAfter),
      instance.break?.duration,
    );
    const arcsTo = new Map<number, ArcVariable[]>();
    for (const arc of visits.flatMap((visit) => visit.leaving)) {
      arcsTo.set(arc.to, [...(arcsTo.get(arc.to) ?? []), arc]);
    }
    for (const [to, arcs] of arcsTo) {
      const next = lenders.get(to);
      if (!next) continue;
      const terms: Term[] = [[lender.start, 1], ...breakTime, [next.start, -1]];
      model.atMostIf('(8) room for service, break and travel', uses(arcs), terms, -arcs[0].lag);
    }
  }
}

/** The rows hold for every stop of the day, by its lead and tail, and exactly for the outer two. */
function addFirstAndLastLegRows(
  { instance, model }: ArcModel,
  day: DayVariables,
  { lender, made, breakAfter, arriving, leaving, lead, tail }: VisitVariables,
): void {
  const beyond = (arcs: ArcVariable[], least: number): Term[] =>
    arcs.map(({ used, lag }) => [used, lag - least]);
  const firstArcs = arriving.filter((arc) => arc.from === NONE);
  const lastArcs = leaving.filter((arc) => arc.to === NONE);

  const startBigM = instance.dayLength - lender.windows[0][0];
  model.atMost(
    '(8) room after the start of the day',
    [[day.start, 1], [lender.start, -1], [made, startBigM + lead], ...beyond(firstArcs, lead)],
    startBigM,
  );
  const endBigM = lender.windows[lender.windows.length - 1][1];
  model.atMost(
    '(8) room before the end of the day',
    [
      [lender.start, 1],
      [day.end, -1],
      [made, endBigM + tail],
      ...beyond(lastArcs, tail),
      ...sum(breakAfter, instance.break?.duration),
    ],
    endBigM,
  );
}

function addLengthRows({ instance, model }: ArcModel, index: number, day: DayVariables): void {
  const { maxDay } = instance.days[index];
  model.atMost('(12) the longest day', [...lengthOf(day), [day.driven, -maxDay]], 0);

  // Implied by (8), but its big-Ms would let the relaxation drive every day in no time.
  const work = day.arcs.map(({ used, lag }): Term => [used, -lag]);
  const breakTime: Term = [day.driven, -certainBreak(instance)];
  model.atLeast('(8) a day holds its work and break', [...lengthOf(day), ...work, breakTime], 0);
  if (day.arcs.some((arc) => arc.leastTime > arc.lag)) {
    const withWaits = day.arcs.map(({ used, leastTime }): Term => [used, -leastTime]);
    model.atLeast('(8) a day holds its work and waits', [...lengthOf(day), ...withWaits], 0);
  }
}

function addAverageRows({ instance, scope, model, days }: ArcModel): void {
  instance.vehicles.forEach(({ maxAverageDay, averageCredit }, vehicle) => {
    if (maxAverageDay === Infinity) return;
    const excess: Term[] = [];
    let credit = averageCredit;
    scope.settled.forEach((settled, index) => {
      if (instance.days[index].vehicle !== vehicle) return;
      const day = days.get(index);
      if (day) excess.push(...lengthOf(day), [day.driven, -maxAverageDay]);
      else if (settled) credit += maxAverageDay - (settled.end - settled.start);
    });
    model.atMost('(13) the average day', excess, credit);
  });
}
