import { sum, type Term } from '../common/linear-model.js';
import type { ArcModel } from './variables.js';

/** R6. Equation (14) is doubled, so that a midpoint between two periods stays a whole number. */
export function addBreakRows({ instance, model, days }: ArcModel): void {
  if (!instance.break) return;
  const { duration, tolerance } = instance.break;
  for (const day of days.values()) {
    const breaks = [...day.visits.values()].flatMap((visit) => visit.breakAfter);
    model.exactly('(9) one break a day', [...sum(breaks), [day.driven, -1]], 0);

    for (const [index, { lender, made, breakAfter }] of day.visits) {
      const isHere = sum(breakAfter);
      model.atMost('(10) the break follows a stop', [...isHere, [made, -1]], 0);

      const service = instance.lenders[index].duration;
      const pastMidpoint = (sign: 1 | -1): Term[] => [
        [lender.start, 2 * sign],
        ...sum([day.start, day.end], -sign),
      ];
      const [latest, earliest] = [tolerance - service, -tolerance - service - duration];
      model.atMostIf('(14) the break starts by the midpoint', isHere, pastMidpoint(1), 2 * latest);
      model.atMostIf(
        '(14) the break reaches the midpoint',
        isHere,
        pastMidpoint(-1),
        -2 * earliest,
      );
    }
  }
}
