import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import type { Highs } from '../milp/common/highs.js';
import type { Partitioner } from '../milp/index.js';
import { Random } from '../model/random.js';
import type { Schedule } from '../model/schedule.js';
import { travelTablesOf } from '../search/state/travel-tables.js';
import type { Outcome, Report, Task, ThreadData } from './messages.js';
import { lowerThreadPriority } from './priority.js';
import { Searcher } from './searcher.js';

const port = parentPort as MessagePort;
const {
  instance,
  travelTables,
  seed,
  stream,
  lowPriority,
  keepsPool = false,
} = workerData as ThreadData;
if (lowPriority) lowerThreadPriority();
travelTablesOf(instance, travelTables);
const random = new Random(seed, stream);
const searcher = new Searcher(instance, random, keepsPool, send);
let highs: Highs | undefined;
let partitioner: Partitioner | undefined;

port.on('message', (task: Task) => {
  // A failure is left unhandled on purpose: it ends the thread, and reaches the ThreadPool as its error.
  void perform(task).then(({ models = 0, ...outcome }) => send({ kind: 'done', outcome, models }));
});

function send(report: Report): void {
  port.postMessage(report);
}

async function perform(task: Task): Promise<Outcome & { models?: number }> {
  if (task.kind === 'share-pool') return { pool: searcher.sharePool(task.count) };
  if (task.kind === 'construct') return searcher.construct(task.schedule);
  if (task.kind === 'anneal') return searcher.anneal(task);

  // Loaded on demand, so that the first plan does not wait for it.
  const milp = await import('../milp/index.js');
  highs ??= await milp.loadHighs();
  const { schedule, budget } = task;
  const onBetter = (better: Schedule): void => send({ kind: 'better', schedule: better });
  switch (task.kind) {
    case 'set-partitioning':
      partitioner ??= new milp.Partitioner(highs, instance);
      return partitioner.improve(task, onBetter);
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
