import type { Problem } from '../../../solver/index.js';
import { byText } from '../../lists.js';
import { count, showWeekday } from '../../words.js';
import { FileError, tooLarge } from '../table/fault.js';
import type { Table } from '../table/table.js';
import type { TodaysPlan } from './baseline.js';
import { checkDay, checkPositions, checkService } from './contradictions.js';
import { cycleOf } from './cycle.js';
import { fleetOf } from './depots.js';
import { withExtraVehicles } from './extra-vehicles.js';
import { Findings, type Assumption, type TimetableWarning } from './findings.js';
import { rowsInForce } from './in-force.js';
import { checkOptions, type Setting, type TimetableOptions } from './options.js';
import { placesOf } from './places.js';
import { readRows } from './read-rows.js';
import { noteRows, noteSeries } from './remarks.js';
import { limitsOf, rulesOf, WHOLE_DAY } from './rules.js';
import { seriesOf } from './series.js';
import { isStop } from './stop-row.js';
import type { Field } from './table.js';
import { problemMaker, type Service } from './to-problem.js';
import { spansOf, todaysPlanOf } from './today.js';
import { daysOf, visitsOf, type VisitDay } from './visits.js';

export interface ConvertedTimetable {
  problem: Problem;
  today: TodaysPlan;
  /** The keys of the lenders that the timetable visits by the month. */
  monthlyLenders: string[];
  /** By the lender's key. A problem file has no room for them. */
  addresses: Map<string, string>;
  assumptions: Assumption[];
  warnings: TimetableWarning[];
}

/** Timing a day takes the square of its stops and more, and no real day comes near this. */
const MAX_VISITS_A_DAY = 150;

/** @throws FileError or OptionError */
export function convertTimetable(
  table: Table<Field>,
  fileName: string,
  options: TimetableOptions,
  { today: date, timeZone, knownPlaces, maxPlaces }: Setting,
): ConvertedTimetable {
  checkOptions(options);
  const findings = new Findings();
  const listed = readRows(table, options, timeZone, findings);
  const rows = rowsInForce(listed, { asOf: options.asOf, today: date }, findings);
  const stopRows = rows.filter(isStop);
  if (stopRows.length === 0) throw noStops(listed.some(isStop));
  if (stopRows.length > 4 * maxPlaces) throw tooMany(count(stopRows.length, 'row'), 4 * maxPlaces);

  const { calls, ...cycle } = cycleOf(rows, findings);
  const stops = placesOf(stopRows, knownPlaces);
  const visits = visitsOf(calls, stops, findings);
  const [days, series] = [daysOf(visits), seriesOf(visits, cycle.weeks)];
  days.forEach(refuseIfCrowded);
  const fleet = fleetOf(visits, options.depots ?? [], findings);
  const places = stops.length + fleet.places.length;
  if (places > maxPlaces) throw tooMany(`${count(places, 'place')} with its depots`, maxPlaces);

  const name = options.name ?? nameOf(table, fileName);
  const service: Service = { name, ...cycle, stops, series, days, fleet };
  const rules = rulesOf(days, rows, options, findings);
  const today = todaysPlanOf(service, calls);
  const problemWithin = problemMaker(service, rules);
  const problem = problemWithin(
    limitsOf(spansOf(problemWithin(WHOLE_DAY), today), options, findings),
  );

  for (const day of days) checkDay(day, findings);
  checkService(days, problem.vehicles, rules.periodMinutes, findings);
  checkPositions(stops, findings);
  noteRows(rows, cycle.isMonthly, findings);
  noteSeries(service, findings);
  return {
    problem: withExtraVehicles(problem, days, options.extraVehicles ?? 0, findings),
    today,
    monthlyLenders: series
      .filter((each) => each.visits.some(({ row }) => row.frequency.isMonthly))
      .map(({ key }) => key),
    addresses: new Map(
      series.flatMap(({ key, visits: [{ row }] }) => (row.address ? [[key, row.address]] : [])),
    ),
    assumptions: findings.assumptions,
    warnings: findings.warnings,
  };
}

function nameOf(table: Table<Field>, fileName: string): string {
  const [organisation, ...others] = [...new Set(table.rows.map((row) => row.text('organisation')))]
    .filter(Boolean)
    .sort(byText);
  const name = organisation && others.length === 0 ? organisation : fileName.replace(/\.\w+$/, '');
  return (
    name
      .slice(0, 200)
      .toWellFormed()
      .replace(/[\s\p{Cc}\ufffd]+/gu, ' ')
      .trim() || 'Timetable'
  );
}

function refuseIfCrowded(day: VisitDay): void {
  if (day.length <= MAX_VISITS_A_DAY) return;
  const [{ row, weekday }] = day;
  const message =
    `${row.vehicle} has ${day.length} stops on one ${showWeekday(weekday)}, and the most is ` +
    `${MAX_VISITS_A_DAY}. Check the vehicles and the start dates.`;
  throw new FileError([{ row: row.number, message }]);
}

function noStops(hadSome: boolean): FileError {
  const message = hadSome
    ? 'No stop is in force. Check the start and end dates, or take the timetable as of another date.'
    : 'The timetable lists no stop. Add a row for each below the header.';
  return new FileError([{ message }]);
}

const tooMany = (found: string, most: number): FileError =>
  tooLarge(`The timetable has ${found}, and the most is ${most.toLocaleString('en-GB')}.`);
