import { strFromU8, unzipSync } from 'fflate';
import { readDay } from '../../../src/dates.js';
import { writeGeoJson } from '../../../src/files/exports/geojson.js';
import { writeOpenTimetable } from '../../../src/files/exports/open-timetable.js';
import { writeSpreadsheet } from '../../../src/files/exports/spreadsheet.js';
import { timeBaseline } from '../../../src/files/open-timetable/baseline.js';
import { convertTimetable } from '../../../src/files/open-timetable/convert.js';
import { findTimetable } from '../../../src/files/open-timetable/reading/find-columns.js';
import { readSheets } from '../../../src/files/formats/read.js';
import { exportedDay, layOut } from '../../../src/planning/exporting/layout.js';
import { rowsOf } from '../../support/exported.js';
import { valleyPlan } from '../../support/problems.js';
import { publicValley } from '../../support/published.js';
import { convert } from '../../support/timetables.js';

const startsOn = readDay('2027-01-04');

function cycleOf(problem = publicValley(), plan = valleyPlan()) {
  const { pattern, shifts } = layOut(problem, plan);
  const days = pattern.days.map((day) => exportedDay(day, shifts));
  const heading = { serviceName: 'Valley', locale: 'en', standing: 'PUBLISHED' };
  return { ...heading, weeks: 2, weekOneOn: startsOn, startsOn, endsOn: null, days };
}

const FORMULAS = ['=1+1', '+47 Ærøy', '-Sør, "nedre"'];

function withFormulas() {
  const problem = publicValley();
  problem.lenders.forEach((lender, position) => (lender.name = FORMULAS[position]));
  problem.vehicles[0].name = '@van';
  for (const place of problem.places) delete place.municipality;
  return cycleOf(problem);
}

test.each([
  ['valley.csv', writeOpenTimetable],
  ['valley.xlsx', writeSpreadsheet],
])('our own importer reads %s back, amendments and odd names included', async (name, write) => {
  const cycle = withFormulas();
  const move = { plannedDate: startsOn, date: startsOn + 2, start: 600, end: 620 };
  cycle.days[0].visits[0].changes.push({ ...move, status: 'MOVED' });

  const table = findTimetable(await readSheets({ name, bytes: await write(cycle) }));
  const { problem } = convertTimetable(table, name, {}, { today: startsOn, maxPlaces: 100 });
  const minutes = (periods: number) => periods * problem.clock.periodMinutes;
  const lenders = problem.lenders.map((lender) => [
    lender.name,
    minutes(lender.duration),
    lender.everyWeeks ?? problem.weeks,
    lender.public ?? false,
    problem.places.find(({ id }) => id === lender.place).lat,
  ]);
  expect(lenders.sort()).toEqual([
    [FORMULAS[1], 10, 2, true, 60.51234],
    [FORMULAS[2], 5, 2, false, 60.61234],
    [FORMULAS[0], 20, 1, true, 60.21234],
  ]);
  expect(problem.vehicles.map(({ name }) => name)).toEqual(['@van']);
  expect(problem.runs.map(({ week, weekday }) => `${week} ${weekday}`)).toEqual([
    '1 1',
    '2 1',
    '2 2',
  ]);
  expect(minutes(problem.break.duration)).toBe(10);
});

test('names and keys stay the same, however often a timetable goes out and in', () => {
  const again = (cycle) => {
    const { problem, today } = convert(writeOpenTimetable(cycle).toString().slice(1));
    return { problem, cycle: cycleOf(problem, timeBaseline(problem, today).plan) };
  };
  const first = again(cycleOf());
  expect(first.problem.places).toContainEqual(
    expect.objectContaining({ name: 'Hill School', municipality: 'Ål' }),
  );
  expect(again(first.cycle).problem.places).toEqual(first.problem.places);
});

test('a name that looks like a formula stays text', async () => {
  const cells = rowsOf(writeOpenTimetable(withFormulas())).flatMap(Object.values);
  expect(cells).toContain("'=1+1");
  expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);

  const parts = Object.values(unzipSync(await writeSpreadsheet(withFormulas())));
  const xml = parts.map((part) => strFromU8(part)).join();
  expect(xml).toContain('>=1+1</t>');
  expect(xml).not.toMatch(/<f[ >]/);
});

test('visits that keep no rhythm get a row each', () => {
  const plan = valleyPlan();
  plan.runs[0].days[0].stops[0].start++;
  const rows = rowsOf(writeOpenTimetable(cycleOf(publicValley(), plan)));
  expect(rows.filter(({ stop }) => stop === 'Hill School')).toMatchObject([
    { start: '2027-01-04', arrival: '09:05', frequency: 'FREQ=WEEKLY;INTERVAL=2' },
    { start: '2027-01-11', arrival: '09:00', frequency: 'FREQ=WEEKLY;INTERVAL=2' },
  ]);
});

test('GeoJSON has longitude first, a line to the hotel, and no point without a position', () => {
  const problem = publicValley();
  problem.places[5] = { id: 'km5' };
  const { features } = JSON.parse(writeGeoJson(cycleOf(problem)).toString());
  const find = (wanted) =>
    features.find(({ properties }) =>
      Object.keys(wanted).every((key) => properties[key] === wanted[key]),
    );
  expect(find({ key: 'school' })).toMatchObject({
    geometry: { type: 'Point', coordinates: [9, 60.21234] },
    properties: { visits: [{ firstDate: '2027-01-04' }, { firstDate: '2027-01-11' }] },
  });
  expect(find({ key: 'farm' }).geometry).toBeNull();
  expect(find({ kind: 'day', week: 2, weekday: 1 }).geometry.coordinates).toEqual(
    [60.01234, 60.21234, 60.61234, 60.71234].map((latitude) => [9, latitude]),
  );
});

test('a route of the open format has one frequency', async () => {
  const problem = publicValley();
  problem.break = { duration: 2, tolerance: 200 };
  const plan = valleyPlan();
  for (const { days } of plan.runs) for (const { stops } of days) stops[0].breakAfter = true;
  const [sheet] = await readSheets({
    name: 'a.csv',
    bytes: writeOpenTimetable(cycleOf(problem, plan)),
  });
  const { rows } = findTimetable([sheet]);
  const distinct = (...fields) =>
    new Set(rows.map((row) => fields.map((one) => row.text(one)).join())).size;
  expect(distinct('frequency')).toBe(2);
  expect(distinct('route', 'frequency')).toBe(distinct('route'));
});
