import { InputError } from '../../solver/files/faults.js';
import type { Pin, Problem } from '../../solver/files/problem.js';
import type { Random } from '../../solver/model/random.js';
import { parseProblem } from '../../solver/parse/parse-problem.js';
import { bruteForce } from './brute-force.js';

/** Up to three pins that do not contradict each other. They may still leave no valid plan. */
export function tinyPins(problem: Problem, random: Random): Pin[] {
  const pins: Pin[] = [];
  for (let tries = random.pick([1, 1, 2, 3]); tries > 0; tries--) {
    const pin = random.chance(0.3) ? runPin(problem, random) : blindPin(problem, random);
    const pinned = { ...problem, pins: [...pins, pin] };
    if (isSound(pinned) && (random.chance(0.5) || bruteForce(pinned))) pins.push(pin);
  }
  return pins;
}

function blindPin(problem: Problem, random: Random): Pin {
  const { id: lender, windows = [[2, problem.dayLength - 5]] } = random.pick(problem.lenders);
  const { id: run, week, weekday, days = 1, hotels } = random.pick(problem.runs);
  const [earliest, latest] = random.pick(windows);
  if (problem.hotels && days > 1 && random.chance(0.6)) {
    const hotel = random.pick(hotels ?? problem.hotels.map(({ id }) => id));
    return { kind: 'hotel', run, night: 1 + random.below(days - 1), hotel };
  }
  return random.pick<Pin>([
    { kind: 'depot', lender, depot: random.pick(problem.depots).id },
    { kind: 'day', lender, week, weekday: weekday + random.below(days) },
    { kind: 'time', lender, start: earliest + random.below(latest - earliest + 1) },
  ]);
}

/** Takes a run from a plan that another pin has pushed away from the optimum, where there is one. */
function runPin(problem: Problem, random: Random): Pin {
  const pushed = { ...problem, pins: [blindPin(problem, random)] };
  const optimum = bruteForce(pushed) ?? bruteForce(problem);
  const { id: run } = random.pick(problem.runs);
  const days = optimum?.plan.runs.find((driven) => driven.run === run)?.days ?? [];
  return { kind: 'run', run, days };
}

function isSound(problem: Problem): boolean {
  try {
    parseProblem(problem);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
