import type * as Solver from '../../../solver/index.js';
import type { Fault } from '../../../solver/index.js';
import { faultAt } from '../file-faults.js';
import type { UserError } from '../refusal.js';
import { ThreadPool, type TaskRunner } from './pool.js';

/** Says where in the caller's input a fault of the solver's lies. */
type FieldOf = (path: Fault['path']) => UserError['field'];

const OPTIONS = { mostSeconds: 60, remedy: 'ASK_LESS' } as const;

/** For what a planner waits for: edits and explanations, which take milliseconds. */
export const quickThreads = new ThreadPool({ ...OPTIONS, minThreads: 1, maxThreads: 2 });

/** For searches that take seconds, so that they never hold up an edit. */
const slowThreads = new ThreadPool({ ...OPTIONS, maxThreads: 1 });

/** The functions of a module that is built on the solver. An `InputError` becomes a refusal. */
export function solverTasks<Module>(url: URL, pool = quickThreads): TaskRunner<Module, FieldOf> {
  const run = pool.tasksOf<Module>(url);
  return (name, args, fieldOf = (path) => path) =>
    run(name, args, {
      errorsOf: (faults: Fault[]) => faults.map((fault) => errorOf(fault, fieldOf(fault.path))),
    });
}

function errorOf(fault: Fault, field: UserError['field']): UserError {
  return {
    code: 'INVALID',
    ...faultAt({ ...fault, path: field.length > 0 ? field : ['input'] }),
    field,
  };
}

const SOLVER = new URL('../../../solver/index.js', import.meta.url);

export const callSolver = solverTasks<typeof Solver>(SOLVER);
export const callSolverSlowly = solverTasks<typeof Solver>(SOLVER, slowThreads);
