import { LinearModel, sum } from '../../../solver/milp/common/linear-model.js';
import { minimise } from '../../../solver/milp/common/minimise.js';
import { TimeBudget } from '../../../solver/model/time-budget.js';
import { count, highs } from './support.js';

const timeBudget = (iterations) => TimeBudget.of(count(iterations));

function knapsack() {
  const model = new LinearModel();
  const items = [5, 4, 3].map(() => model.binary());
  const weights = [5, 4, 3].map((weight, item) => [items[item], weight]);
  model.atMost('weight', weights, 7);
  return { model, items, objective: [-6, -4, -3].map((value, item) => [items[item], value]) };
}

test('improves on its start, reports it at once and proves it', () => {
  const { model, objective } = knapsack();
  const reported = [];
  const { values, proved } = minimise(highs, model, objective, timeBudget(10_000), {
    start: Float64Array.of(1, 0, 0),
    onBetter: (better) => reported.push([...better]),
  });
  expect([...values]).toEqual([0, 1, 1]);
  expect(reported).toEqual([[0, 1, 1]]);
  expect(proved).toBe(true);
});

test('keeps the start and proves nothing when the budget is spent', () => {
  const { model, objective } = knapsack();
  const start = Float64Array.of(1, 0, 0);
  expect(minimise(highs, model, objective, timeBudget(0), { start })).toEqual({
    values: start,
    proved: false,
  });
});

test('proves that there is no solution, whatever start it is given', () => {
  const { model, items, objective } = knapsack();
  model.exactly('all', sum(items), 3);
  const start = Float64Array.of(1, 1, 1);
  expect(model.brokenBy(start)).toBe('weight');
  expect(minimise(highs, model, objective, timeBudget(10_000), { start })).toEqual({
    values: null,
    proved: true,
  });
});

test('a conditional row binds only under its condition', () => {
  const model = new LinearModel();
  const [open, time] = [model.binary(), model.integer(0, 100)];
  model.atMostIf('closing time', sum([open]), sum([time]), 40);
  expect(model.brokenBy([0, 100])).toBeNull();
  expect(model.brokenBy([1, 40])).toBeNull();
  expect(model.brokenBy([1, 41])).toBe('closing time');
});
