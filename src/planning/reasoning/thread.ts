import {
  addPins,
  comparePlans,
  diagnose,
  editPlan,
  findClash,
  findFits,
  InputError,
  pinOtherDepots,
  proposeCalendar,
  whyUnserved,
  type Fault,
} from '../../../solver/index.js';
import { reworkTravel } from '../travel/rework.js';
import { rehearse } from './rehearse.js';

if (process.argv.includes('--rehearse')) rehearse();

const TASKS = {
  addPins,
  comparePlans,
  diagnose,
  editPlan,
  findClash,
  findFits,
  pinOtherDepots,
  proposeCalendar,
  reworkTravel,
  whyUnserved,
};

export type Tasks = typeof TASKS;

/** An error loses its class and fields between threads, so faults travel as data. */
export type Reply = { result: unknown } | { faults: Fault[] };

export default function perform({ task, args }: { task: keyof Tasks; args: unknown[] }): Reply {
  try {
    return { result: (TASKS[task] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  }
}
