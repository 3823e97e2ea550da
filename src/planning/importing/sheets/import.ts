import type { Database, Transaction } from '../../../db/client.js';
import type { Prisma, Scenario } from '../../../db/generated/client.js';
import type { ChangedEntry } from '../../../files/document/change.js';
import { CONTACT_FIELDS } from '../../../files/document/document.js';
import { isZip } from '../../../files/formats/read.js';
import { reasonOf } from '../../../reasons.js';
import type { Routers } from '../../../travel/routing/router.js';
import type { Actor } from '../../actor.js';
import { applyChange } from '../../editing/apply.js';
import { fileRefusal } from '../../file-faults.js';
import { invalid, refusal, Refusal, refuseIfAny, type UserError } from '../../refusal.js';
import { requireEveryDepot } from '../../rights.js';
import { changeScenario, scenarioTarget, type Edit } from '../../scenarios/change.js';
import { storeScenario, summaryOf } from '../../scenarios/create.js';
import { cursorAt, revisionOf } from '../../scenarios/watch.js';
import { fileTasks } from '../../threads/file-tasks.js';
import { followPlaces } from '../../travel/follow-places.js';
import { routeNewPlaces } from '../../travel/route-new-places.js';
import { serviceFor } from '../problem.js';
import { importReasons } from '../reasons.js';
import { entryNamed } from './check.js';
import { checkInput, withServiceSettings, type SheetInput } from './input.js';
import type * as Propose from './propose.js';
import type { Report } from './propose.js';
import type { Outcome } from './request.js';
import { addTravel, readStored, storeMatrices, type StoredScenario } from './stored.js';

const onThread = fileTasks<typeof Propose>(new URL('./propose.js', import.meta.url));

export interface SheetPreview extends Omit<Report, 'faults' | 'kind'> {
  /** Null if the file could not be read at all. */
  kind: Report['kind'] | null;
  /** Of the scenario as the preview found it. */
  changeCursor: string | null;
  userErrors: UserError[];
}

export interface ImportedSheet {
  scenario: Scenario;
  /** What was done. */
  preview: SheetPreview;
}

type ImportInput = SheetInput & { expectedCursor?: string };

/** An import that is under way. It fills in its preview as it goes. */
interface Import {
  input: ImportInput;
  preview: SheetPreview;
  isDryRun: boolean;
}

export const emptyPreview = (userErrors: UserError[]): SheetPreview => ({
  ...{ kind: null, changeCursor: null, userErrors },
  ...{ sheets: [], tables: [], notes: [], changes: [], missing: [] },
});

/** Stores what a sheet or a workbook holds, in a scenario or as a new one, in one transaction. */
export async function importSheet(
  db: Database,
  actor: Actor,
  input: ImportInput,
  routers: Routers = {},
): Promise<ImportedSheet> {
  const preview = emptyPreview([]);
  const scenario = await run(db, actor, { input, preview, isDryRun: false });
  if (input.scenarioId !== undefined && preview.changes.some(({ of }) => of === 'places')) {
    const warnings = await routeNewPlaces(db, actor, routers, scenario.id);
    preview.notes.push(...warnings);
  }
  return { scenario, preview: { ...preview, changeCursor: null } };
}

/** The import itself, rolled back. Whatever would refuse it is among the `userErrors`. */
export async function previewSheet(
  db: Database,
  actor: Actor,
  input: SheetInput,
): Promise<SheetPreview> {
  const preview = emptyPreview([]);
  await run(db, actor, { input, preview, isDryRun: true }).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    preview.userErrors = error.errors;
  });
  return preview;
}

async function run(db: Database, actor: Actor, job: Import): Promise<Scenario> {
  const { input, isDryRun } = job;
  const { scenarioId, expectedCursor } = input;
  checkInput(input);
  if (scenarioId !== undefined) {
    return changeScenario(
      db,
      actor,
      scenarioTarget(scenarioId),
      (edit) => importInto(edit, job),
      isDryRun,
    );
  }
  refuseIfAny([
    expectedCursor !== undefined &&
      invalid('expectedCursor', importReasons.NEEDS_SCENARIO(), expectedCursor),
  ]);
  const outcome = await propose(job, await withServiceSettings(db, actor, input));
  return db.$transaction(async (transaction) => {
    const { after } = outcome.change;
    const { timeZone, locale, name } = after.rules;
    const service = await serviceFor(
      transaction,
      actor,
      { serviceId: input.serviceId, timeZone, locale },
      name,
    );
    const summary = {
      ...summaryOf(after),
      file: fileNameOf(input),
      assumed: job.preview.notes.map(({ message }) => message),
    };
    const origin = { serviceId: service.id, action: 'sheetImport', summary };
    const scenario = await storeScenario(transaction, actor, outcome, origin);
    // No travel time can refuse an import, and there may be millions.
    if (isDryRun) throw new Refusal([]);
    await storeTravel(transaction, scenario.id, outcome, []);
    return scenario;
  });
}

async function propose(
  { preview }: Import,
  request: SheetInput,
  stored?: StoredScenario,
): Promise<Outcome> {
  const {
    report: { faults, ...report },
    outcome,
  } = await onThread('proposeImport', [request, stored]);
  Object.assign(preview, report);
  if (!outcome) throw fileRefusal(faults);
  return outcome;
}

async function importInto(edit: Edit, job: Import): Promise<Scenario> {
  const { transaction, scenario: rows } = edit;
  const { input, preview } = job;
  // This change has taken a revision already.
  const found = { ...rows, revision: rows.revision - 1 };
  const { expectedCursor: cursor } = input;
  if (cursor !== undefined && revisionOf(found, cursor, 'expectedCursor') !== found.revision) {
    throw refusal('CONFLICT', 'expectedCursor', importReasons.CHANGED_SINCE_PREVIEW(), {
      scenario: found,
    });
  }
  preview.changeCursor = cursorAt(found.id, found.revision);

  const stored = await readStored(transaction, rows, true);
  const mayBeWorkbook = (input.kind ?? 'WORKBOOK') === 'WORKBOOK' && isZip(input.upload.bytes);
  if (mayBeWorkbook) await addTravel(transaction, stored);
  const outcome = await propose(job, input, stored);
  if (preview.changes.some(({ of }) => of === 'seasons')) requireEveryDepot(edit.rights, 'file');
  const locate = (refused: Refusal, entry: ChangedEntry): Refusal =>
    located(refused, entry, preview);
  const source = { field: 'file', locate, isImport: true };
  const { scenario } = await applyChange(edit, outcome.change, source, outcome.identities);
  // Only pins can make travel times refuse an import, and there may be millions.
  if (!job.isDryRun || outcome.change.after.pins.length > 0) {
    await storeTravel(transaction, rows.id, outcome, rows.places);
  }
  await edit.record({
    action: 'sheetImport',
    entityType: 'Scenario',
    entityId: rows.id,
    before: { entries: logged(preview, 'before') },
    after: { file: fileNameOf(input), entries: logged(preview, 'after') },
  });
  return scenario;
}

function located(
  { errors: [error] }: Refusal,
  changed: ChangedEntry,
  { changes }: SheetPreview,
): Refusal {
  const { of, key, before, after } = changed;
  const { sheet, row } = changes.find((change) => change.of === of && change.key === key) ?? {};
  const entry = entryNamed(of, after ?? before ?? { key });
  const reason = importReasons.FILE_WOULD_CHANGE({
    isKept: after !== undefined,
    entry,
    cause: reasonOf(error),
  });
  return new Refusal([{ ...error, ...reason, sheet, row }]);
}

async function storeTravel(
  transaction: Transaction,
  scenarioId: string,
  outcome: Outcome,
  placesBefore: Edit['scenario']['places'],
): Promise<void> {
  if (outcome.matrices) return storeMatrices(transaction, scenarioId, outcome, outcome.matrices);
  const hasNewPlaces = outcome.change.entries.some(({ of, after }) => of === 'places' && after);
  if (hasNewPlaces) await followPlaces(transaction, scenarioId, placesBefore);
}

const fileNameOf = ({ upload }: SheetInput): string =>
  upload.name.slice(0, 200).toWellFormed().replaceAll('\0', '');

/** One side of every change. Contact details stay out, since an event can never be erased. */
function logged({ changes }: SheetPreview, side: 'before' | 'after'): Prisma.InputJsonArray {
  const absent = side === 'before' ? 'ADDED' : 'REMOVED';
  return changes
    .filter(({ kind }) => kind !== absent)
    .map(({ of, key, fields }) => {
      const kept = fields.filter(({ field }) => !CONTACT_FIELDS.includes(field));
      const values = Object.fromEntries(kept.map((own) => [own.field, own[side]]));
      const isMarked = side === 'after' && kept.length < fields.length;
      return { of, key, fields: { ...values, ...(isMarked && { contactChanged: true }) } };
    });
}
