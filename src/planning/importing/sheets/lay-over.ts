import { changeOf, type DocumentChange } from '../../../files/document/change.js';
import {
  labelOf,
  type Entries,
  type Kind,
  type ScenarioDocument,
} from '../../../files/document/document.js';
import { ENTITIES } from '../../../files/document/entities.js';
import { newSeason } from '../../../files/document/seasons.js';
import { windowWarnings } from '../../../files/document/window-warnings.js';
import { listChanges, type EntryChange } from '../../../files/sheets/changes.js';
import { sheetCalled, type Draft } from '../../../files/sheets/draft.js';
import { addFirstFleet, lacksOnlyFleet } from '../../../files/sheets/first-fleet.js';
import { readEntries } from '../../../files/sheets/read-entries.js';
import { columnsFor, withPositionColumn } from '../../../files/sheets/read-lines.js';
import { readWorkbook } from '../../../files/sheets/read-workbook.js';
import type { Sheet } from '../../../files/table/sheet.js';
import { findTable } from '../../../files/table/table.js';
import { dropJunctions, JUNCTION_COLUMN } from '../../../files/travel/junctions.js';
import { reasonOf } from '../../../reasons.js';
import { MOST_PLACES_WITH_ESTIMATED_DISTANCES } from '../../../travel/distances.js';
import { creationOf, identified, type IdentifiedChange } from '../../scenarios/create.js';
import { importReasons } from '../reasons.js';
import { checkDraft } from './check.js';
import { type ImportedSeason, importedSeasons } from './imported-seasons.js';
import { matrixOf } from './matrix-rows.js';
import type { Outcome, SheetKind, SheetRequest } from './request.js';
import type { StoredMatrix, StoredScenario } from './stored.js';

/** Lays a file's sheets over a draft, and checks the whole. Throws a `FileError` at any fault. */
export function layOver(
  draft: Draft,
  sheets: Sheet[],
  request: SheetRequest & { kind: SheetKind },
  stored: StoredScenario | undefined,
): { changes: EntryChange[]; outcome: Outcome } {
  const { document, before } = draft;
  const workbook = request.kind === 'WORKBOOK' ? readWorkbook(draft, sheets) : undefined;
  if (!workbook) readList(draft, sheets, request, !stored);
  if (request.removeMissing) draft.removeMissing();
  if (!stored && lacksOnlyFleet(document)) {
    const { weeks, dayStart, dayEnd, breakMinutes } = document.rules;
    const ruled = workbook && { weeks, dayStart, dayEnd, breakMinutes: breakMinutes ?? 0 };
    addFirstFleet(draft, { ...ruled, ...request.fleet });
  }

  const settings = stored?.service ?? request;
  document.rules = {
    ...document.rules,
    name: (stored ? undefined : request.name) ?? document.rules.name,
    timeZone: settings.timeZone ?? document.rules.timeZone,
    locale: settings.locale ?? document.rules.locale,
  };
  if (document.seasons.length === 0) {
    const hasDistances = document.places.length <= MOST_PLACES_WITH_ESTIMATED_DISTANCES;
    document.seasons = [newSeason(document.rules.activeSeason, 'ESTIMATE', hasDistances)];
  }
  let proposed = changeOf(before, { ...document });
  checkDraft(draft, proposed);
  const seasons = workbook && importedSeasons(draft, workbook, stored);
  // A time that was typed over those of the roads has become a correction.
  if (document.corrections !== proposed.after.corrections) proposed = changeOf(before, document);
  const changes = listChanges(proposed, (entry) => {
    const row = draft.origins.get(entry);
    return { sheet: row?.table.sheet.name, row: row?.number };
  });

  for (const { of, after } of proposed.entries) {
    if (of !== 'lenders' || !after) continue;
    const lender = after as unknown as Entries['lenders'];
    for (const warning of windowWarnings({ ...lender, name: labelOf(after) }, document.rules))
      draft.note(warning);
  }
  const change = stored ? onlyListed(proposed, changes) : creationOf(document);
  const outcome = identified(change, stored?.rows);
  const matrices = seasons && changedMatrices(document, seasons, outcome, stored, changes);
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
  document: ScenarioDocument,
  seasons: Map<string, ImportedSeason>,
  scenario: IdentifiedChange,
  stored: StoredScenario | undefined,
  changes: EntryChange[],
): StoredMatrix[] {
  const touchesAll = changes.some(({ of }) => ['places', 'roads', 'corrections'].includes(of));
  return document.seasons.flatMap((season) => {
    const { key } = season;
    const { travel, changes: legs = [] } = seasons.get(key) ?? {};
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
  const table = withPositionColumn(findTable<string>(sheets, columns, options));
  for (const doubt of table.sheet.doubts ?? []) draft.note(reasonOf(doubt));
  draft.tables.push({ table, holds: kind });
  if (table.rows.length === 0) {
    const reason = importReasons.NO_ROW_BELOW_HEADER();
    table.faults.push({ ...table.locate(), row: table.headerRow, ...reason });
  }
  if (dropJunctions(table) > 0) draft.note(importReasons.JUNCTIONS_LEFT_OUT());
  readEntries(draft, kind, table);
  if (sheets.filter(({ rows }) => rows.length > 0).length > 1) {
    draft.note(importReasons.ONE_SHEET_READ({ sheet: table.sheet.name }));
  }
  if (draft.document.places.length > draft.before.places.length) {
    draft.note(isNew ? importReasons.TRAVEL_ESTIMATED() : importReasons.NEW_PLACES_TRAVEL());
  }
}
