import { GRID_NAMES } from '../../files/table/grids.js';
import { MAX_FILE_BYTES, type Upload } from '../../files/table/sheet.js';
import type { TableOptions } from '../../files/table/table.js';
import { Refusal, type UserError } from '../../planning/refusal.js';
import type { Reason } from '../../reasons.js';
import { apiReasons } from './reasons.js';
import { builder } from './builder.js';

export const FileInput = builder.inputType('FileInput', {
  description: `A file of at most ${MAX_FILE_BYTES / 1e6} MB. Give either \`base64\` or \`text\`.`,
  fields: (t) => ({
    name: t.string({ required: true, description: 'Such as `stops.xlsx`.' }),
    base64: t.string({ description: 'Its bytes as they were saved, in any encoding.' }),
    text: t.string({ description: 'Its text, if it is CSV or a map file.' }),
  }),
});

/** `field` is where the file lies in the caller's input. */
export function uploadOf(
  { name, base64, text }: typeof FileInput.$inferInput,
  field: UserError['field'] = ['file'],
): Upload {
  const refuse = (reason: Reason, code: UserError['code'] = 'INVALID'): Refusal =>
    new Refusal([{ code, ...reason, field }]);
  if ((typeof base64 === 'string') === (typeof text === 'string')) {
    throw refuse(apiReasons.FILE_GIVEN_TWICE());
  }
  const [content, encoding] = [base64 ?? text ?? '', base64 ? 'base64' : 'utf8'] as const;
  if (Buffer.byteLength(content, encoding) > MAX_FILE_BYTES) {
    throw refuse(apiReasons.UPLOAD_TOO_LARGE({ most: MAX_FILE_BYTES / 1e6 }), 'TOO_LARGE');
  }
  // Node would pass over what is not base64, and give other bytes than were meant.
  if (base64 && /[^\w+/=\s-]|=[^=\s]/.test(base64)) {
    throw refuse(apiReasons.FILE_NOT_BASE64());
  }
  return { name, bytes: Buffer.from(content, encoding) };
}

export const CoordinateSystemType = builder.enumType('CoordinateSystem', {
  description: 'What the positions in a file are measured in.',
  values: {
    DEGREES: { description: 'Latitude and longitude, even if they seem swapped.' },
    ...(Object.fromEntries(
      GRID_NAMES.map((grid) => [grid, { description: 'Northing and easting, in metres.' }]),
    ) as Record<(typeof GRID_NAMES)[number], { description: string }>),
  },
});

export const StopPositionInput = builder.inputType('StopPositionInput', {
  description: 'Where a stop is, if the file does not say.',
  fields: (t) => ({
    stop: t.string({
      required: true,
      description: 'Its name, as `values.stops` of the error has it.',
    }),
    latitude: t.float({ required: true, description: 'In degrees.' }),
    longitude: t.float({ required: true, description: 'In degrees.' }),
  }),
});

const DateOrderType = builder.enumType('DateOrder', {
  description: 'How to read a date such as `3/4/2027`.',
  values: {
    DAY_FIRST: { description: '3 April.' },
    MONTH_FIRST: { description: '4 March.' },
  },
});

const ColumnMappingInput = builder.inputType('ColumnMappingInput', {
  description: 'Which column of a file holds a field.',
  fields: (t) => ({
    field: t.string({ required: true, description: 'Such as `name` or `lat`.' }),
    column: t.string({ description: 'Its header, or else its letter. Null: read no column.' }),
  }),
});

export const TableInput = builder.inputType('TableInput', {
  description: 'How to read a table, where the file does not make it plain.',
  fields: (t) => ({
    sheet: t.string({ description: 'Of a workbook. Absent: the one whose header fits best.' }),
    headerRow: t.int({ description: 'From 1, or 0 if there is none. Absent: it is looked for.' }),
    mapping: t.field({
      type: [ColumnMappingInput],
      description: 'Fields that are left out are found by their English or Norwegian headers.',
    }),
    dateOrder: t.field({ type: DateOrderType, description: 'Absent: as the column proves.' }),
  }),
});

export function tableOptionsOf(table?: typeof TableInput.$inferInput | null): TableOptions {
  return {
    sheet: table?.sheet ?? undefined,
    headerRow: table?.headerRow ?? undefined,
    dateOrder: table?.dateOrder ?? undefined,
    mapping: Object.fromEntries(
      (table?.mapping ?? []).map(({ field, column }) => [field, column ?? null]),
    ),
  };
}
