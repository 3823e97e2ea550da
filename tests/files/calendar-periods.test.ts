import { showDay } from '../../src/dates.js';
import { readCalendarPeriods } from '../../src/files/calendar-periods.js';

const calendar = (...events: string[][]) =>
  [
    'BEGIN:VCALENDAR',
    ...events.flatMap((lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT']),
    'END:VCALENDAR',
  ].join('\r\n');

const read = (content: string | Buffer) =>
  readCalendarPeriods({ name: 'terms.ics', bytes: Buffer.from(content) }, 'Europe/Oslo').map(
    ({ name = '', from, to }) => `${showDay(from)} ${showDay(to)} ${name}`.trim(),
  );

const WINTER = [
  'SUMMARY:Vinterferie på Ål',
  'DTSTART;VALUE=DATE:20270222',
  'DTEND;VALUE=DATE:20270227',
];

test.each([
  ['whole days end the day before DTEND', [WINTER], ['2027-02-22 2027-02-26 Vinterferie på Ål']],
  ['a day with no end is one day', [['DTSTART;VALUE=DATE:20270517']], ['2027-05-17 2027-05-17']],
  [
    'a duration is an end',
    [['DTSTART;VALUE=DATE:20270222', 'DURATION:P1W']],
    ['2027-02-22 2027-02-28'],
  ],
  [
    'an instant has the date of the time zone',
    [['DTSTART:20270221T230000Z', 'DTEND:20270226T230000Z']],
    ['2027-02-22 2027-02-26'],
  ],
  [
    'a local time keeps its date',
    [['DTSTART;TZID=Europe/Oslo:20270222T000000', 'DTEND;TZID=Europe/Oslo:20270226T150000']],
    ['2027-02-22 2027-02-26'],
  ],
  [
    'a cancelled event is left out',
    [[...WINTER, 'STATUS:CANCELLED'], ['DTSTART;VALUE=DATE:20270517']],
    ['2027-05-17 2027-05-17'],
  ],
  [
    'a rule is followed, with its exceptions',
    [
      [
        'UID:a',
        'DTSTART;VALUE=DATE:20270104',
        'RRULE:FREQ=WEEKLY;COUNT=3',
        'EXDATE;VALUE=DATE:20270111',
      ],
      ['UID:a', 'RECURRENCE-ID;VALUE=DATE:20270118', 'DTSTART;VALUE=DATE:20270119'],
    ],
    ['2027-01-04 2027-01-04', '2027-01-19 2027-01-19'],
  ],
])('%s', (_, events, periods) => expect(read(calendar(...events))).toEqual(periods));

test('any encoding and line ending gives the same periods', () => {
  const text = calendar(WINTER);
  const bytes = Buffer.from(text);
  const within = bytes.indexOf('å') + 1;
  for (const content of [
    `\ufeff${text}`,
    text.replaceAll('\r\n', '\n'),
    text.replaceAll('\r\n', '  \r\n'),
    text.replaceAll('\r\n', '\r'),
    Buffer.from(text, 'latin1'),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.concat([bytes.subarray(0, within), Buffer.from('\r\n '), bytes.subarray(within)]),
  ]) {
    expect(read(content)).toEqual(read(text));
  }
});

test.each([
  ['', 'not a calendar'],
  ['name,from,to', 'not a calendar'],
  [calendar(), 'no events'],
  [calendar(WINTER).slice(0, -20), 'damaged or cut short'],
  [calendar(['SUMMARY:Jul']), '"Jul" has no dates'],
  [calendar(['SUMMARY:Jul', 'DTSTART;VALUE=DATE:20270231']), '"Jul" has no dates'],
  [calendar(['DTSTART:20270104T080000', 'RRULE:FREQ=MINUTELY']), 'over 1000 events'],
])('a bad file is refused with its cause: %#', (text, cause) =>
  expect(() => read(text)).toThrow(cause),
);
