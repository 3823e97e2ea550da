// Holds our reading of recurrence rules against the library `rrule`, on random ones.
import rrule from 'rrule';
import { columnOf, dayOfColumn, readDay, showDay } from '../../../src/dates.js';
import { lastCounted } from '../../../src/files/frequency/dates.js';
import { readRule } from '../../../src/files/frequency/rule.js';
import { datesOf } from '../../../src/files/pattern.js';
import { convert } from '../../support/timetables.js';

const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

function randomRules(seed, ordinals) {
  const below = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  const pick = (list) => list[below(list.length)];
  const some = (make) => [...new Set(Array.from({ length: 1 + below(3) }, make))].join();
  const start = () => readDay('2026-10-01') + below(28);
  const kinds = [
    () => `FREQ=WEEKLY;INTERVAL=${1 + below(4)}`,
    () => `FREQ=WEEKLY;INTERVAL=${1 + below(4)};BYDAY=${some(() => pick(DAYS))};WKST=${pick(DAYS)}`,
    () => `FREQ=DAILY;INTERVAL=${1 + below(6)};BYDAY=${some(() => pick(DAYS))}`,
    () => `FREQ=DAILY;INTERVAL=${7 * (1 + below(3))}`,
    () => `FREQ=MONTHLY;BYDAY=${some(() => pick(ordinals) + pick(DAYS))}`,
  ];
  return Array.from({ length: 150 }, () => ({
    rule: pick(kinds)(),
    start: start(),
    count: 1 + below(9),
  }));
}

const libraryRule = (rule, start) =>
  new rrule.RRule({ ...rrule.RRule.parseString(rule), dtstart: columnOf(start) });

test("a cycle's dates are those of its rule", () => {
  const range = { from: readDay('2026-11-01'), to: readDay('2027-06-30') };
  for (const { rule, start } of randomRules(1, [1, 2, 3, 4])) {
    const { problem, today } = convert([
      { stop: 'A', day: '', frequency: rule, start: showDay(start) },
    ]);
    const repetition = { weeks: today.weeks, monthly: problem.monthly, weekOneOn: today.weekOneOn };
    const ours = today.days.flatMap((day) => datesOf(repetition, day, range)).sort();
    const theirs = libraryRule(rule, start).between(columnOf(range.from), columnOf(range.to), true);
    expect([rule, start, ours]).toEqual([rule, start, theirs.map(dayOfColumn)]);
  }
});

test('COUNT ends on the date of the last visit', () => {
  for (const { rule, start, count } of randomRules(2, [1, 2, 3, 4, 5, -1, -2])) {
    const counted = `${rule};COUNT=${count}`;
    const last = dayOfColumn(libraryRule(counted, start).all().at(-1));
    expect([counted, start, lastCounted(readRule(counted), start)]).toEqual([counted, start, last]);
  }
});
