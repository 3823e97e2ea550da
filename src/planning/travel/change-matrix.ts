import type { Database, Transaction } from '../../db/client.js';
import type { Prisma, TravelMatrix, TravelSource } from '../../db/generated/client.js';
import type { TravelWarning } from '../../travel/warnings.js';
import type { Actor } from '../actor.js';
import { textCheck } from '../checks.js';
import { refuseIfAny } from '../refusal.js';
import { requireEveryDepot } from '../rights.js';
import { changeScenario, scenarioTarget, type Edit, type Target } from '../scenarios/change.js';
import { matrixTarget, requireMatrix, type MatrixVersion } from './matrices.js';

/** A matrix at a version, or a season of a scenario, which is added if it is new. */
export type MatrixChoice = MatrixVersion | { scenarioId: string; season: string };

export type FilledMatrix = TravelMatrix & { warnings?: TravelWarning[] };

export interface Outcome {
  source: TravelSource;
  warnings: TravelWarning[];
  /** What the audit event adds to the matrix's own fields. */
  before?: Prisma.InputJsonObject;
  after?: Prisma.InputJsonObject;
}

export const targetOf = (choice: MatrixChoice): Target =>
  'season' in choice ? scenarioTarget(choice.scenarioId) : matrixTarget(choice);

/** Null for a new season. */
export async function chosenMatrix(
  db: Transaction,
  scenarioId: string,
  choice: MatrixChoice,
): Promise<TravelMatrix | null> {
  const matrices = await db.travelMatrix.findMany({ where: { scenarioId } });
  if (!('season' in choice)) return requireMatrix(matrices, choice);
  refuseIfAny([textCheck('season', choice.season)]);
  return matrices.find(({ season }) => season === choice.season) ?? null;
}

/** A change that may reach every leg of a matrix, and so needs a planner for all depots. */
export function changeMatrix(
  db: Database,
  actor: Actor,
  choice: MatrixChoice,
  action: string,
  change: (edit: Edit, matrix: TravelMatrix) => Promise<Outcome>,
): Promise<FilledMatrix> {
  const target = targetOf(choice);
  return changeScenario(db, actor, target, async (edit) => {
    const { transaction, scenario } = edit;
    requireEveryDepot(edit.rights, target.field);
    const before = await chosenMatrix(transaction, scenario.id, choice);
    const matrix =
      before ??
      (await transaction.travelMatrix.create({
        data: {
          scenarioId: scenario.id,
          season: (choice as { season: string }).season,
          source: 'MATRIX',
        },
      }));
    const { source, warnings, ...logged } = await change(edit, matrix);
    const after = await transaction.travelMatrix.update({
      where: { id: matrix.id },
      data: { source, version: (before?.version ?? 0) + 1 },
    });
    await edit.record({
      action,
      entityType: 'TravelMatrix',
      entityId: after.id,
      entityKey: after.season,
      before: before ? { ...before, ...logged.before } : undefined,
      after: { ...after, ...logged.after },
    });
    return { ...after, warnings };
  });
}
