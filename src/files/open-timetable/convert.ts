import type { Problem } from '../../../solver/index.js';
import { byText } from '../../lists.js';
import { withMeasured } from '../../travel/measured.js';
import { FileError, fileError, tooLarge } from '../table/fault.js';
import type { Table } from '../table/table.js';
import type { TodaysPlan } from './baseline.js';
import { checkDay, checkPositions, checkService } from './contradictions.js';
import { cycleOf } from './cycle.js';
import { fleetOf } from './depots.js';
import { withExtraVehicles } from './extra-vehicles.js';
import { Findings, type Assumption, type TimetableWarning } from './reading/findings.js';
import { rowsInForce } from './reading/in-force.js';
import { checkOptions, type Setting, type TimetableOptions } from './reading/options.js';
import { placesOf } from './places.js';
import { readRows } from './reading/read-rows.js';
import { openTimetableReasons } from './reasons.js';
import { noteRows, noteSeries } from './remarks.js';
import { type Limits, limitsOf, rulesOf, WHOLE_DAY } from './rules.js';
import { seriesOf } from './series.js';
import { isStop } from './reading/stop-row.js';
import type { Field } from './reading/fields.js';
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
  { today: date, timeZone, knownPlaces, maxPlaces, measured }: Setting,
): ConvertedTimetable {
  checkOptions(options);
  const findings = new Findings();
  const listed = readRows(table, options, { timeZone, today: date }, findings);
  const rows = rowsInForce(listed, { asOf: options.asOf, today: date }, findings);
  const stopRows = rows.filter(isStop);
  if (stopRows.length === 0) throw noStops(listed.some(isStop));
  if (stopRows.length > 4 * maxPlaces) {
    throw tooLarge(
      openTimetableReasons.TOO_MANY_STOP_ROWS({ count: stopRows.length, most: 4 * maxPlaces }),
    );
  }

  const { calls, ...cycle } = cycleOf(rows, findings);
  const stops = placesOf(stopRows, knownPlaces);
  const visits = visitsOf(calls, stops, findings);
  const [days, series] = [daysOf(visits), seriesOf(visits, cycle.weeks)];
  days.forEach(refuseIfCrowded);
  const fleet = fleetOf(visits, options.depots ?? [], findings);
  const places = stops.length + fleet.places.length;
  if (places > maxPlaces) {
    throw tooLarge(openTimetableReasons.TOO_MANY_STOPS({ count: places, most: maxPlaces }));
  }

  const name = options.name ?? nameOf(table, fileName);
  const service: Service = { name, ...cycle, stops, series, days, fleet };
  const rules = rulesOf(days, rows, options, findings);
  const today = todaysPlanOf(service, calls);
  const estimated = problemMaker(service, rules);
  const problemWithin = (limits: Limits): Problem =>
    measured ? withMeasured(estimated(limits), measured) : estimated(limits);
  const problem = problemWithin(
    limitsOf(spansOf(problemWithin(WHOLE_DAY), today), options, findings),
  );

  for (const day of days) checkDay(day, findings);
  checkService(days, problem.vehicles, rules.periodMinutes, findings);
  checkPositions(stops, findings);
  noteRows(rows, cycle.isMonthly, findings);
  noteSeries(service, findings);
  if (!measured) findings.assume(undefined, openTimetableReasons.ASSUMED_TRAVEL());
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
  const reason = openTimetableReasons.DAY_TOO_CROWDED({
    vehicle: row.vehicle,
    count: day.length,
    weekday,
    most: MAX_VISITS_A_DAY,
  });
  throw new FileError([{ row: row.number, ...reason }]);
}

function noStops(hadSome: boolean): FileError {
  const reason = hadSome
    ? openTimetableReasons.NO_STOP_IN_FORCE()
    : openTimetableReasons.NO_STOPS();
  return fileError(reason);
}
