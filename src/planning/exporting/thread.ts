import type { Plan, Problem } from '../../../solver/index.js';
import { writeGeoJson } from '../../files/exports/geojson.js';
import { writeCalendar } from '../../files/exports/icalendar.js';
import { writeOpenTimetable } from '../../files/exports/open-timetable.js';
import { writeDaySheets } from '../../files/exports/pdf/day-sheet.js';
import { writePosters } from '../../files/exports/pdf/poster.js';
import { writeSpreadsheet } from '../../files/exports/spreadsheet.js';
import { performerOf } from '../reasoning/tasks.js';
import { layOut } from './layout.js';

const TASKS = {
  /** The problem comes as text, because parsing a large matrix is itself slow. */
  layOut: (problem: string, plan: Plan) => layOut(JSON.parse(problem) as Problem, plan),
  writeCalendar,
  writeDaySheets,
  writeGeoJson,
  writeOpenTimetable,
  writePosters,
  writeSpreadsheet,
};

export type Tasks = typeof TASKS;

export default performerOf(TASKS);
