import { isUtf8 } from 'node:buffer';
import { writeCalendar } from '../../../src/files/exports/icalendar.js';
import { calendarOf, eventsOf } from '../../support/exported.js';

function feedOf(name: string, count = 1) {
  const visit = {
    uid: 'a',
    sequence: 0,
    status: 'PLANNED',
    changedAt: new Date('2027-01-01T00:00Z'),
    startsAt: new Date('2027-01-04T08:00Z'),
    endsAt: new Date('2027-01-04T08:20Z'),
    lender: { key: 'a', name },
    notices: [],
    vehicle: { key: 'van', name },
  };
  return {
    serviceName: name,
    locale: 'nb',
    name,
    isOfStop: false,
    visits: Array(count).fill(visit),
  };
}

test.each([0, 1, 2, 3])('lines fold between letters, at 75 bytes or less (offset %i)', (offset) => {
  const name = 'x'.repeat(offset) + 'æøå📚'.repeat(30);
  const bytes = writeCalendar(feedOf(name));
  const lines = bytes.toString('latin1').split('\r\n');
  expect(lines.pop()).toBe('');
  const broken = lines.filter((line) => line.length > 75 || !isUtf8(Buffer.from(line, 'latin1')));
  expect(broken).toEqual([]);
  expect(eventsOf(bytes)).toMatchObject([{ summary: name, location: name }]);
});

test('a name cannot end its line or start a property', () => {
  const bytes = writeCalendar(feedOf('A;b,c\\n\r\nEND:VEVENT\nBEGIN:VEVENT\u0007'));
  expect(eventsOf(bytes)).toMatchObject([{ summary: 'A;b,c\\n END:VEVENT BEGIN:VEVENT ' }]);
  expect(bytes.toString()).toContain('X-WR-CALNAME:A\\;b\\,c\\\\n END');
});

test('an empty calendar still has a component', () => {
  const components = calendarOf(writeCalendar(feedOf('Gol', 0))).getAllSubcomponents();
  expect(components.map(({ name }) => name)).toEqual(['vtimezone']);
});
