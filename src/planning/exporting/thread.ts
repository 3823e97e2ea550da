// What runs on the exporting threads.
import type { Plan, Problem } from '../../../solver/index.js';
import { layOut as layOutPlan, type Layout } from './layout.js';

export { writeGeoJson } from '../../files/exports/geojson.js';
export { writeCalendar } from '../../files/exports/icalendar.js';
export { writeOpenTimetable } from '../../files/exports/open-timetable.js';
export { writeDaySheets } from '../../files/exports/pdf/day-sheet.js';
export { writeLetters } from '../../files/exports/pdf/letter.js';
export { writeOptionsPaper } from '../../files/exports/pdf/options-paper.js';
export { writePosters } from '../../files/exports/pdf/poster.js';
export { writeSpreadsheet } from '../../files/exports/spreadsheet.js';
export { writeStatementPaper, writeStatementSheet } from '../../files/delivery/statement-files.js';
export { writeVisitSheet } from '../../files/delivery/visit-reports.js';

/** The problem comes as text, because parsing a large matrix is itself slow. */
export const layOut = (problem: string, plan: Plan): Layout =>
  layOutPlan(JSON.parse(problem) as Problem, plan);
