const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const PDF = 'application/pdf';
const JSON_TEXT = 'application/json';

/** Every kind of file that Bokbuss writes. `name` ends both its address and its file's name. */
export const KINDS = {
  OPEN_TIMETABLE: {
    name: 'timetable.csv',
    mediaType: 'text/csv',
    description: 'The open timetable format, as CSV.',
  },
  SPREADSHEET: {
    name: 'timetable.xlsx',
    mediaType: XLSX,
    description: 'The timetable, as xlsx.',
  },
  GEOJSON: {
    name: 'timetable.geojson',
    mediaType: 'application/geo+json',
    description: 'Stops and days for a map, as GeoJSON.',
  },
  DAY_SHEETS: {
    name: 'day-sheets.pdf',
    mediaType: PDF,
    description: 'A page for each driver and day, as PDF.',
  },
  POSTERS: {
    name: 'posters.pdf',
    mediaType: PDF,
    description: 'A page for each public stop, as PDF.',
  },
  CALENDAR: {
    name: 'calendar.ics',
    mediaType: 'text/calendar',
    description: 'The visits of a stop, vehicle or depot, as iCalendar.',
  },
  CHANGED_STOPS: {
    name: 'changed-stops.csv',
    mediaType: 'text/csv',
    description: 'The stops that a cycle changes, as CSV.',
  },
  LETTERS: {
    name: 'letters.pdf',
    mediaType: PDF,
    description: 'A letter to each stop that a cycle changes, as PDF.',
  },
  OPTIONS: {
    name: 'options.pdf',
    mediaType: PDF,
    description: "An appraisal's options for councillors, as PDF.",
  },
  STATEMENT: {
    name: 'statement.pdf',
    mediaType: PDF,
    description: 'Visits promised and made, with hours and cost, as PDF.',
  },
  STATEMENT_SHEET: {
    name: 'statement.xlsx',
    mediaType: XLSX,
    description: 'The statement, as xlsx.',
  },
  VISITS: {
    name: 'visits.xlsx',
    mediaType: XLSX,
    description: 'Visits and their reports, as xlsx that can be filled in and imported.',
  },
  PLAN: { name: 'plan.json', mediaType: JSON_TEXT, description: 'The plan file.' },
  PROBLEM: { name: 'problem.json', mediaType: JSON_TEXT, description: 'The problem file.' },
  WORKBOOK: {
    name: 'scenario.xlsx',
    mediaType: XLSX,
    description: 'A whole scenario, as xlsx that can be imported again.',
  },
  TEMPLATE: { name: 'template.xlsx', mediaType: XLSX, description: 'An empty workbook.' },
} as const;

export type Kind = keyof typeof KINDS;

/** What a file's name is made from. */
export interface Label {
  words: string[];
  travelIsEstimated?: boolean;
}

const MAX_WORD_LENGTH = 40;

/** Of letters, digits and hyphens alone, so it is safe in a header, a shell and any file system. */
export function fileNameOf(kind: Kind, { words, travelIsEstimated }: Label): string {
  // The open format has no column for it, and every other file says it inside.
  const caveat = kind === 'OPEN_TIMETABLE' && travelIsEstimated ? ['estimated'] : [];
  const parts = [...words, ...caveat].flatMap((word) => {
    const start = [...word.normalize('NFC').toLowerCase()].slice(0, MAX_WORD_LENGTH).join('');
    return start.match(/[\p{L}\p{N}]+/gu) ?? [];
  });
  return [...parts, KINDS[kind].name].join('-');
}
