import type { Database } from '../../db/client.js';
import type { TravelMatrix } from '../../db/generated/client.js';
import { newSeason } from '../../files/document/seasons.js';
import { LIMITS } from '../../limits.js';
import { commonReasons } from '../../reasons.js';
import { MAX_DRIVE_SECONDS } from '../../travel/travel.js';
import type { Actor } from '../actor.js';
import {
  listChecks,
  optionalRangeCheck,
  referenceCheck,
  textCheck,
  type Check,
} from '../checks.js';
import { invalid, notFound, refuseIfAny, refuseIfUsed, requireVersion } from '../refusal.js';
import { requireEveryDepot } from '../rights.js';
import { changeScenario, scenarioTarget, type Edit, type Target } from '../scenarios/change.js';
import { requirePlaces } from '../scenarios/owners.js';
import { seasonColumnsOf, seasonOf } from '../scenarios/season-rows.js';
import { seasonReasons } from './reasons.js';
import { copyTravel, correctCells } from './rows.js';

const FIELD = 'travelMatrixId';

interface Drive {
  fromPlaceId: string;
  toPlaceId: string;
  seconds?: number | null;
  bothWays?: boolean | null;
}

export interface MatrixVersion {
  travelMatrixId: string;
  expectedVersion: number;
}

export function createMatrix(
  db: Database,
  actor: Actor,
  {
    scenarioId,
    season,
    copyOfId,
  }: { scenarioId: string; season: string; copyOfId?: string | null },
): Promise<TravelMatrix> {
  return changeScenario(db, actor, scenarioTarget(scenarioId), async ({ transaction, record }) => {
    const matrices = await transaction.travelMatrix.findMany({ where: { scenarioId } });
    const isCopy = typeof copyOfId === 'string';
    refuseIfAny([
      seasonCheck(season, matrices),
      isCopy && referenceCheck('copyOfId', copyOfId, matrices),
    ]);
    const original = matrices.find(({ id }) => id === copyOfId);
    const own = original ? seasonOf(original) : newSeason(season, 'MATRIX', false);
    const after = await transaction.travelMatrix.create({
      data: { ...seasonColumnsOf(own), scenarioId, season },
    });
    if (isCopy) await copyTravel(transaction, copyOfId, after);
    await record({ ...eventOf('Create', after), after: { ...after, copyOfId } });
    return after;
  });
}

export function updateMatrix(
  db: Database,
  actor: Actor,
  input: MatrixVersion & { season?: string | null; drives?: Drive[] | null },
): Promise<TravelMatrix> {
  return changeScenario(db, actor, matrixTarget(input), async (edit) => {
    const { transaction, scenario, rights } = edit;
    const { before, others } = await claim(edit, input);
    const season = input.season ?? before.season;
    if (season !== before.season) requireEveryDepot(rights, 'season');
    refuseIfAny([seasonCheck(season, others)]);
    const drives = checkedDrives(edit, input.drives ?? []);

    const positions = new Map(scenario.places.map(({ id, position }) => [id, position]));
    const cells = drives.map(({ fromPlaceId, toPlaceId, seconds = null }) => ({
      originId: fromPlaceId,
      toId: toPlaceId,
      position: positions.get(toPlaceId) as number,
      seconds,
    }));
    const earlier = await correctCells(transaction, before.id, cells);
    if (season !== before.season && scenario.activeSeason === before.season) {
      const data = { activeSeason: season, version: { increment: 1 } };
      await transaction.scenario.update({ where: { id: scenario.id }, data });
    }
    const after = await transaction.travelMatrix.update({
      where: { id: before.id },
      data: { season, version: { increment: 1 } },
    });
    const logged = (seconds: (number | null)[]): object[] =>
      drives.map(({ fromPlaceId, toPlaceId }, index) => ({
        fromPlaceId,
        toPlaceId,
        seconds: seconds[index],
      }));
    await edit.record({
      ...eventOf('Update', after),
      before: { ...before, drives: logged(earlier) },
      after: { ...after, drives: logged(cells.map(({ seconds }) => seconds)) },
    });
    return after;
  });
}

/** Returns the matrix as it was. */
export function deleteMatrix(
  db: Database,
  actor: Actor,
  input: MatrixVersion,
): Promise<TravelMatrix> {
  return changeScenario(db, actor, matrixTarget(input), async (edit) => {
    requireEveryDepot(edit.rights, FIELD);
    const { before } = await claim(edit, input);
    const uses =
      before.season === edit.scenario.activeSeason
        ? [{ kind: 'season' as const, name: before.season }]
        : [];
    refuseIfUsed(FIELD, `travel matrix ${JSON.stringify(before.season)}`, uses);
    await edit.transaction.travelMatrix.delete({ where: { id: before.id } });
    await edit.record({ ...eventOf('Delete', before), before });
    return before;
  });
}

/** One for each direction. */
function checkedDrives({ scenario, rights }: Edit, drives: Drive[]): Drive[] {
  const known = new Set(scenario.places.map(({ id }) => id));
  const placeCheck = (field: string, id: string): Check =>
    !known.has(id) && referenceCheck(field, id, []);
  refuseIfAny([
    drives.length > LIMITS.drives && {
      ...invalid('drives', commonReasons.TOO_GREAT({ most: LIMITS.drives }), drives.length),
      code: 'TOO_LARGE',
    },
  ]);
  refuseIfAny(
    listChecks(
      'drives',
      drives,
      ({ fromPlaceId, toPlaceId, seconds = null }) =>
        placeCheck('fromPlaceId', fromPlaceId) ||
        placeCheck('toPlaceId', toPlaceId) ||
        (fromPlaceId === toPlaceId &&
          seconds !== 0 &&
          invalid(
            'seconds',
            seasonReasons.ZERO_TO_ITSELF({
              key: scenario.places.find(({ id }) => id === toPlaceId)?.key,
            }),
            seconds,
          )) ||
        optionalRangeCheck('seconds', seconds, 0, MAX_DRIVE_SECONDS),
    ),
  );
  const ends = drives.flatMap(({ fromPlaceId, toPlaceId }) => [fromPlaceId, toPlaceId]);
  requirePlaces(rights, scenario, new Set(ends), 'drives');
  return drives.flatMap((drive) =>
    drive.bothWays
      ? [drive, { ...drive, fromPlaceId: drive.toPlaceId, toPlaceId: drive.fromPlaceId }]
      : [drive],
  );
}

async function claim(
  { transaction, scenario }: Edit,
  input: MatrixVersion,
): Promise<{ before: TravelMatrix; others: TravelMatrix[] }> {
  const matrices = await transaction.travelMatrix.findMany({ where: { scenarioId: scenario.id } });
  const before = requireMatrix(matrices, input);
  return { before, others: matrices.filter((matrix) => matrix !== before) };
}

export function requireMatrix(
  matrices: TravelMatrix[],
  { travelMatrixId: id, expectedVersion }: MatrixVersion,
): TravelMatrix {
  const matrix = matrices.find((each) => each.id === id);
  if (!matrix) throw notFound(FIELD, 'travel matrix', id);
  requireVersion({ ...matrix, key: matrix.season }, expectedVersion);
  return matrix;
}

export const matrixTarget = ({ travelMatrixId: id }: MatrixVersion): Target => ({
  field: FIELD,
  noun: 'travel matrix',
  id,
  where: { matrices: { some: { id } } },
});

const seasonCheck = (season: string, others: TravelMatrix[]): Check =>
  textCheck('season', season) ||
  (others.some((other) => other.season === season) &&
    invalid('season', seasonReasons.SEASON_TAKEN(), season));

const eventOf = (verb: string, { id, season }: TravelMatrix): Parameters<Edit['record']>[0] => ({
  action: `travelMatrix${verb}`,
  entityType: 'TravelMatrix',
  entityId: id,
  entityKey: season,
});
