import { Words } from '../edit/words.js';
import type { Plan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { compile } from '../model/compile.js';
import { fromPlan } from '../model/from-plan.js';
import { Random } from '../model/random.js';
import { Search } from '../search/search.js';
import { askingOnly, type Demand, demandsOf, describeDemand, sortOut } from './demands.js';
import { diagnose, obstaclesOf } from './diagnose.js';
import type { Obstacle } from './obstacle.js';
import { firstFew } from '../edit/words.js';
import { explainReasons } from './reasons.js';

/** Search iterations for one trial of a set of demands, at first and at most. */
const FIRST_ITERATIONS = 400;
const MOST_ITERATIONS = 30_000;
const ITERATIONS_PER_LOOK = 100;
/** A clash must survive a search this many times longer than those that found it. */
const CONFIRMATION = 4;

export interface ClashOptions {
  /** Default: 10. When it runs out, the set is as small as it has been made by then. */
  timeLimitSeconds?: number;
  /** The best partial plan of a solve, which every trial starts from. */
  startFrom?: Plan;
}

/**
 * A small set of compulsory lenders, runs, pins and limits that cannot hold together, or null if it
 * finds a valid plan. It searches on the calling thread, unless `diagnose` has an answer.
 */
export function findClash(problem: Problem, options: ClashOptions = {}): Obstacle | null {
  const { timeLimitSeconds = 10, startFrom } = options;
  const deadline = performance.now() + 1000 * timeLimitSeconds;
  const size = ({ lenders, runs }: Obstacle): number => lenders.length + runs.length;
  const smallest = diagnose(problem)
    .sort((a, b) => size(a) - size(b))
    .at(0);
  if (smallest) return smallest;

  const trial = (demands: Demand[], iterations: number): Outcome =>
    tryDemands(askingOnly(problem, demands), iterations, deadline, startFrom);
  const all = demandsOf(problem);
  let clash = all;
  for (
    let iterations = FIRST_ITERATIONS;
    iterations <= MOST_ITERATIONS;
    iterations *= CONFIRMATION
  ) {
    if (trial(all, iterations * CONFIRMATION) === 'holds') return null;
    const fails = (demands: Demand[]): boolean =>
      ['impossible', 'not found'].includes(trial(demands, iterations));
    const suspects = neededFor(fails, [], all);
    const outcome = trial(suspects, iterations * CONFIRMATION);
    if (outcome === 'holds') continue;
    clash = suspects;
    break;
  }

  const proved = diagnose(askingOnly(problem, clash)).length > 0;
  const words = new Words(problem);
  const demands = firstFew(clash.map((demand) => describeDemand(words, demand)));
  const reason = explainReasons.DEMANDS_CLASH({ proved, demands });
  return { kind: 'CLASH', ...reason, proved, ...sortOut(clash) };
}

type Outcome = 'holds' | 'impossible' | 'not found' | 'out of time';

function tryDemands(problem: Problem, iterations: number, deadline: number, start?: Plan): Outcome {
  if (performance.now() > deadline) return 'out of time';
  const instance = compile(problem);
  if (obstaclesOf(problem, instance).length > 0) return 'impossible';
  const search = new Search(instance, new Random(1));
  search.startFrom(start ? fromPlan(instance, start) : []);
  for (let done = 0; search.best.score.missing > 0; done += ITERATIONS_PER_LOOK) {
    if (done >= iterations) return 'not found';
    if (performance.now() > deadline) return 'out of time';
    const heat = 1 - done / iterations;
    search.anneal([heat, heat], { kind: 'count', iterations: ITERATIONS_PER_LOOK }, () => {});
  }
  return 'holds';
}

/** Junker's QuickXplain: the candidates that must join `kept` for it to fail, given that all do. */
function neededFor(
  fails: (demands: Demand[]) => boolean,
  kept: Demand[],
  candidates: Demand[],
): Demand[] {
  if (candidates.length <= 1) return candidates;
  const half = candidates.length >> 1;
  const [front, back] = [candidates.slice(0, half), candidates.slice(half)];
  const withFront = [...kept, ...front];
  const ofBack = fails(withFront) ? [] : neededFor(fails, withFront, back);
  const withBack = [...kept, ...ofBack];
  const ofFront = ofBack.length > 0 && fails(withBack) ? [] : neededFor(fails, withBack, front);
  return [...ofFront, ...ofBack];
}
