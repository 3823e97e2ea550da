// A sheet with a row for each visit. What Bokbuss writes can be filled in and read again.

import type { Day } from '../../dates.js';
import { LIMITS } from '../../limits.js';
import { term } from '../../words.js';
import type { MissedCause } from './statement.js';
import { readSheets } from '../formats/read.js';
import { type OutCell, writeWorkbook } from '../formats/write.js';
import { languageOf } from '../language.js';
import { fileReasons } from '../reasons.js';
import { YES, NO, oneOf, readText, wholeNumberIn } from '../table/cells.js';
import { tooLarge, type Location } from '../table/fault.js';
import type { Upload } from '../table/sheet.js';
import { type TableOptions, findTable } from '../table/table.js';

type Outcome = 'MADE' | 'MISSED';

export interface ReportRow {
  at: Location & { row: number };
  date: Day;
  /** Tells two visits on one date apart, after a move. */
  plannedDate?: Day;
  key?: string;
  name?: string;
  outcome: Outcome;
  visitors?: number;
  cause?: MissedCause;
}

/** The first two words of each are the English and the Bokmål. */
const OUTCOMES: Record<Outcome, string[]> = {
  MADE: ['Made', 'Gjennomført', 'done', 'visited', 'ok', 'utført', 'besøkt', ...YES],
  MISSED: ['Missed', 'Uteblitt', 'not made', 'ikke gjennomført', ...NO],
};

const CAUSES: Record<MissedCause, string[]> = {
  WEATHER: ['Weather', 'Vær', 'vær og føre', 'føre'],
  VEHICLE: ['Vehicle', 'Kjøretøy', 'breakdown', 'buss', 'bussen'],
  STAFF: ['Staff', 'Bemanning', 'illness', 'sykdom', 'personale'],
  ACCESS: ['Access', 'Adkomst', 'atkomst'],
  OTHER: ['Other', 'Annet', 'anna'],
};

const names = (list: string): { names: string[] } => ({ names: list.split('|') });

const COLUMNS = {
  date: { ...names('Date|Dato|visit date|besøksdato'), required: true },
  name: names('Lender|Låner|stop|stoppested|name|navn|stopp|holdeplass'),
  outcome: names('Outcome|Utfall|result|resultat|made|gjennomført'),
  visitors: names('Visitors|Besøkende|count|antall|besøkstall'),
  cause: names('Cause|Årsak|reason|grunn'),
  key: names('Key|Kode|lender key|id'),
  plannedDate: names('Planned date|Planlagt dato'),
};

const readOutcome = oneOf(
  Object.entries(OUTCOMES) as [Outcome, string[]][],
  term(['an outcome', 'et utfall']),
);
const readCause = oneOf(
  Object.entries(CAUSES) as [MissedCause, string[]][],
  term(['a cause', 'en årsak']),
);

/** A row with no outcome, visitors or cause says nothing, and is passed over. */
export async function readReportFile(
  upload: Upload,
  options: TableOptions = {},
): Promise<ReportRow[]> {
  const table = findTable(await readSheets(upload), COLUMNS, options);
  table.require('name', 'key');
  table.require('outcome', 'visitors');
  if (table.rows.length > LIMITS.reportsInSheet) {
    throw tooLarge(fileReasons.TOO_MANY_REPORTS({ most: LIMITS.reportsInSheet }));
  }
  const [readDate, readPlannedDate] = [table.dates('date'), table.dates('plannedDate')];
  return table.read((row): ReportRow | undefined => {
    if (!row.text('outcome') && !row.text('visitors') && !row.text('cause')) return undefined;
    const cause = row.get('cause', readCause);
    const date = row.need('date', readDate);
    const key = table.has('name') ? row.get('key', String) : row.need('key', String);
    const found = {
      at: { ...table.locate(), row: row.number },
      plannedDate: row.get('plannedDate', readPlannedDate),
      key,
      name: key === undefined && table.has('name') ? row.need('name', readText) : undefined,
      outcome: row.get('outcome', readOutcome) ?? (cause ? 'MISSED' : 'MADE'),
      visitors: row.get('visitors', wholeNumberIn(0, LIMITS.visitors)),
      cause,
    };
    return date === undefined ? undefined : { ...found, date };
  });
}

export interface VisitRow {
  date: Day;
  plannedDate: Day;
  start: number;
  key: string;
  name: string;
  municipality?: string;
  vehicle: string;
  report?: {
    outcome: Outcome;
    visitors: number | null;
    cause: MissedCause | null;
    actorName: string;
  };
}

export function writeVisitSheet(visits: VisitRow[], locale: string): Promise<Buffer> {
  const side = languageOf(locale) === 'nb' ? 1 : 0;
  const columns: [headings: string[], cellOf: (visit: VisitRow) => OutCell][] = [
    [COLUMNS.date.names, ({ date }) => ({ day: date })],
    [['Time', 'Klokkeslett'], ({ start }) => ({ minute: start })],
    [COLUMNS.name.names, ({ name }) => name],
    [COLUMNS.outcome.names, ({ report }) => report && OUTCOMES[report.outcome][side]],
    [COLUMNS.visitors.names, ({ report }) => report?.visitors],
    [COLUMNS.cause.names, ({ report }) => report?.cause && CAUSES[report.cause][side]],
    [['Reported by', 'Rapportert av'], ({ report }) => report?.actorName],
    [['Municipality', 'Kommune'], ({ municipality }) => municipality],
    [['Vehicle', 'Buss'], ({ vehicle }) => vehicle],
    [COLUMNS.key.names, ({ key }) => key],
    [COLUMNS.plannedDate.names, ({ plannedDate }) => ({ day: plannedDate })],
  ];
  const rows = [
    columns.map(([headings]) => headings[side]),
    ...visits.map((visit) => columns.map(([, cellOf]) => cellOf(visit))),
  ];
  return writeWorkbook([{ name: ['Visits', 'Besøk'][side], rows }]);
}
