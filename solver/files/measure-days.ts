import { type DayMeasure, Lookup } from './lookup.js';
import type { Plan } from './plan.js';
import type { Problem } from './problem.js';

/** By run, what each of its days drives and costs. */
export function measureDays(problem: Problem, { runs }: Plan): Map<string, DayMeasure[]> {
  const lookup = new Lookup(problem);
  return new Map(runs.map((run) => [run.run, lookup.measure(run)]));
}
