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
import { timeBaseline } from '../../files/open-timetable/baseline.js';
import { savingOf } from '../../files/open-timetable/saving.js';
import { readTimetableFile } from '../importing/read-timetable.js';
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
  readTimetableFile,
  reworkTravel,
  savingOf,
  timeBaseline,
  whyUnserved,
};

export type Tasks = typeof TASKS;

/** An error loses its class and fields between threads, so faults travel as data. */
export type Reply = { result: unknown } | { faults: Fault[] };

export default async function perform({
  task,
  args,
}: {
  task: keyof Tasks;
  args: unknown[];
}): Promise<Reply> {
  try {
    return { result: await (TASKS[task] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  }
}
