import type { Window } from '../../files/problem.js';
import { sum, type Term } from '../common/linear-model.js';
import { type ArcModel, type DayVariables, lengthOf } from './variables.js';

/** R6. */
export function addBreakRows(arcModel: ArcModel): void {
  const { instance, model, days } = arcModel;
  if (!instance.break) return;
  const { window, ifLongerThan } = instance.break;
  for (const [index, day] of days) {
    const breaks = [...day.visits.values()].flatMap((visit) => visit.breakAfter);
    const fewest = ifLongerThan < 0 ? 0 : -1;
    model.between('(9) one break a day', [...sum(breaks), [day.driven, -1]], fewest, 0);
    if (ifLongerThan >= 0) {
      const allowance = sum(breaks, -instance.days[index].maxDay);
      model.atMost('R6 a long day has a break', [...lengthOf(day), ...allowance], ifLongerThan);
    }
    for (const [lender, { made, breakAfter }] of day.visits) {
      model.atMost('(10) the break follows a stop', [...sum(breakAfter), [made, -1]], 0);
      if (window) addWindowRows(arcModel, day, lender, window);
      else addMidpointRows(arcModel, day, lender);
    }
  }
}

/** Equation (14) is doubled, so that a midpoint between two periods stays a whole number. */
function addMidpointRows({ instance, model }: ArcModel, day: DayVariables, index: number): void {
  const visit = day.visits.get(index);
  if (!visit || !instance.break) return;
  const { duration, tolerance } = instance.break;
  const isHere = sum(visit.breakAfter);
  const service = instance.lenders[index].duration;
  const pastMidpoint = (sign: 1 | -1): Term[] => [
    [visit.lender.start, 2 * sign],
    ...sum([day.start, day.end], -sign),
  ];
  const [latest, earliest] = [tolerance - service, -tolerance - service - duration];
  model.atMostIf('(14) the break starts by the midpoint', isHere, pastMidpoint(1), 2 * latest);
  model.atMostIf('(14) the break reaches the midpoint', isHere, pastMidpoint(-1), -2 * earliest);
}

/** The break has no time of its own: service ends by the window, and what follows leaves room. */
function addWindowRows(
  { instance, model, lenders }: ArcModel,
  day: DayVariables,
  index: number,
  [opens, closes]: Window,
): void {
  const visit = day.visits.get(index);
  if (!visit || !instance.break) return;
  const service = instance.lenders[index].duration;
  const breakEnd = Math.min(opens, instance.dayLength + 1) + instance.break.duration;
  for (const here of visit.breakAfter) {
    model.atMostIf(
      'R6 the break starts in time',
      sum([here]),
      sum([visit.lender.start]),
      closes - service,
    );
    for (const { to, lag, used } of visit.leaving) {
      const arrival = breakEnd + lag - service;
      const next = lenders.get(to)?.start ?? day.end;
      model.atMost(
        'R6 the break waits for its window',
        [...sum([here, used], arrival), [next, -1]],
        arrival,
      );
    }
  }
}
