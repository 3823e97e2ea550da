import { writeWorkbook, type OutCell } from '../formats/write.js';
import { firstDateOf, type ExportedCycle, type ExportedDay } from './exported.js';
import { openTimetableRows } from './open-timetable.js';
import { byPlannedDate } from './series.js';
import { capitalised, caveatsOf, weekdayIn, wordsFor, type Words } from './words.js';

type Column<Item> = [header: string, cellOf: (item: Item) => OutCell];

const rowsOf = <Item>(items: Item[], columns: Column<Item>[]): OutCell[][] => [
  columns.map(([header]) => header),
  ...items.map((item) => columns.map(([, cellOf]) => cellOf(item))),
];

/** A column that would be empty is left out. */
const ifAny = <Item>(items: Item[], column: Column<Item>): Column<Item>[] =>
  items.some((item) => column[1](item) !== null) ? [column] : [];

const scaled = (amount: number | null | undefined, unit: number): number | null =>
  typeof amount === 'number' ? amount / unit : null;

const kilometresIn = ({ travelIsEstimated }: ExportedCycle, words: Words): string =>
  travelIsEstimated ? words.estimatedKm : 'km';

/** For people, in the service's language, with a last sheet in the open format for programs. */
export function writeSpreadsheet(cycle: ExportedCycle): Promise<Buffer> {
  const words = wordsFor(cycle.locale);
  const sheets = [
    { name: words.visits, rows: visitRows(cycle, words) },
    { name: words.days, rows: shiftRows(cycle, words) },
    { name: words.changes, rows: changeRows(cycle, words) },
  ].filter(({ rows }, position) => position === 0 || rows.length > 1);
  return writeWorkbook([
    ...sheets,
    { name: words.about, rows: aboutRows(cycle, words) },
    { name: 'Open timetable', rows: openTimetableRows(cycle) },
  ]);
}

const dayColumns = (cycle: ExportedCycle, words: Words): Column<{ day: ExportedDay }>[] => [
  [words.week, ({ day }) => day.week],
  [words.weekday, ({ day }) => capitalised(weekdayIn(words, day.weekday))],
  [words.firstDate, ({ day }) => ({ day: firstDateOf(cycle, day) })],
  [words.depot, ({ day }) => day.depot.name],
  [words.vehicle, ({ day }) => day.vehicle.name],
  [words.run, ({ day }) => day.run.name],
];

function visitRows(cycle: ExportedCycle, words: Words): OutCell[][] {
  const visits = cycle.days.flatMap((day) =>
    day.visits.map((visit, turn) => ({ ...visit, day, turn })),
  );
  type Row = (typeof visits)[number];
  return rowsOf<Row>(visits, [
    ...dayColumns(cycle, words),
    [words.start, ({ start }) => ({ minute: start })],
    [words.end, ({ end }) => ({ minute: end })],
    [words.stop, ({ lender }) => lender.name],
    [words.municipality, ({ lender }) => lender.municipality],
    [words.type, ({ lender }) => (lender.isPublic ? words.public : words.private)],
    [words.everyWeeks, ({ lender }) => lender.everyWeeks],
    [words.key, ({ lender }) => lender.key],
    [words.latitude, ({ lender }) => lender.latitude],
    [words.longitude, ({ lender }) => lender.longitude],
    ...ifAny<Row>(visits, [
      `${words.driveThere} (${kilometresIn(cycle, words)})`,
      ({ day, turn }) => scaled(day.shift?.drivingMetres[turn], 1000),
    ]),
  ]);
}

function shiftRows(cycle: ExportedCycle, words: Words): OutCell[][] {
  const shifts = cycle.days.flatMap((day) => (day.shift ? [{ ...day.shift, day }] : []));
  const sum = (legs: (number | null)[]): number | null =>
    legs.reduce((total, leg) => (total === null || leg === null ? null : total + leg), 0);
  type Row = (typeof shifts)[number];
  return rowsOf<Row>(shifts, [
    ...dayColumns(cycle, words),
    [words.start, ({ start }) => ({ minute: start })],
    [words.end, ({ end }) => ({ minute: end })],
    [words.visits, ({ day }) => day.visits.length],
    [`${words.drive} (min)`, ({ drivingMinutes }) => sum(drivingMinutes)],
    [words.break, (shift) => shift.break && { minute: shift.break.start }],
    [words.hotel, ({ hotel }) => hotel?.name],
    ...ifAny<Row>(shifts, [
      `${words.drive} (${kilometresIn(cycle, words)})`,
      ({ distanceMetres }) => scaled(distanceMetres, 1000),
    ]),
    ...ifAny<Row>(shifts, [
      cycle.currency ? `${words.cost} (${cycle.currency})` : words.cost,
      ({ cost }) => scaled(cost, 100),
    ]),
  ]);
}

function changeRows({ days }: ExportedCycle, words: Words): OutCell[][] {
  const changes = days.flatMap(({ vehicle, visits }) =>
    visits.flatMap(({ lender, changes }) =>
      changes.map((change) => ({ ...change, lender, vehicle })),
    ),
  );
  return rowsOf(changes.sort(byPlannedDate), [
    [words.plannedDate, ({ plannedDate }) => ({ day: plannedDate })],
    [words.vehicle, ({ vehicle }) => vehicle.name],
    [words.stop, ({ lender }) => lender.name],
    [words.status, ({ status }) => (status === 'MOVED' ? words.moved : words.cancelled)],
    [words.date, ({ status, date }) => (status === 'MOVED' ? { day: date } : null)],
    [words.start, ({ status, start }) => (status === 'MOVED' ? { minute: start } : null)],
    [words.end, ({ status, end }) => (status === 'MOVED' ? { minute: end } : null)],
  ]);
}

const aboutRows = (cycle: ExportedCycle, words: Words): OutCell[][] => [
  [words.service, cycle.serviceName],
  [words.weeks, cycle.weeks],
  [words.firstDate, { day: cycle.startsOn }],
  [words.lastDate, cycle.endsOn === null ? null : { day: cycle.endsOn }],
  ...(cycle.monthly ? [[words.note, words.weeksAreOfMonth]] : []),
  ...caveatsOf(cycle).map((caveat) => [words.note, caveat]),
];
