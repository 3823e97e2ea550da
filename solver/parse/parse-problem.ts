import { InputError } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { readShape, refuseOtherFormat } from '../files/shape.js';
import { calendarFaults } from './calendar-faults.js';
import { groupFaults } from './group-faults.js';
import { breakWindowFaults, hoursFaults } from './hours-faults.js';
import { idFaults } from './id-faults.js';
import { pinFaults } from './pin-faults.js';
import { problemSchema } from './problem-schema.js';
import { distanceFaults, travelFaults } from './travel-faults.js';

/**
 * Reads the JSON of a problem file. Optional fields stay absent, and the rows of `travel` are
 * shared with the input.
 * @throws InputError with every fault. Pins are weighed against each other once the rest is sound.
 */
export function parseProblem(json: unknown): Problem {
  refuseOtherFormat(json, 'bokbuss-problem/1');
  const { draft, faults: shapeFaults } = readShape(problemSchema, json);
  const faults = shapeFaults.concat(
    idFaults(draft),
    hoursFaults(draft, shapeFaults),
    calendarFaults(draft),
    [...groupFaults(draft)],
    travelFaults(draft),
  );
  if (faults.length > 0) throw new InputError(faults);

  const problem = draft as Problem;
  const contradictions = [
    ...distanceFaults(problem),
    ...breakWindowFaults(problem),
    ...pinFaults(problem),
  ];
  if (contradictions.length > 0) throw new InputError(contradictions);
  return problem;
}
