import { firstFew, Words } from '../edit/words.js';
import type { Problem } from '../files/problem.js';
import { compile } from '../model/compile.js';
import type { Instance } from '../model/instance.js';
import { partnersOf } from '../model/spacing.js';
import { judgeAlone } from './alone.js';
import { budgetObstacles } from './budget.js';
import { groupObstacles } from './groups.js';
import { workObstacles } from './hours.js';
import { type Limit, type Obstacle, pinsOn, provedObstacle } from './obstacle.js';
import { explainReasons } from './reasons.js';
import { runObstacles } from './run-obstacles.js';
import { Together } from './together.js';

/** The most lenders whose every arrangement is tried. */
const MAX_TOGETHER = 9;

/**
 * What proves, without a search, that a problem has no valid plan. An empty list is no promise that
 * it has one.
 */
export function diagnose(problem: Problem): Obstacle[] {
  return obstaclesOf(problem, compile(problem));
}

export function obstaclesOf(problem: Problem, instance: Instance): Obstacle[] {
  const words = new Words(problem);
  const impossible: Obstacle[] = [];
  const possible: number[] = [];
  for (const [lender, { id, required }] of instance.lenders.entries()) {
    if (!required) continue;
    const verdict = judgeAlone(words, instance, lender);
    if (verdict.kind !== 'impossible') possible.push(lender);
    else {
      const { rule, text } = verdict;
      const reason = explainReasons.COMPULSORY_LENDER_IMPOSSIBLE({
        lender: words.name('lender', id),
        why: text,
        rule,
      });
      const kind = rule === 'R6' ? 'NO_ROOM_FOR_BREAK' : 'LENDER_IMPOSSIBLE';
      impossible.push(provedObstacle(kind, reason, { lenders: [id], pins: pinsOn(problem, [id]) }));
    }
  }
  const overwork = workObstacles(words, instance, possible);
  const named = new Set(overwork.flatMap(({ lenders }) => lenders));
  const others = possible.filter((lender) => !named.has(instance.lenders[lender].id));
  return [
    ...impossible,
    ...overwork,
    ...runObstacles(words, instance),
    ...groupObstacles(words, instance),
    ...budgetObstacles(words, instance),
    ...clashes(words, instance, others),
  ];
}

function* clashes(words: Words, instance: Instance, required: number[]): Generator<Obstacle> {
  const together = new Together(instance);
  const named = new Set<number>();
  for (const suspects of suspectSets(instance, required)) {
    if (together.isSpent) return;
    const clash = together.clashAmong(suspects.filter((lender) => !named.has(lender)));
    if (!clash) continue;
    for (const lender of clash) named.add(lender);
    yield describeClash(words, instance, clash);
  }
}

/** Pairs that are kept apart, lenders that are tied to one day, and all of them if they are few. */
function* suspectSets(instance: Instance, required: number[]): Generator<number[]> {
  for (const lender of required) {
    for (const other of partnersOf(instance, lender)) {
      if (other > lender && required.includes(other)) yield [lender, other];
    }
  }
  const tied = required.filter((lender) => instance.lenders[lender].patterns.length === 1);
  for (const day of instance.days.keys()) {
    const stops = tied.filter((lender) => instance.lenders[lender].patterns[0].includes(day));
    for (const [at, first] of stops.entries())
      for (const second of stops.slice(at + 1)) yield [first, second];
    if (stops.length > 2 && stops.length <= MAX_TOGETHER) yield stops;
  }
  if (required.length > 1 && required.length <= MAX_TOGETHER) yield required;
}

function describeClash(words: Words, instance: Instance, clash: number[]): Obstacle {
  const lenders = clash.map((lender) => instance.lenders[lender].id);
  const days = [...new Set(clash.flatMap((lender) => instance.lenders[lender].patterns.flat()))];
  const pins = pinsOn(words.problem, lenders);
  const limits = (words.problem.alternating ?? [])
    .filter((pair) => pair.every((id) => lenders.includes(id)))
    .map((pair): Limit => ({ kind: 'alternating', lenders: pair }));
  const apart = (words.problem.apart ?? []).filter((pair) =>
    pair.lenders.every((id) => lenders.includes(id)),
  );
  const names = clash.map((lender) => {
    const { id, duration, windows } = instance.lenders[lender];
    const starts = windows.map((window) =>
      [...new Set(window)].map((time) => words.time(time)).join('–'),
    );
    return explainReasons.LENDER_WITH_TIMES({
      lender: words.name('lender', id),
      length: words.minutes(duration),
      starts,
    });
  });
  const reason = explainReasons.LENDERS_CLASH({
    isPair: clash.length === 2,
    lenders: firstFew(names),
    days: firstFew(days.map((day) => words.day(instance, day))),
    alternate: limits.length > 0,
    apart:
      apart.length > 0
        ? explainReasons.SOME_DAYS_APART({ days: Math.max(...apart.map((pair) => pair.days)) })
        : null,
    under: words.under(pins),
  });
  return provedObstacle('CLASH', reason, {
    lenders,
    pins,
    limits: [...limits, ...apart.map((pair): Limit => ({ kind: 'apart', lenders: pair.lenders }))],
  });
}
