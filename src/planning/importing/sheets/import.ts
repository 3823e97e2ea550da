import type { Database, Transaction } from '../../../db/client.js';
import type { Prisma, Scenario } from '../../../db/generated/client.js';
import { CONTACT_FIELDS } from '../../../files/sheets/book.js';
import type { Routers } from '../../../travel/routing/router.js';
import type { Actor } from '../../actor.js';
import { followLenders } from '../../editing/lender-changes.js';
import { recordBirth } from '../../editing/scenarios.js';
import { fileRefusal } from '../../file-faults.js';
import { invalid, Refusal, refuseIfAny } from '../../refusal.js';
import { changeScenario, scenarioTarget } from '../../scenarios/change.js';
import type { ScenarioRows } from '../../scenarios/contents.js';
import { revisionOf } from '../../scenarios/watch.js';
import { fileTasks } from '../../threads/file-tasks.js';
import { followPlaces } from '../../travel/follow-places.js';
import { routeNewPlaces } from '../../travel/route-new-places.js';
import { serviceFor } from '../problem.js';
import { authorise } from './authorise.js';
import { deltaOf, type Delta } from './delta.js';
import { checkInput, withServiceSettings, type SheetInput } from './input.js';
import { previewOf, proposeFor, type Proposal, type SheetPreview } from './preview.js';
import type * as Propose from './propose.js';
import type { Outcome, Report } from './propose.js';
import { forgetDrivesTo, storeMatrices, storeRows } from './store.js';

const onThread = fileTasks<typeof Propose>(new URL('./propose.js', import.meta.url));

export interface ImportedSheet {
  scenario: Scenario;
  /** What was done. */
  preview: SheetPreview;
}

/** Stores what a sheet or a workbook holds, in a scenario or as a new one, in one transaction. */
export async function importSheet(
  db: Database,
  actor: Actor,
  input: SheetInput & { expectedCursor?: string },
  routers: Routers = {},
): Promise<ImportedSheet> {
  checkInput(input);
  const { scenarioId, expectedCursor } = input;
  if (scenarioId === undefined) {
    refuseIfAny([
      expectedCursor !== undefined &&
        invalid('expectedCursor', 'needs a scenarioId', expectedCursor),
    ]);
    return importAsNew(db, actor, input);
  }
  const imported = await importInto(db, actor, { ...input, scenarioId });
  if (imported.preview.changes.some(({ of }) => of === 'places')) {
    const warnings = await routeNewPlaces(db, actor, routers, scenarioId);
    imported.preview.notes.push(...warnings.map(({ message }) => message));
  }
  return imported;
}

function importInto(
  db: Database,
  actor: Actor,
  input: SheetInput & { scenarioId: string; expectedCursor?: string },
): Promise<ImportedSheet> {
  const { scenarioId, expectedCursor } = input;
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const { transaction, scenario } = edit;
    if (expectedCursor !== undefined) requireUnchanged(scenario, expectedCursor);
    const { report, outcome } = sound(await proposeFor(transaction, scenario, input));
    const delta = deltaOf(report.changes, outcome, scenario);
    await authorise(edit, report.changes, delta, outcome.rows);
    const lenders = new Map(delta.lenders.after.map((lender) => [lender.id, lender]));
    await followLenders(
      edit,
      delta.lenders.before.map((before) => ({ before, after: lenders.get(before.id) })),
      { field: 'file', fleet: outcome.rows, isImport: true },
    );

    const hasNewRules = report.changes.some(({ of }) => of === 'rules');
    const after = await transaction.scenario.update({
      where: { id: scenarioId },
      data: hasNewRules ? { ...rulesOf(outcome.rows), version: { increment: 1 } } : {},
    });
    await store(transaction, delta, outcome, scenario.places);
    await edit.record({
      action: 'sheetImport',
      entityType: 'Scenario',
      entityId: scenarioId,
      before: { entries: logged(report, 'before') },
      after: { file: fileNameOf(input), entries: logged(report, 'after') },
    });
    return { scenario: after, preview: previewOf(report) };
  });
}

async function importAsNew(db: Database, actor: Actor, input: SheetInput): Promise<ImportedSheet> {
  const request = await withServiceSettings(db, actor, input);
  const { report, outcome } = sound(await onThread('proposeImport', [request]));
  const { rows, book } = outcome;
  return db.$transaction(async (transaction) => {
    const { timeZone, locale } = book.rules;
    const service = await serviceFor(
      transaction,
      actor,
      { serviceId: input.serviceId, timeZone, locale },
      rows.name,
    );
    const matrices = outcome.matrices
      ? []
      : book.seasons.map(({ key, source }) => ({ season: key, source }));
    const scenario = await transaction.scenario.create({
      data: {
        id: rows.id,
        serviceId: service.id,
        ...rulesOf(rows),
        matrices: { create: matrices },
      },
    });
    await store(transaction, deltaOf(report.changes, outcome), outcome, []);
    await recordBirth(transaction, actor, 'sheetImport', scenario, {
      ...rulesOf(rows),
      file: fileNameOf(input),
      places: rows.places.length,
      lenders: rows.lenders.length,
      assumed: report.notes,
    });
    return { scenario, preview: previewOf(report) };
  });
}

function sound({ report, outcome }: Proposal): Required<Proposal> {
  if (!outcome) throw fileRefusal(report.faults);
  return { report, outcome };
}

function requireUnchanged(scenario: ScenarioRows, cursor: string): void {
  // This change has taken a revision already.
  const current = { ...scenario, revision: scenario.revision - 1 };
  if (revisionOf(current, cursor, 'expectedCursor') === current.revision) return;
  const message = 'The scenario has changed since the preview. Preview the file again.';
  throw new Refusal([{ code: 'CONFLICT', message, field: ['expectedCursor'] }], {
    scenario: current,
  });
}

async function store(
  transaction: Transaction,
  delta: Delta,
  outcome: Outcome,
  placesBefore: ScenarioRows['places'],
): Promise<void> {
  const { rows, book, matrices } = outcome;
  await storeRows(transaction, delta, outcome);
  if (matrices) {
    const season = { notIn: book.seasons.map(({ key }) => key) };
    await transaction.travelMatrix.deleteMany({ where: { scenarioId: rows.id, season } });
    return storeMatrices(transaction, matrices);
  }
  await forgetDrivesTo(transaction, rows.id, delta.places.removed);
  if (delta.places.after.length > 0) await followPlaces(transaction, rows.id, placesBefore);
}

type RuleColumns = Omit<
  Scenario,
  'id' | 'serviceId' | 'workingPlanId' | 'version' | 'revision' | 'createdAt'
>;

function rulesOf(rows: RuleColumns): RuleColumns {
  const { name, weeks, monthly, dayStartMinute, dayEndMinute, periodMinutes } = rows;
  const { breakMinutes, breakToleranceMinutes, activeSeason } = rows;
  return {
    ...{ name, weeks, monthly, dayStartMinute, dayEndMinute, periodMinutes },
    ...{ breakMinutes, breakToleranceMinutes, activeSeason },
  };
}

const fileNameOf = ({ upload }: SheetInput): string =>
  upload.name.slice(0, 200).toWellFormed().replaceAll('\0', '');

/** One side of every change. Contact details stay out, since an event can never be erased. */
function logged({ changes }: Report, side: 'before' | 'after'): Prisma.InputJsonArray {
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
