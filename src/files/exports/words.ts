import { showMinute, type Span } from '../../clock.js';
import { columnOf, type Day } from '../../dates.js';
import { languageOf } from '../language.js';
import type { Heading, Occurrence } from './exported.js';

const ordinals = (tag: string, names: string[], numbers: number[]): string =>
  new Intl.ListFormat(tag).format(numbers.map((number) => names[number - 1]));

const ENGLISH = {
  tag: 'en-GB',
  mobileLibrary: 'Mobile library',
  stopsHere: 'The mobile library stops here',
  nextVisits: 'Next visits',
  noVisits: 'No visits are planned.',
  noRuns: 'No runs are planned.',
  scan: 'Scan for the latest dates, and to add them to your calendar.',
  printed: (date: string) => `Dates as of ${date}`,
  from: (date: string) => `From ${date}`,
  every: (weeks: number, weekday: string) =>
    [`Every ${weekday}`, `Every other ${weekday}`][weeks - 1] ??
    `Every ${['three', 'four', 'five', 'six'][weeks - 3] ?? weeks} weeks on ${weekday}`,
  monthly: (weeks: number[], weekday: string) =>
    `${ordinals('en-GB', ['1st', '2nd', '3rd', '4th'], weeks)} ${weekday} of the month`,
  weeksAreOfMonth: 'Week 2 is the second such weekday of each month, and so on.',
  takenOverFrom: (vehicle: string) => `Taken over from ${vehicle}`,
  cancelled: 'Cancelled',
  moved: 'Moved',
  movedFrom: (when: string) => `Moved from ${when}`,
  movedTo: (when: string) => `Moved to ${when}`,
  daySheet: 'Day sheet',
  continued: 'continued',
  page: (page: number, pages: number) => `Page ${page} of ${pages}`,
  dayOfRun: (day: number) => `day ${day}`,
  leave: (place: string) => `Leave ${place}`,
  backAt: (place: string) => `Back at ${place}`,
  nightAt: (hotel: string) => `Night at ${hotel}`,
  break: 'Break',
  private: 'Private',
  public: 'Public',
  week: 'Week',
  weekday: 'Weekday',
  firstDate: 'First date',
  lastDate: 'Last date',
  plannedDate: 'Planned date',
  date: 'Date',
  time: 'Time',
  start: 'Start',
  end: 'End',
  stop: 'Stop',
  key: 'Key',
  type: 'Type',
  status: 'Status',
  drive: 'Drive',
  stay: 'Stay',
  driveThere: 'Drive there',
  distance: 'Distance',
  estimatedKm: 'km, estimated',
  cost: 'Cost',
  run: 'Run',
  vehicle: 'Vehicle',
  depot: 'Depot',
  hotel: 'Hotel',
  municipality: 'Municipality',
  latitude: 'Latitude',
  longitude: 'Longitude',
  everyWeeks: 'Weeks between visits',
  weeks: 'Weeks in the cycle',
  service: 'Service',
  note: 'Note',
  visits: 'Visits',
  days: 'Days',
  changes: 'Changes',
  about: 'About',
  estimated: 'Planned on estimated travel times.',
  DRAFT: 'Draft: this plan is not a published timetable.',
  INVALID: 'Draft: this plan is incomplete or breaks a rule.',
  NOT_IN_FORCE: 'This timetable was withdrawn or replaced before it began.',
};

export type Words = typeof ENGLISH;

const BOKMAL: Words = {
  tag: 'nb-NO',
  mobileLibrary: 'Bokbussen',
  stopsHere: 'Bokbussen stopper her',
  nextVisits: 'Neste besøk',
  noVisits: 'Ingen besøk er planlagt.',
  noRuns: 'Ingen turer er planlagt.',
  scan: 'Skann for å se oppdaterte datoer og legge dem i kalenderen din.',
  printed: (date) => `Datoer per ${date}`,
  from: (date) => `Fra ${date}`,
  every: (weeks, weekday) =>
    [`Hver ${weekday}`, `Annenhver ${weekday}`][weeks - 1] ??
    `Hver ${['tredje', 'fjerde', 'femte', 'sjette'][weeks - 3] ?? `${weeks}.`} ${weekday}`,
  monthly: (weeks, weekday) =>
    `${ordinals('nb-NO', ['1.', '2.', '3.', '4.'], weeks)} ${weekday} i måneden`,
  weeksAreOfMonth: 'Uke 2 betyr andre gang ukedagen kommer i måneden, og så videre.',
  takenOverFrom: (vehicle) => `Overtatt fra ${vehicle}`,
  cancelled: 'Innstilt',
  moved: 'Flyttet',
  movedFrom: (when) => `Flyttet fra ${when}`,
  movedTo: (when) => `Flyttet til ${when}`,
  daySheet: 'Kjøreliste',
  continued: 'fortsatt',
  page: (page, pages) => `Side ${page} av ${pages}`,
  dayOfRun: (day) => `dag ${day}`,
  leave: (place) => `Avgang fra ${place}`,
  backAt: (place) => `Retur til ${place}`,
  nightAt: (hotel) => `Overnatting: ${hotel}`,
  break: 'Pause',
  private: 'Privat',
  public: 'Offentlig',
  week: 'Uke',
  weekday: 'Ukedag',
  firstDate: 'Første dato',
  lastDate: 'Siste dato',
  plannedDate: 'Planlagt dato',
  date: 'Dato',
  time: 'Tid',
  start: 'Fra',
  end: 'Til',
  stop: 'Stoppested',
  key: 'Nøkkel',
  type: 'Type',
  status: 'Status',
  drive: 'Kjøring',
  stay: 'Opphold',
  driveThere: 'Kjøring dit',
  distance: 'Kjørelengde',
  estimatedKm: 'km, anslått',
  cost: 'Kostnad',
  run: 'Tur',
  vehicle: 'Kjøretøy',
  depot: 'Depot',
  hotel: 'Hotell',
  municipality: 'Kommune',
  latitude: 'Breddegrad',
  longitude: 'Lengdegrad',
  everyWeeks: 'Uker mellom besøk',
  weeks: 'Uker i ruteplanen',
  service: 'Tjeneste',
  note: 'Merknad',
  visits: 'Besøk',
  days: 'Dager',
  changes: 'Endringer',
  about: 'Om',
  estimated: 'Tidene bygger på anslåtte kjøretider.',
  DRAFT: 'Utkast: denne planen er ikke en publisert ruteplan.',
  INVALID: 'Utkast: denne planen er ufullstendig eller bryter en regel.',
  NOT_IN_FORCE: 'Denne ruteplanen ble trukket tilbake eller erstattet før den tok til.',
};

export const wordsFor = (locale: string): Words => (languageOf(locale) === 'nb' ? BOKMAL : ENGLISH);

const DATE_STYLES = {
  weekday: { weekday: 'long' },
  short: { weekday: 'long', day: 'numeric', month: 'long' },
  plain: { day: 'numeric', month: 'long', year: 'numeric' },
  full: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

/** Making a format is slow, and a file has thousands of dates. */
const formats = new Map<string, Intl.DateTimeFormat>();

export function dateIn({ tag }: Words, day: Day, style: keyof typeof DATE_STYLES): string {
  const format =
    formats.get(tag + style) ??
    new Intl.DateTimeFormat(tag, { ...DATE_STYLES[style], timeZone: 'UTC' });
  formats.set(tag + style, format);
  // Versions of ICU differ on a comma after the weekday.
  return format.format(columnOf(day)).replace(',', '');
}

const A_SUNDAY: Day = 3;

export const weekdayIn = (words: Words, weekday: number): string =>
  dateIn(words, A_SUNDAY + weekday, 'weekday');

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const kilometres = ({ tag }: Words, metres: number): string =>
  (metres / 1000).toLocaleString(tag, { minimumFractionDigits: 1, maximumFractionDigits: 1 });

export const showSpan = ({ start, end }: Span): string => `${showMinute(start)}–${showMinute(end)}`;

/** "Cancelled" or "Moved from…", for something that is listed on the date that it now has. */
export function changeIn(words: Words, occurrence: Occurrence): string | undefined {
  const { status, date, plannedDate, plannedStart } = occurrence;
  if (status !== 'MOVED') return status === 'CANCELLED' ? words.cancelled : undefined;
  return words.movedFrom(
    date === plannedDate ? showMinute(plannedStart) : dateIn(words, plannedDate, 'short'),
  );
}

/** What a reader should know before relying on the times. */
export function caveatsOf({ locale, standing, travelIsEstimated }: Heading): string[] {
  const words = wordsFor(locale);
  return [
    ...(standing === 'PUBLISHED' ? [] : [words[standing]]),
    ...(travelIsEstimated ? [words.estimated] : []),
  ];
}
