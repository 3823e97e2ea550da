import { locate, type Point } from '../../travel/geography.js';
import type { AnyEntry, Kind } from '../document/document.js';
import { ENTITIES, fieldsOf } from '../document/entities.js';
import { orBlank, text } from '../document/field.js';
import { farAway } from '../fleet-defaults.js';
import { withPart } from '../keys.js';
import type { ColumnSpecs } from '../table/header.js';
import {
  checkSwaps,
  looksLikePosition,
  noPositions,
  positionCells,
  readPosition,
  type RowWithPosition,
} from '../table/positions.js';
import { tableReasons } from '../table/reasons.js';
import type { Table } from '../table/table.js';
import type { AnyRow, Draft } from './draft.js';
import { LENDER_EXTRAS, readExtras } from './lender-extras.js';
import { sheetReasons } from './reasons.js';
import { addressIn, spotOf } from './sites.js';

/** What one row says. A field that it does not speak of is absent. */
export interface Line {
  row: AnyRow;
  values: Partial<AnyEntry>;
  position?: Point;
  /** The cells that the position is in. */
  located: RowWithPosition;
  /** The key or name of its place. */
  label?: string;
  municipality?: string | null;
}

const { lat, lon, municipality } = fieldsOf('places');
const COMMUNITY = orBlank(text('Community|Tettsted|village|town|bygd|poststed'));
const POSITION = text(
  'Position|Posisjon|coordinates|koordinater|lat/lon|lat/long|gps|wkt|geometry',
);
const LABEL = orBlank(text('Place|Sted'));
const OF_THE_SITE = ['place', 'lat', 'lon'];
/** An entry must have these, but a row may leave them to be worked out. */
const DERIVED = ['key', 'durationMinutes'];

export const isSited = (kind: Kind): boolean => 'place' in ENTITIES[kind].fields;

/** The columns that a sheet of this kind may have. */
export function columnsFor(kind: Kind): ColumnSpecs<string> {
  return {
    ...fieldsOf(kind),
    ...(isSited(kind) && { lat, lon, municipality }),
    ...((isSited(kind) || kind === 'places') && { community: COMMUNITY, position: POSITION }),
    ...(kind === 'lenders' && LENDER_EXTRAS),
  };
}

export function readLines(draft: Draft, kind: Kind, table: Table<string>): Line[] {
  const fields = fieldsOf(kind);
  if (fields.name) table.require('name', 'key', 'place', 'community');
  if (table.has('lat')) table.require('lon');
  if (table.has('lon')) table.require('lat');
  const isPlaceless = isSited(kind) && draft.document.places.length === 0;
  table.throwIfFaulty();

  const lines = table.rows.map((row) => readLine(draft, kind, row));
  const unplaced = lines
    .filter(({ position }) => !position)
    .map(({ values, row }) => ({ stop: values.name ?? values.key ?? '', address: addressIn(row) }));
  if (isPlaceless && unplaced.length > 0 && !['lat', 'position'].some(table.has)) {
    table.faults.push({ ...table.locate(), ...noPositions(unplaced) });
    table.throwIfFaulty();
  }
  const places = draft.document.places.map((place) => ({
    id: place.key,
    lat: place.lat ?? undefined,
    lon: place.lon ?? undefined,
  }));
  const known = locate(places);
  // What is stored already has been accepted once.
  const stored = new Set(known.map(spotOf));
  checkSwaps(
    lines.flatMap(({ located: row, position }) =>
      position && !stored.has(spotOf(position)) ? { row, position } : [],
    ),
    { system: draft.options.coordinates, timeZone: draft.document.rules.timeZone, known },
  );
  const all = [...lines, ...known.map((position) => ({ position, row: undefined, values: {} }))];
  for (const { item, km } of farAway(
    all.filter(({ position }) => position),
    ({ position }) => position as Point,
  )) {
    const { row, values, position } = item as Partial<Line>;
    if (!row || stored.has(spotOf(position))) continue;
    const far = tableReasons.FAR_FROM_THE_REST({ name: values?.name ?? values?.key, km });
    draft.note(sheetReasons.CHECK_POSITION({ far, row: row.number }));
  }
  return lines;
}

/** The same table, with a column of positions found under whatever header it has. */
export function withPositionColumn(table: Table<string>): Table<string> {
  if (
    ['lat', 'lon', 'position'].some(
      (field) => table.has(field) || Object.hasOwn(table.options.mapping ?? {}, field),
    )
  )
    return table;
  const position = table.contents.findIndex(
    (cells) => 2 * cells.filter(looksLikePosition).length > cells.length,
  );
  return position < 0 ? table : table.inferring({ position });
}

function readLine(draft: Draft, kind: Kind, row: AnyRow): Line {
  const { has } = row.table;
  const values: Partial<AnyEntry> = {};
  for (const [column, field] of Object.entries(fieldsOf(kind))) {
    const isApart = OF_THE_SITE.includes(column) || (DERIVED.includes(column) && !row.text(column));
    if (has(column) && !isApart) values[column] = draft.cell(row, column, field);
  }
  if (kind === 'lenders') Object.assign(values, readExtras(draft, row, values));

  const located = positionCells(row);
  const line: Line = {
    row,
    located,
    values,
    position: readPosition(located, draft.options.coordinates),
    label: draft.cell(row, 'place', LABEL) ?? undefined,
    municipality: draft.cell(row, 'municipality', municipality) as string | null,
  };

  // "Village Hall" says little without its village.
  const community = draft.cell(row, 'community', COMMUNITY);
  const name = values.name ?? (row.text('key') ? undefined : line.label);
  const whole = withPart(name ?? '', community ?? '');
  if (whole) values.name = whole;
  line.position ??= draft.givenPositionOf(values.name ?? values.key ?? '');
  if (kind === 'places' && (line.position || has('lat') || has('position'))) {
    Object.assign(values, line.position ?? { lat: null, lon: null });
  }
  return line;
}
