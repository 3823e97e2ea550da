import type { Database } from '../../db/client.js';
import type { Prisma, TravelCorrection, TravelMatrix } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { listChecks } from '../checks.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { changeScenario } from '../scenarios/change.js';
import { requirePlaces } from '../scenarios/owners.js';
import { matrixTarget, requireMatrix, type MatrixVersion } from './matrices.js';
import { seasonReasons } from './reasons.js';
import { setCells } from './rows.js';

/** The order that corrections are listed in. */
export const BY_KEYS: Prisma.TravelCorrectionOrderByWithRelationInput[] = [
  { from: { key: 'asc' } },
  { to: { key: 'asc' } },
];

interface Leg {
  fromPlaceId: string;
  toPlaceId: string;
  bothWays?: boolean | null;
}

/** Gives these legs, or all that were corrected, the times of the matrix's source again. */
export function deleteCorrections(
  db: Database,
  actor: Actor,
  input: MatrixVersion & { legs?: Leg[] | null; all?: boolean | null },
): Promise<TravelMatrix> {
  return changeScenario(db, actor, matrixTarget(input), async (edit) => {
    const { transaction, scenario, rights } = edit;
    const matrices = await transaction.travelMatrix.findMany({
      where: { scenarioId: scenario.id },
    });
    const before = requireMatrix(matrices, input);
    refuseIfAny([
      !input.legs === !input.all && invalid('all', seasonReasons.ALL_OR_LEGS(), input.all),
    ]);
    const matrixId = before.id;
    const stored = await transaction.travelCorrection.findMany({ where: { matrixId } });
    const doomed = input.legs ? correctionsOf(input.legs, stored) : stored;
    requirePlaces(
      rights,
      scenario,
      new Set(doomed.flatMap(({ fromId, toId }) => [fromId, toId])),
      'legs',
    );

    const positions = new Map(scenario.places.map(({ id, position }) => [id, position]));
    const cells = doomed.map(({ fromId, toId, sourceSeconds }) => ({
      originId: fromId,
      position: positions.get(toId) as number,
      seconds: sourceSeconds,
    }));
    await setCells(transaction, matrixId, cells);
    await transaction.$executeRaw`
      delete from "TravelCorrection" where "matrixId" = ${matrixId}::uuid and ("fromId", "toId") in (
        select * from unnest(
          ${doomed.map(({ fromId }) => fromId)}::uuid[], ${doomed.map(({ toId }) => toId)}::uuid[]))`;
    const after = await transaction.travelMatrix.update({
      where: { id: matrixId },
      data: { version: { increment: 1 } },
    });
    const logged = (time: 'seconds' | 'sourceSeconds'): object[] =>
      doomed.map((leg) => ({ fromPlaceId: leg.fromId, toPlaceId: leg.toId, seconds: leg[time] }));
    await edit.record({
      action: 'travelCorrectionsDelete',
      entityType: 'TravelMatrix',
      entityId: matrixId,
      entityKey: after.season,
      before: { ...before, drives: logged('seconds') },
      after: { ...after, drives: logged('sourceSeconds') },
    });
    return after;
  });
}

function correctionsOf(legs: Leg[], stored: TravelCorrection[]): TravelCorrection[] {
  const byLeg = new Map(stored.map((each) => [`${each.fromId} ${each.toId}`, each]));
  const of = ({ fromPlaceId: from, toPlaceId: to, bothWays }: Leg): TravelCorrection[] =>
    [`${from} ${to}`, ...(bothWays ? [`${to} ${from}`] : [])].flatMap(
      (leg) => byLeg.get(leg) ?? [],
    );
  refuseIfAny(
    listChecks(
      'legs',
      legs,
      (leg) =>
        of(leg).length === 0 && {
          code: 'NOT_FOUND',
          ...seasonReasons.NO_CORRECTION(),
          field: [],
        },
    ),
  );
  return [...new Set(legs.flatMap(of))];
}
