import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Highs } from '../milp/highs.js';
import { Random } from '../model/random.js';
import type { Schedule } from '../model/schedule.js';
import { Search } from '../search/search.js';
import type { Outcome, Report, Task, ThreadSetUp } from './messages.js';

/** A search finds thousands of better plans in its first second, and each one sent is checked. */
const MILLISECONDS_BETWEEN_REPORTS = 100;

const port = parentPort as MessagePort;
const { instance, seed, stream } = workerData as ThreadSetUp;
const random = new Random(seed, stream);
let search: Search | undefined;
let highs: Highs | undefined;
const reported = { at: 0, iterations: 0, schedule: [] as Schedule };

port.on('message', (task: Task) => {
  // A failure is left unhandled on purpose: it ends the thread, and reaches the Crew as its error.
  void perform(task).then(({ models = 0, ...outcome }) => send({ kind: 'done', outcome, models }));
});

function send(report: Report): void {
  port.postMessage(report);
}

async function perform(task: Task): Promise<Outcome & { models?: number }> {
  if (task.kind === 'share-pool') return { pool: search?.pool.best(task.count) ?? [] };
  if (task.kind === 'construct' || task.kind === 'anneal') return performSearch(task);

  // Loaded on demand, so that the first plan does not wait for it.
  const milp = await import('../milp/index.js');
  highs ??= await milp.loadHighs();
  const { schedule, budget } = task;
  const onBetter = (better: Schedule): void => send({ kind: 'better', schedule: better });
  switch (task.kind) {
    case 'set-partitioning':
      return milp.partition(highs, instance, task.pool, schedule, budget, onBetter);
    case 'arc-model':
      return milp.polishWithArcModel(highs, instance, schedule, budget, random, onBetter);
    case 'whole-arc-model': {
      const result = milp.solveArcModel(highs, instance, budget, schedule, onBetter);
      return { ...result, schedule: result.schedule ?? schedule };
    }
    case 'bound': {
      let best = schedule;
      const { proved } = milp.proveBound(highs, instance, schedule, budget, {
        onBetter: (better) => onBetter((best = better)),
        onBound: (bound) => send({ kind: 'bound', bound }),
      });
      return { schedule: best, proof: proved ? 'optimal' : 'none' };
    }
  }
}

function performSearch(task: Extract<Task, { kind: 'construct' | 'anneal' }>): Outcome {
  const began = performance.now();
  const current = (search ??= new Search(instance, random));
  current.startFrom(task.schedule);
  let pace: number | undefined;
  if (task.kind === 'anneal') {
    const { budget, cooling } = task;
    if (budget.kind === 'clock') budget.seconds -= (performance.now() - began) / 1000;
    const before = current.iterations;
    current.anneal(cooling, budget, () => {
      if (performance.now() - reported.at > MILLISECONDS_BETWEEN_REPORTS) reportSearch(current);
    });
    if (budget.kind === 'clock' && current.iterations > before)
      pace = (current.iterations - before) / budget.seconds;
  }
  reportSearch(current);
  const { schedule } = current.best;
  // The best draft was seldom tried with every unserved lender on every day.
  if (task.kind === 'anneal') current.startFrom(schedule);
  current.best.offer(schedule);
  reportSearch(current);
  return { schedule: current.best.schedule, pace };
}

function reportSearch({ best: { schedule }, iterations }: Search): void {
  send({
    kind: 'searched',
    iterations: iterations - reported.iterations,
    schedule: schedule === reported.schedule ? undefined : schedule,
  });
  Object.assign(reported, { at: performance.now(), iterations, schedule });
}
