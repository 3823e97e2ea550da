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
} from '../../../solver/index.js';
import { timeBaseline } from '../../files/open-timetable/baseline.js';
import { savingOf } from '../../files/open-timetable/saving.js';
import { reworkTravel } from '../travel/rework.js';
import { rehearse } from './rehearse.js';
import { performerOf } from './tasks.js';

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
  savingOf,
  timeBaseline,
  whyUnserved,
};

export type Tasks = typeof TASKS;

export default performerOf(TASKS, InputError);
