import { changeOf, type DocumentChange } from '../../../files/document/change.js';
import type { Kind } from '../../../files/document/document.js';
import { ENTITIES } from '../../../files/document/entities.js';
import { listChanges, type EntryChange } from '../../../files/sheets/changes.js';
import { sheetCalled, type Draft } from '../../../files/sheets/draft.js';
import { addFirstFleet, lacksOnlyFleet } from '../../../files/sheets/first-fleet.js';
import { readEntries } from '../../../files/sheets/read-entries.js';
import { columnsFor } from '../../../files/sheets/read-lines.js';
import { readWorkbook } from '../../../files/sheets/read-workbook.js';
import type { Sheet } from '../../../files/table/sheet.js';
import { findTable } from '../../../files/table/table.js';
import { dropJunctions, JUNCTION_COLUMN } from '../../../files/travel/junctions.js';
import { creationOf, identified, type IdentifiedChange } from '../../scenarios/create.js';
import { checkDraft } from './check.js';
import { matrixOf } from './matrix-rows.js';
import type { Outcome, SheetKind, SheetRequest } from './request.js';
import { importedTravel, isImplied } from './seasons.js';
import type { StoredMatrix, StoredScenario } from './stored.js';

/** Lays a file's sheets over a draft, and checks the whole. Throws a `FileError` at any fault. */
export function layOver(
  draft: Draft,
  sheets: Sheet[],
  request: SheetRequest & { kind: SheetKind },
  stored: StoredScenario | undefined,
): { changes: EntryChange[]; outcome: Outcome } {
  const { document, before } = draft;
  const travelSheets = request.kind === 'WORKBOOK' ? readWorkbook(draft, sheets) : undefined;
  if (!travelSheets) readList(draft, sheets, request, !stored);
  if (request.removeMissing) draft.removeMissing();
  if (!stored && lacksOnlyFleet(document)) {
    const { weeks, dayStart, dayEnd, breakMinutes } = document.rules;
    const ruled = travelSheets && { weeks, dayStart, dayEnd, breakMinutes: breakMinutes ?? 0 };
    addFirstFleet(draft, { ...ruled, ...request.fleet });
  }

  const settings = stored?.service ?? request;
  document.rules = {
    ...document.rules,
    name: (stored ? undefined : request.name) ?? document.rules.name,
    timeZone: settings.timeZone ?? document.rules.timeZone,
    locale: settings.locale ?? document.rules.locale,
  };
  if (document.seasons.length === 0)
    document.seasons = [{ key: document.rules.activeSeason, source: 'ESTIMATE' }];
  const proposed = changeOf(before, document);
  checkDraft(draft, proposed);
  const changes = listChanges(proposed, (entry) => {
    const row = draft.origins.get(entry);
    return { sheet: row?.table.sheet.name, row: row?.number };
  });

  const change = stored ? onlyListed(proposed, changes) : creationOf(document);
  const outcome = identified(change, stored?.rows);
  const matrices = travelSheets && changedMatrices(draft, travelSheets, outcome, stored, changes);
  return { changes, outcome: { ...outcome, matrices } };
}

/** A row that says what is stored already changes nothing, and so needs no rights. */
function onlyListed(
  { before, after, entries }: DocumentChange,
  changes: EntryChange[],
): DocumentChange {
  const listed = new Set(changes.map(({ of, key }) => `${of} ${key}`));
  const rules = listed.has('rules rules') ? after.rules : before.rules;
  return {
    before,
    after: { ...after, rules },
    entries: entries.filter(({ of, key }) => listed.has(`${of} ${key}`)),
  };
}

/** The seasons that must be stored anew. The legs that differ are added to `changes`. */
function changedMatrices(
  draft: Draft,
  sheets: Map<string, Sheet>,
  scenario: IdentifiedChange,
  stored: StoredScenario | undefined,
  changes: EntryChange[],
): StoredMatrix[] {
  const { document } = draft;
  const touchesAll = changes.some(({ of }) => ['places', 'roads', 'corrections'].includes(of));
  return document.seasons.flatMap((season) => {
    const { key } = season;
    const { travel, changes: legs = [] } =
      !sheets.has(key) && isImplied(document, season, stored)
        ? {}
        : importedTravel(draft, season, sheets.get(key), stored);
    const own = changes.find((change) => change.of === 'seasons' && change.key === key);
    if (own) own.fields.push(...legs);
    else if (legs.length > 0) {
      changes.push({ of: 'seasons', kind: 'CHANGED', key, name: null, fields: legs });
    } else if (!touchesAll) return [];
    const id = stored?.matrices.find((matrix) => matrix.season === key)?.id;
    return matrixOf(document, season, travel, scenario, id);
  });
}

function readList(
  draft: Draft,
  sheets: Sheet[],
  request: SheetRequest & { kind: SheetKind },
  isNew: boolean,
): void {
  const kind = request.kind.toLowerCase() as Kind;
  const named = sheetCalled(sheets, ENTITIES[kind].names);
  const options = {
    ...request.table,
    sheet: request.table?.sheet ?? (named?.rows.length ? named.name : undefined),
  };
  const columns = { ...columnsFor(kind), ...(kind === 'places' && JUNCTION_COLUMN) };
  const table = findTable<string>(sheets, columns, options);
  draft.tables.push({ table, holds: kind });
  if (table.rows.length === 0) {
    const message =
      'There is no row below the header. If this row is no header, set the header row to 0.';
    table.faults.push({ ...table.locate(), row: table.headerRow, message });
  }
  if (dropJunctions(table) > 0) draft.notes.add('Junctions are left out: only roads name them.');
  readEntries(draft, kind, table);
  if (sheets.filter(({ rows }) => rows.length > 0).length > 1) {
    draft.notes.add(`Only the sheet "${table.sheet.name}" is read.`);
  }
  if (draft.document.places.length > draft.before.places.length) {
    draft.notes.add(
      isNew
        ? 'Travel times are estimated from coordinates.'
        : "New places get travel times from each season's roads or routing service, or else estimates.",
    );
  }
}
