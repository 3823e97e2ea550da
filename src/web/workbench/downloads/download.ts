import { sessionEnded } from '../../api/client';
import { type ApiError, failureOf } from '../../api/failure';
import { graphql, type ResultOf } from '../../api/graphql';
import { translated } from '../../language/language';

export const DOWNLOAD = graphql(`
  fragment Download on Download {
    kind
    fileName
    url
  }
`);

export const SERVICE_DOWNLOADS = graphql(
  `
    query ServiceDownloads($id: ID!) {
      service(id: $id) {
        downloads {
          ...Download
        }
      }
    }
  `,
  [DOWNLOAD],
);

export interface Download extends ResultOf<typeof DOWNLOAD> {
  /** In place of what its kind says of it. */
  about?: string;
}

export const useKinds = translated<Record<Download['kind'], [name: string, about: string]>>({
  en: {
    SPREADSHEET: ['Timetable', 'Excel workbook'],
    DAY_SHEETS: ['Drivers’ day sheets', 'PDF, a page for each day'],
    POSTERS: ['Posters', 'PDF, a page for each public stop'],
    LETTERS: ['Letters', 'PDF, a page for each stop that changes'],
    CHANGED_STOPS: ['Changed stops', 'CSV, for a spreadsheet'],
    OPTIONS: ['Options', 'PDF, for councillors'],
    STATEMENT: ['Statement', 'PDF'],
    STATEMENT_SHEET: ['Statement', 'Excel workbook'],
    VISITS: ['Visits', 'Excel workbook to fill in and import'],
    OPEN_TIMETABLE: ['Open timetable', 'CSV, for other systems'],
    GEOJSON: ['Map data', 'GeoJSON, for map programs'],
    CALENDAR: ['Calendar', 'iCalendar'],
    PLAN: ['Plan file', 'JSON, for programs'],
    PROBLEM: ['Problem file', 'JSON, all that the solver reads'],
    WORKBOOK: ['The whole scenario', 'Excel workbook that can be imported again'],
    TEMPLATE: ['Empty template', 'Excel workbook to fill in'],
  },
  nb: {
    SPREADSHEET: ['Ruteplan', 'Excel-arbeidsbok'],
    DAY_SHEETS: ['Kjørelister', 'PDF, én side per dag'],
    POSTERS: ['Plakater', 'PDF, én side per offentlig stoppested'],
    LETTERS: ['Brev', 'PDF, én side per stopp som endres'],
    CHANGED_STOPS: ['Endrede stopp', 'CSV, for regneark'],
    OPTIONS: ['Alternativer', 'PDF, til politikerne'],
    STATEMENT: ['Leveranserapport', 'PDF'],
    STATEMENT_SHEET: ['Leveranserapport', 'Excel-arbeidsbok'],
    VISITS: ['Besøk', 'Excel-arbeidsbok til utfylling og import'],
    OPEN_TIMETABLE: ['Åpen ruteplan', 'CSV, for andre systemer'],
    GEOJSON: ['Kartdata', 'GeoJSON, for kartprogrammer'],
    CALENDAR: ['Kalender', 'iCalendar'],
    PLAN: ['Planfil', 'JSON, for programmer'],
    PROBLEM: ['Problemfil', 'JSON, alt beregningen bygger på'],
    WORKBOOK: ['Hele scenarioet', 'Excel-arbeidsbok som kan importeres igjen'],
    TEMPLATE: ['Tom mal', 'Excel-arbeidsbok til utfylling'],
  },
});

const KEPT_MS = 60_000;

/** Throws a `RequestFailure` that says why, where a plain link would only say that it failed. */
export async function save({ url, fileName }: Download): Promise<undefined> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.status === 401) sessionEnded.set(true);
  if (!response?.ok) {
    const body = (await response?.json().catch(() => undefined)) as
      { errors?: ApiError[] } | undefined;
    throw failureOf(body?.errors);
  }
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
