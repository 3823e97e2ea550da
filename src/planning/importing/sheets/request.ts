import type { DraftOptions } from '../../../files/sheets/draft.js';
import type { FleetOptions } from '../../../files/sheets/first-fleet.js';
import type { Upload } from '../../../files/table/sheet.js';
import type { TableOptions } from '../../../files/table/table.js';
import type { IdentifiedChange } from '../../scenarios/create.js';
import type { StoredMatrix } from './stored.js';

export type SheetKind = 'LENDERS' | 'HOTELS' | 'PLACES' | 'WORKBOOK';

export interface SheetRequest extends Omit<DraftOptions, 'isExact'> {
  upload: Upload;
  /** Absent: a workbook if it is one, and else lenders. */
  kind?: SheetKind;
  table?: TableOptions;
  removeMissing?: boolean;
  /** These count only for a new scenario. */
  name?: string;
  timeZone?: string;
  locale?: string;
  fleet?: FleetOptions;
}

/** The change that the file asks for. */
export interface Outcome extends IdentifiedChange {
  /** Those that a workbook changes. Without a workbook, travel follows the places. */
  matrices?: StoredMatrix[];
}
