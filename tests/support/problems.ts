import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plan } from '../../solver/files/plan.js';
import type { Problem } from '../../solver/files/problem.js';
import { parsePlan } from '../../solver/parse/parse-plan.js';
import { parseProblem } from '../../solver/parse/parse-problem.js';

type Example = 'drammen' | 'southern' | 'county' | 'county-winter' | 'county-crowded';

export function examplePath(name: Example | 'drammen.paper-plan'): string {
  return fileURLToPath(new URL(`../../examples/${name}.json`, import.meta.url));
}

/** A fresh copy, which a test may change. */
export function example(name: Example): Problem {
  return parseProblem(JSON.parse(readFileSync(examplePath(name), 'utf8')));
}

/** The paper's plan for Drammen: 4 optional lenders in 301 periods, which is optimal. */
export function paperPlan(): Plan {
  return parsePlan(JSON.parse(readFileSync(examplePath('drammen.paper-plan'), 'utf8')));
}

/**
 * One van, one Monday run and two lenders, on a road with places `km0` to `km9` a period apart.
 * Any field can be replaced.
 */
export function roadProblem(fields: Partial<Problem> = {}): Problem {
  const kilometres = Array.from({ length: 10 }, (_, kilometre) => kilometre);
  return {
    format: 'bokbuss-problem/1',
    name: 'One road',
    clock: { dayStart: '08:00', periodMinutes: 5 },
    weeks: 1,
    dayLength: 100,
    places: kilometres.map((kilometre) => ({ id: `km${kilometre}` })),
    travel: kilometres.map((from) => kilometres.map((to) => Math.abs(to - from))),
    depots: [{ id: 'library', place: 'km0' }],
    vehicles: [{ id: 'van', depot: 'library' }],
    runs: [{ id: 'monday', vehicle: 'van', week: 1, weekday: 1 }],
    lenders: [
      { id: 'school', place: 'km2', duration: 4 },
      { id: 'farm', place: 'km5', duration: 2 },
    ],
    ...fields,
  };
}

/** Two weeks with a break, a weekly school, an overnight run, and a spare bus at another depot. */
export function valleyProblem(fields: Partial<Problem> = {}): Problem {
  return roadProblem({
    name: 'Valley',
    weeks: 2,
    break: { duration: 2, tolerance: 2 },
    depots: [
      { id: 'library', place: 'km0' },
      { id: 'branch', place: 'km9' },
    ],
    vehicles: [
      { id: 'van', depot: 'library', maxDay: 30, maxAverageDay: 20 },
      { id: 'bus', depot: 'branch' },
    ],
    hotels: [
      { id: 'inn', name: 'Valley Inn', place: 'km7', maxStays: 1 },
      { id: 'lodge', place: 'km7' },
    ],
    runs: [
      { id: 'short', vehicle: 'van', week: 1, weekday: 1 },
      { id: 'long', vehicle: 'van', week: 2, weekday: 1, days: 2 },
      { id: 'spare', vehicle: 'bus', week: 2, weekday: 1, optional: true },
    ],
    lenders: [
      {
        id: 'school',
        name: 'Hill School',
        place: 'km2',
        duration: 4,
        windows: [[10, 20]],
        everyWeeks: 1,
      },
      { id: 'farm', place: 'km5', duration: 2 },
      { id: 'cabin', place: 'km6', duration: 1, optional: true, prize: 3 },
    ],
    alternating: [],
    ...fields,
  });
}

/** A valid plan for `valleyProblem`. */
export function valleyPlan(): Plan {
  const school = () => ({ lender: 'school', start: 12, breakAfter: true });
  return {
    format: 'bokbuss-plan/1',
    prize: 3,
    elapsed: 37,
    runs: [
      { run: 'short', days: [{ start: 10, end: 20, stops: [school()] }] },
      {
        run: 'long',
        days: [
          { start: 10, end: 24, stops: [school(), { lender: 'cabin', start: 22 }], hotel: 'inn' },
          { start: 0, end: 13, stops: [{ lender: 'farm', start: 3, breakAfter: true }] },
        ],
      },
    ],
  };
}
