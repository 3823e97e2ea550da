import { readConsistently, type Database, type Transaction } from '../../../db/client.js';
import type { Actor } from '../../actor.js';
import type { Edit } from '../../scenarios/change.js';
import { notFound, Refusal, type UserError } from '../../refusal.js';
import { requireRight, rightsIn } from '../../rights.js';
import { cursorAt } from '../../scenarios/watch.js';
import { readRows } from '../../scenarios/contents.js';
import { findScenario } from '../../scenarios/find.js';
import { isZip } from '../../../files/table/read.js';
import { userErrorsOf } from '../../file-faults.js';
import { fileTasks } from '../../threads/file-tasks.js';
import { authorise } from './authorise.js';
import { deltaOf } from './delta.js';
import { checkInput, withServiceSettings, type SheetInput } from './input.js';
import type { Outcome, Report } from './propose.js';
import type * as Propose from './propose.js';
import { addTravel, readStored } from './stored.js';

const onThread = fileTasks<typeof Propose>(new URL('./propose.js', import.meta.url));

export interface SheetPreview extends Omit<Report, 'faults' | 'kind'> {
  /** Null if the file could not be read at all. */
  kind: Report['kind'] | null;
  /** Of the scenario as the preview found it. */
  changeCursor: string | null;
  userErrors: UserError[];
}

export interface Proposal {
  report: Report;
  outcome?: Outcome;
}

/** What `importSheet` would do now. Whatever would refuse it is among the `userErrors`. */
export async function previewSheet(
  db: Database,
  actor: Actor,
  input: SheetInput,
): Promise<SheetPreview> {
  const preview = emptyPreview([]);
  const show = ({ report }: Proposal): void => void Object.assign(preview, previewOf(report));
  try {
    checkInput(input);
    const { scenarioId } = input;
    if (scenarioId === undefined) {
      show(await onThread('proposeImport', [await withServiceSettings(db, actor, input)]));
      return preview;
    }
    await readConsistently(db, async (transaction) => {
      const found = await findScenario(transaction, actor, scenarioId);
      if (!found) throw notFound('scenarioId', 'scenario', scenarioId);
      const rights = await rightsIn(transaction, actor, found.serviceId);
      requireRight(rights, 'plan', 'scenarioId');
      const edit = { transaction, rights, scenario: await readRows(transaction, scenarioId) };
      const proposal = await proposeFor(transaction, edit.scenario, input);
      show(proposal);
      preview.changeCursor = cursorAt(found.id, found.revision);
      const { report, outcome } = proposal;
      if (!outcome) return;
      const delta = deltaOf(report.changes, outcome, edit.scenario);
      await authorise({ ...edit, actor, record: async () => {} }, report.changes, delta, outcome.rows);
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    preview.userErrors = error.errors;
  }
  return preview;
}

export async function proposeFor(
  db: Transaction,
  scenario: Edit['scenario'],
  input: SheetInput,
): Promise<Proposal> {
  const stored = await readStored(db, scenario, true);
  const mayBeWorkbook = (input.kind ?? 'WORKBOOK') === 'WORKBOOK' && isZip(input.upload.bytes);
  if (mayBeWorkbook) await addTravel(db, stored);
  return onThread('proposeImport', [input, stored]);
}

export const emptyPreview = (userErrors: UserError[]): SheetPreview => ({
  ...{ kind: null, changeCursor: null, userErrors },
  ...{ sheets: [], tables: [], notes: [], changes: [], missing: [] },
});

export const previewOf = ({ faults, ...report }: Report): SheetPreview => ({
  ...report,
  changeCursor: null,
  userErrors: userErrorsOf(faults),
});
