import type { Travel } from '../../travel/travel.js';
import {
  CONTACT_FIELDS,
  entriesOf,
  type Kind,
  type ScenarioDocument,
} from '../document/document.js';
import { ENTITIES, fieldsOf } from '../document/entities.js';
import { inLanguage, type Field } from '../document/field.js';
import { languageOf, type Language } from '../language.js';
import { sheetNames, writeWorkbook, type OutCell, type OutSheet } from '../formats/write.js';
import {
  DISTANCE_SHEET,
  EXPORTED_ROADS,
  PINNED_RUNS,
  RULES,
  TRAVEL_SHEET,
} from './other-sheets.js';
import { isSited } from './read-lines.js';
import { DISTANCES, travelRows } from './travel-sheet.js';

/** What a librarian looks for most comes first. */
const ORDER: Kind[] = [
  'lenders',
  'places',
  'hotels',
  'depots',
  'vehicles',
  'runs',
  'alternations',
  'separations',
  'groups',
  'pins',
];

export const cellOf = (field: Field, value: unknown, language: Language): OutCell =>
  value === null || value === undefined ? null : field.write(value, language);

/** @param travel The times of the seasons that get a sheet, without their corrections. */
export function writeDocument(
  document: ScenarioDocument,
  travel: Map<string, Travel>,
  hasContacts: boolean,
): Promise<Buffer> {
  const language = languageOf(document.rules.locale);
  const named = (names: readonly string[]): string => inLanguage(names, language);
  const sheetOf = (names: string[], fields: Record<string, Field>, entries: object[]): OutSheet => {
    const columns = Object.entries(fields).filter(
      ([column]) => hasContacts || !CONTACT_FIELDS.includes(column),
    );
    const rows = (entries as Record<string, unknown>[]).map((entry) =>
      columns.map(([column, field]) => cellOf(field, entry[column], language)),
    );
    const header = columns.map(([, field]) => named(field.names));
    return { name: named(names), rows: [header, ...rows], frozenColumns: 'name' in fields ? 2 : 0 };
  };
  const listOf = (kind: Kind): OutSheet =>
    sheetOf(ENTITIES[kind].names, columnsOf(kind), entriesOf(document, kind));

  const seasons = [...travel.keys()];
  const names = sheetNames(seasons.map((season) => `${named(['Travel', 'Reisetid'])} ${season}`));
  const measured = [...travel].filter(([, { metres }]) => metres);
  const distanceNames = sheetNames(
    measured.map(([season]) => `${named(['Distance', 'Avstand'])} ${season}`),
  );
  const rules = Object.entries<Field>(RULES.fields).map(([rule, field]) => [
    named(field.names),
    cellOf(field, document.rules[rule as keyof ScenarioDocument['rules']], language),
  ]);
  const exportedRoads = document.seasons
    .filter(({ key, source }) => source === 'ROADS' && travel.has(key))
    .flatMap(({ key }) => document.roads.filter(({ season }) => season === key));

  return writeWorkbook([
    {
      name: named(RULES.names),
      rows: [Object.values(RULES.columns).map((column) => named(column.names)), ...rules],
    },
    ...ORDER.map(listOf),
    sheetOf(PINNED_RUNS.names, PINNED_RUNS.fields, pinnedVisitsOf(document)),
    sheetOf(
      ENTITIES.seasons.names,
      { ...fieldsOf('seasons'), sheet: TRAVEL_SHEET, distanceSheet: DISTANCE_SHEET },
      document.seasons.map((season) => ({
        ...season,
        sheet: names[seasons.indexOf(season.key)],
        distanceSheet: distanceNames[measured.findIndex(([key]) => key === season.key)],
      })),
    ),
    listOf('corrections'),
    listOf('roads'),
    ...[...travel.values()].map((times, index) => ({
      name: names[index],
      rows: travelRows(times, language),
      frozenColumns: 1,
    })),
    ...measured.map(([, times], index) => ({
      name: distanceNames[index],
      rows: travelRows(times, language, DISTANCES),
      frozenColumns: 1,
    })),
    ...(exportedRoads.length > 0
      ? [sheetOf(EXPORTED_ROADS, fieldsOf('roads'), exportedRoads)]
      : []),
  ]);
}

/** With empty columns for a position, so that a new stop is one row. */
function columnsOf(kind: Kind): Record<string, Field> {
  if (!isSited(kind)) return fieldsOf(kind);
  const { key, name, place, ...others } = fieldsOf(kind);
  const { lat, lon } = fieldsOf('places');
  return { key, name, place, lat, lon, ...others };
}

function pinnedVisitsOf({ pins }: ScenarioDocument): object[] {
  const daysByRun = new Map(
    pins.filter(({ kind }) => kind === 'RUN').map((pin) => [pin.run, pin.days]),
  );
  return [...daysByRun].flatMap(([run, days]) =>
    days.flatMap(({ start: dayStart, end: dayEnd, hotel, stops }, index) =>
      (stops.length > 0 ? stops : [{}]).map((stop) => ({
        run,
        day: index + 1,
        dayStart,
        dayEnd,
        hotel,
        ...stop,
      })),
    ),
  );
}
